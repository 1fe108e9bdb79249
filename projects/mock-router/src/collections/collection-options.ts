import { checkDelay, type Delay } from '../contract/delay';
import type { MockCollectionAction } from '../contract/mock-collection';
import { check, unknownName } from '../contract/mock-error';
import type { MockContext, MockHandler } from '../contract/mock-handler';
import type { MockRoute } from '../contract/mock-route';
import { checkSchema, type StandardSchema } from '../contract/standard-schema';
import { isRecord } from '../state/check-rows';

/** The starting rows. A function runs for each app and each reset, and may call `inject()`. */
export type StartingRows<Row> =
  readonly Row[] | ((context: Pick<MockContext, 'random' | 'collection'>) => readonly Row[]);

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
  /** The names of a list's query parameters. Default: `_page`, `_limit`, `_sort` and `q`. */
  params?: { page?: string; limit?: string; sort?: string; search?: string };
  /** Wraps a list: `true` in `{ items, total }`, a function in what it returns. */
  envelope?:
    | boolean
    | ((list: {
        items: readonly Row[];
        total: number;
        page: number;
        limit: number | null;
      }) => unknown);
  /** Parses what POST, PUT and PATCH write. Any Standard Schema. */
  schema?: StandardSchema;
  /** The delay of its routes. */
  delay?: Delay;
  /**
   * Adds variants, a delay or a name to a generated route. A function gets the generated handler to
   * build on, and `false` leaves the route out.
   */
  routes?: Partial<
    Record<MockCollectionAction, false | RouteChanges | ((generated: MockHandler) => RouteChanges)>
  >;
}

type RouteChanges = Partial<Omit<MockRoute, 'url' | 'method'>>;

const OPTIONS = ['key', 'name', 'generateId', 'params', 'envelope', 'schema', 'delay', 'routes'];
const PARAMS = ['page', 'limit', 'sort', 'search'];
const ACTIONS = ['list', 'get', 'create', 'replace', 'update', 'remove'];

export function checkOptions(url: string, options: MockCollectionOptions<never>): void {
  const of = ` of collection "${url}"`;
  const checkNames = (what: string, value: unknown, known: string[]): void => {
    check(isRecord(value), `${what}${of}`, value, `an object with any of ${known.join(', ')}`);
    const stray = Object.keys(value).find((name) => !known.includes(name));
    if (stray !== undefined) throw unknownName(`${what}${of}`, 'option', stray, known);
  };
  checkNames('The third argument', options, OPTIONS);
  const { key, name, generateId, params = {}, envelope = false, routes = {} } = options;
  checkNames('"params"', params, PARAMS);
  checkNames('"routes"', routes, ACTIONS);
  for (const [what, text] of Object.entries({ key, name, ...params })) {
    check(
      text === undefined || (text && typeof text === 'string'),
      `"${what}"${of}`,
      text,
      'a name',
    );
  }
  for (const [action, route] of Object.entries(routes)) {
    const isValid = !route || isRecord(route) || typeof route === 'function';
    check(isValid, `"${action}"${of}`, route, 'false or { variants, delay }');
  }
  check(
    !generateId || typeof generateId === 'function',
    `"generateId"${of}`,
    generateId,
    'a function',
  );
  const isEnvelope = typeof envelope === 'boolean' || typeof envelope === 'function';
  check(isEnvelope, `"envelope"${of}`, envelope, 'true or a function');
  checkSchema(`"schema"${of}`, options.schema);
  checkDelay(`The delay${of}`, options.delay);
}
