import type { HttpErrorResponse, HttpResponse } from '@angular/common/http';
import type { MockContext, MockRequest, MockRoute, MockVariant } from 'ngx-mock-router';
import type { Observable } from 'rxjs';

/** Without a typed document, variables are whatever the app sends, as a body is. */
export type Untyped = MockRequest['body'];

/** The request of one operation. That of a batch or a socket reads as a POST of it alone. */
export interface MockGraphqlRequest<Variables = Untyped> extends MockRequest {
  readonly operationName: string;
  /** With the defaults of the document filled in. */
  readonly variables: Variables;
  readonly extensions: Record<string, unknown>;
  /** Over a socket, what the client sent with `connection_init`. */
  readonly connectionParams?: Record<string, unknown>;
}

/** Lets the frozen rows of a collection stand for a generated type. */
type Frozen<Data> = Data extends object
  ? { readonly [Key in keyof Data]: Frozen<Data[Key]> }
  : Data;

type Result<Data> = Frozen<Data> | HttpResponse<unknown> | HttpErrorResponse;
type Results<Data> = Result<Data> | Observable<Result<Data>> | AsyncIterable<Result<Data>>;

/**
 * Answers an operation with its `data`, a `graphqlError()` or a `reply()`, or a Promise of one. A
 * subscription returns an Observable or an async iterable of them.
 */
export type MockGraphqlHandler<Data = unknown, Variables = Untyped> = (
  request: MockGraphqlRequest<Variables>,
  context: MockContext,
) => Results<Data> | PromiseLike<Results<Data>>;

type OperationDelay<Variables> =
  | number
  | readonly [min: number, max: number]
  | ((request: MockGraphqlRequest<Variables>) => number);

/** An operation with more to it than a handler. Its `name` is by default the operation's. */
export interface MockGraphqlOperation<Data = unknown, Variables = Untyped> extends Pick<
  MockRoute,
  'name' | 'description' | 'enabled' | 'priority'
> {
  handler: MockGraphqlHandler<Data, Variables>;
  delay?: OperationDelay<Variables>;
  when?:
    | Exclude<MockRoute['when'], (request: MockRequest) => boolean>
    | ((request: MockGraphqlRequest<Variables>) => boolean);
  variants?: Record<
    string,
    | MockGraphqlHandler<Data, Variables>
    | (Omit<MockVariant, 'handler' | 'delay'> & {
        handler: MockGraphqlHandler<Data, Variables>;
        delay?: OperationDelay<Variables>;
      })
  >;
}

/** The shape of a `TypedDocumentNode`, or of GraphQL Code Generator's `TypedDocumentString`. */
export type TypedDocument<Data, Variables> = {
  readonly __apiType?: (variables: Variables) => Data;
} & ({ readonly kind: string; readonly definitions: readonly unknown[] } | { length: number });
