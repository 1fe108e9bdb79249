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
  | HttpResponse<Types['responses'][keyof Types['responses']] | { message: string } | null>;

export interface OperationContext extends MockContext {
  /** What the generated route answers to this request. Return it to leave a case to that route. */
  readonly generated: () => HttpResponse<never>;
}

export type OperationHandler<Types extends OperationTypes> = (
  request: OperationRequest<Types>,
  context: OperationContext,
) =>
  OperationAnswer<Types> | PromiseLike<OperationAnswer<Types>> | Observable<OperationAnswer<Types>>;

/** Any field of a route but its url and method. Its variants are added to the generated ones. */
export interface OperationChanges<Types extends OperationTypes> extends Pick<
  MockRoute,
  'delay' | 'name' | 'description' | 'enabled' | 'priority' | 'when'
> {
  handler?: OperationHandler<Types>;
  variants?: Record<
    string,
    OperationHandler<Types> | (Omit<MockVariant, 'handler'> & { handler: OperationHandler<Types> })
  >;
}
