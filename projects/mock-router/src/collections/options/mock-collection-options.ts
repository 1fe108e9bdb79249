import type { Observable } from 'rxjs';
import type { Delay } from '../../contract/delay';
import type { MockCollectionAction } from '../../contract/mock-collection';
import type { MockContext, MockHandler } from '../../contract/mock-handler';
import type { MockRequest } from '../../contract/mock-request';
import type { MockRoute } from '../../contract/mock-route';
import type { StandardSchema } from '../../contract/standard-schema';
import type { MockFilter } from './mock-filter';
import type { MockHook, MockRefusal } from './mock-hook';
import type { MockPage } from './mock-page';
import type { MockRelation } from './mock-relation';

/** Makes starting data for each app. It may call `inject()`. Early requests wait for its result. */
export type MakeData<Data> = (
  context: Pick<MockContext, 'random' | 'collection'>,
) => Data | PromiseLike<Data> | Observable<Data>;

export type StartingRows<Row> = readonly Row[] | MakeData<readonly Row[]>;

export const PARAMS = [
  'page',
  'limit',
  'offset',
  'end',
  'cursor',
  'sort',
  'order',
  'search',
  'include',
] as const;

export type ParamRole = (typeof PARAMS)[number];

/** `unknown` would swallow the function beside it, whose parameters then had no types. */
type Known<Value> = unknown extends Value ? string | number | boolean | object | null : Value;

type ServerValues<Row, More = unknown> = {
  readonly [Field in keyof Row]?: Known<Row[Field]> | MockHook<Readonly<Row>, Row[Field], More>;
};

export interface RouteChanges extends Partial<Omit<MockRoute, 'url'>> {
  /** Where it answers under the url: `':petId'`, `'search'` or `''`. A list gives several routes. */
  path?: string | readonly string[];
}

/** How a `collection()` differs from the default API. */
export interface MockCollectionOptions<Row extends object> {
  /** The field that identifies a row. Default: `'id'`. */
  key?: keyof Row & string;
  /** Its name in snapshots, in storage and in the panel. Default: its url. */
  name?: string;
  /** Makes the id of a new row. `next` counts up, and `random` repeats under `seed`. */
  generateId?: (context: {
    next: number;
    random: () => number;
    row: Partial<Row>;
  }) => string | number;
  /** A preset of the other options. Those that you give go on top. */
  dialect?: 'spring' | 'json-server' | 'in-memory-web-api';

  /** By name, each from `belongsTo()`, `belongsToMany()` or `hasMany()`. */
  relations?: Readonly<Record<string, MockRelation>>;
  /** The relations that every answer embeds. Dotted paths go deeper: `'pets.type'`. */
  include?: readonly string[];

  /** Turns a row, with its included relations, into what is sent. */
  view?: MockHook<Readonly<Row>>;
  /** The field that one row is wrapped in, such as `'article'`: both ways, or each by itself. */
  wrap?: string | { readonly request?: string; readonly response?: string };
  /** Parses what POST, PUT and PATCH write. Any Standard Schema. */
  schema?: StandardSchema;
  /** The values that the server gives a new row. A PUT that leaves one out keeps it. */
  onCreate?: ServerValues<Row>;
  /** The values that the server sets on each PUT and PATCH. */
  onUpdate?: ServerValues<Row, { readonly previous: Readonly<Row> }>;
  /** Runs before each action, with the addressed row if it exists. A `reply()` answers instead. */
  before?: MockHook<{ readonly action: MockCollectionAction; readonly row?: Readonly<Row> }>;
  /** The rows that this url has for a request. The others are not listed, and give 404. */
  where?: MockHook<Readonly<Row>, boolean>;
  /** Serves one row at the url itself: the first, or the one whose id a function returns. */
  single?: true | ((request: MockRequest, context: MockContext) => string | number | undefined);
  /** With `'POST'`, a taken id replaces its row. With `'PUT'`, an unknown id makes one. */
  upsert?: readonly ('POST' | 'PUT')[];
  /** By action: a status, or a function from the usual body to another body or a `reply()`. */
  responses?: Readonly<Partial<Record<MockCollectionAction, number | MockHook<unknown>>>> & {
    readonly error?: MockHook<MockRefusal>;
  };

  /**
   * The names of a list's query parameters; `false` turns one off. Default: `_page`, `_limit`,
   * `_sort`, `_order` and `q`.
   */
  params?: Partial<Record<ParamRole, string | readonly string[] | false>>;
  /** What a list is without those parameters. Pages count from `page`. */
  defaults?: { readonly page?: 0 | 1; readonly limit?: number; readonly sort?: string };
  /** By query parameter. A `*` in the name stands for any field: `'*.contains'`. */
  filters?: Readonly<Record<string, MockFilter<Row>>>;
  /** Takes a filter with an empty value, or a bad page, limit or order, as not given. */
  ignore?: readonly ('empty' | 'invalid')[];
  /** The ascending order of two values of a field. */
  compare?: (a: unknown, b: unknown, field: string) => number;
  /** Wraps a list: `true` in `{ items, total }`, a function in what it returns. */
  envelope?: boolean | MockHook<MockPage<Row>>;
  /** The headers of a list, beside `X-Total-Count`. `undefined` leaves one out. */
  headers?: MockHook<MockPage<Row>, Readonly<Record<string, string | number | undefined>>>;

  /** The delay of its routes. */
  delay?: Delay;
  /** The routes to make. Default: all six, or with `single`, get, replace and update. */
  actions?: readonly MockCollectionAction[];
  /**
   * Changes a generated route: its variants, delay, name, method or path. A function gets the
   * generated handler to build on, and `false` leaves the route out.
   */
  routes?: Partial<
    Record<MockCollectionAction, false | RouteChanges | ((generated: MockHandler) => RouteChanges)>
  >;
}
