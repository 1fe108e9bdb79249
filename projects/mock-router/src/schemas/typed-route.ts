import type { HttpRequest } from '@angular/common/http';
import type { MockContext } from '../contract/mock-handler';
import type { MockRequest } from '../contract/mock-request';
import type { MockRoute, MockVariant } from '../contract/mock-route';
import type { StandardSchema } from '../contract/standard-schema';

export interface RouteSchemas {
  body?: StandardSchema;
  query?: StandardSchema;
  pathParams?: StandardSchema;
}

// prettier-ignore
type NameEnd = '.' | ':' | '@' | '~' | '+' | ',' | ';' | '=' | '!' | '*' | '(' | ')' | '&' | '%' | "'" | ' ' | '{';

/** A parameter's name ends where its literal suffix starts, as in `:id.json`. */
type NameOf<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends NameEnd
    ? Name
    : NameOf<Rest, `${Name}${First}`>
  : Name;

type BracedNames<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | BracedNames<Rest>
  : never;

type NamesIn<Path> = Path extends `${infer Segment}/${infer Rest}`
  ? NamesIn<Segment> | NamesIn<Rest>
  : | BracedNames<Path>
    | (Path extends `:${infer Text}` ? Exclude<NameOf<Text>, ''> : Extract<Path, '**'>);

type PathParams<Url extends string> = string extends Url
  ? Record<string, string>
  : Record<NamesIn<Url extends `${infer Path}?${string}` ? Path : Url>, string>;

type OutputOf<Schemas, Part extends keyof RouteSchemas, Otherwise> =
  Schemas extends Record<Part, infer Schema extends StandardSchema>
    ? NonNullable<Schema['~standard']['types']>['output']
    : Otherwise;

/** A `MockRequest` whose parts have the types that the url and the schemas give them. */
export interface TypedRequest<Url extends string, Schemas>
  extends HttpRequest<unknown>, Pick<MockRequest, 'searchParams' | 'cookies'> {
  readonly pathParams: OutputOf<Schemas, 'pathParams', PathParams<Url>>;
  readonly query: OutputOf<Schemas, 'query', Record<string, string>>;
  readonly body: OutputOf<Schemas, 'body', MockRequest['body']>;
  readonly parsedBody: OutputOf<Schemas, 'body', MockRequest['body']>;
}

type TypedHandler<Url extends string, Schemas> = (
  request: TypedRequest<Url, Schemas>,
  context: MockContext,
) => unknown;

/** The argument of `route()`. */
export interface TypedRoute<Url extends string, Schemas> extends Omit<
  MockRoute,
  'url' | 'handler' | 'variants'
> {
  url: Url;
  /** Standard Schemas that parse the request. If one refuses it, the answer is a 400. */
  schema?: Schemas &
    Record<Exclude<keyof Schemas, keyof RouteSchemas>, never> & { '~standard'?: never };
  handler: TypedHandler<Url, Schemas>;
  variants?: Record<
    string,
    | TypedHandler<Url, Schemas>
    | (Omit<MockVariant, 'handler'> & { handler: TypedHandler<Url, Schemas> })
  >;
}
