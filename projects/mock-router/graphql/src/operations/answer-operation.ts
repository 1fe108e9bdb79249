import type { HttpResponse } from '@angular/common/http';
import {
  type MockHandler,
  reply,
  stream,
  ɵasResponse as asResponse,
  ɵcheck as check,
  ɵfromSource as fromSource,
  ɵisRecord as isRecord,
  ɵTAG as TAG,
  ɵtoJson as toJson,
  ɵwarn as warn,
} from 'ngx-mock-router';
import { catchError, first, from, isObservable, map, type Observable, of, takeWhile } from 'rxjs';
import type { Message } from '../contract/message';
import type { MockGraphqlHandler, MockGraphqlRequest } from '../contract/mock-graphql-operation';
import type { Operation } from '../requests/read-operation';
import { readRequest } from '../requests/read-request';
import { graphqlError } from './graphql-error';
import { toMessage } from './to-message';

type Response = HttpResponse<unknown>;

/** The route's handler, which puts what the user's returns into a GraphQL response. */
export function answerOperation(handler: MockGraphqlHandler): MockHandler {
  // The route table refuses it with a better message than a call would give.
  if (typeof handler !== 'function') return handler;

  const answer: MockHandler = (given, context) => {
    const request = given as MockGraphqlRequest;
    const operation = readRequest(request).operation as Operation;
    const type: string = operation.definition?.operation ?? 'subscription';
    const staysOpen = !!request.connectionParams && type === 'subscription';
    const fail = (error: unknown): Observable<Response> => of(failure(operation, error));

    const settle = (result: unknown): unknown => {
      if (typeof (result as PromiseLike<unknown>)?.then === 'function') {
        return from(result as PromiseLike<unknown>).pipe(map(settle), catchError(fail));
      }
      const isSource = isObservable(result) || Symbol.asyncIterator in Object(result);
      if (!isSource) return toResponse(operation, result);
      const values = fromSource(result as Observable<unknown>, 'graphql');
      return staysOpen
        ? streamOf(operation, values)
        : values.pipe(first(null, null), map(settle), catchError(fail));
    };
    try {
      return settle(handler(request, context));
    } catch (error) {
      return failure(operation, error);
    }
  };
  // The route table knows a lazy feature's second visit by the source of its handlers.
  answer.toString = () => String(handler);
  return answer;
}

function toResponse({ name, definition }: Operation, result: unknown): Response {
  const response = asResponse(result);
  if (response) return response;
  const data = result ?? null;
  const use = 'an object with the fields that the operation selects, such as { user: { id: 1 } }';
  check(data === null || isRecord(data), `What operation "${name}" returned`, data, use);
  const selected = definition?.selectionSet.selections.map((it) =>
    (it.kind as string) === 'Field' && 'name' in it
      ? (('alias' in it && it.alias) || it.name).value
      : '*',
  );
  const stray = ['data', 'errors'].find(
    (field) => field in (data ?? {}) && !selected?.includes(field),
  );
  if (stray && selected && !selected.includes('*')) {
    warn(
      `Operation "${name}" returned "${stray}", which it does not select. ` +
        'Return what goes inside "data", and use graphqlError() for errors.',
    );
  }
  return reply(200, { data });
}

/** A thrown response or `GraphQLError` is an answer. Anything else is a bug in the mock. */
function failure({ name }: Operation, error: unknown): Response {
  const response = asResponse(error);
  if (response) return response;
  if ((error as Error)?.name === 'GraphQLError') return graphqlError(error as Error);
  console.error(`${TAG} Operation "${name}" threw:`, error);
  const message = `Operation "${name}" threw: ${(error as Error)?.message ?? String(error)}`;
  return graphqlError({ message, extensions: { code: 'INTERNAL_SERVER_ERROR' } });
}

/** Each chunk is one message. A network error fails the stream, which cuts the connection. */
function streamOf(operation: Operation, values: Observable<unknown>): Response {
  const messageOf = (response: Response): Message => {
    if (!response.status) throw response;
    return toMessage(response.status, response.statusText, response.body);
  };
  const lines = values.pipe(
    map((value) => messageOf(toResponse(operation, value))),
    takeWhile(({ type }) => type === 'next', true),
    map(toJson),
    catchError((error: unknown) => {
      const response = failure(operation, error);
      if (!response.status) throw new Error('networkError()');
      const { payload } = messageOf(response);
      return of(
        toJson({ type: 'error', payload: isRecord(payload) ? payload['errors'] : payload }),
      );
    }),
    map((json) => `${json}\n`),
  );
  return stream(lines, { headers: { 'Content-Type': MESSAGES_TYPE } });
}

export const MESSAGES_TYPE = 'application/x-ndjson';
