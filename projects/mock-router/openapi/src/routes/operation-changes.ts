import type { HttpResponse } from '@angular/common/http';
import type { MockContext, MockRequest, MockRoute, MockVariant } from 'ngx-mock-router';
import type { Observable } from 'rxjs';

/** What a generated module says of each operation. */
export interface OperationTypes {
  params: object;
  query: object;
  body: unknown;
  answer: unknown;
  responses: object;
  /** A stored row of its resource, and one of the users. */
  row: object;
  user: object | undefined;
}

export type OperationRequest<Types extends OperationTypes> = Omit<
  MockRequest<Types['body']>,
  'pathParams' | 'query' | 'body' | 'parsedBody'
> & {
  readonly pathParams: Types['params'];
  readonly query: Types['query'];
  /** Both are the body as checked: parsed, and with the document's types. */
  readonly body: Types['body'];
  readonly parsedBody: Types['body'];
};

/** A success as a plain value, or `reply()` with any declared body, a message or no body. */
export type OperationAnswer<Types extends OperationTypes> =
  | Types['answer']
  | HttpResponse<
      Types['answer'] | Types['responses'][keyof Types['responses']] | { message: string } | null
    >;

export interface OperationContext<Types extends OperationTypes> extends MockContext {
  /** Who is signed in, or else the first user. */
  readonly user: Readonly<Types['user']>;
  /** What the generated route answers to this request. Return it to leave a case to that route. */
  readonly generated: () => HttpResponse<Types['answer']>;
}

export type OperationHandler<Types extends OperationTypes> = (
  request: OperationRequest<Types>,
  context: OperationContext<Types>,
) =>
  OperationAnswer<Types> | PromiseLike<OperationAnswer<Types>> | Observable<OperationAnswer<Types>>;

/** Any field of a route but its url and method. Its variants are added to the generated ones. */
export interface OperationChanges<Types extends OperationTypes> extends Pick<
  MockRoute,
  'delay' | 'name' | 'description' | 'enabled' | 'priority' | 'when'
> {
  handler?: OperationHandler<Types>;
  /** For a list: the stored rows that belong in it. Paging, filters and counts follow. */
  where?: (
    row: Readonly<Types['row']>,
    request: OperationRequest<Types>,
    context: Omit<OperationContext<Types>, 'generated'>,
  ) => unknown;
  variants?: Record<
    string,
    OperationHandler<Types> | (Omit<MockVariant, 'handler'> & { handler: OperationHandler<Types> })
  >;
}
