import { HttpRequest, type HttpResponse } from '@angular/common/http';
import { concatMap, find, from, map, mergeMap, type Observable } from 'rxjs';
import { warn } from '../contract/mock-error';
import type { MockMiddleware } from '../contract/mock-middleware';
import { asResponse, settle, toResponse } from '../replies/settle';
import type { Exchange } from './exchange';
import { timeLimit } from './time-limit';

/** The response with which a `pre` step ended the request. */
export interface EarlyAnswer {
  readonly name: string;
  readonly who: string;
  readonly result?: HttpResponse<unknown>;
}

/** Runs the `pre` steps in order, up to the first that answers. */
export function runPre(
  all: readonly MockMiddleware[],
  exchange: Exchange,
): Observable<EarlyAnswer | undefined> {
  const answer = from(all).pipe(
    concatMap((middleware) => {
      const { name } = middleware;
      const run = (): unknown => middleware.pre?.(exchange.request, exchange.createContext());
      return settle(who(name), exchange.surroundings.injector, run).pipe(
        map((result) => ({ name, who: who(name), result: answerOf(name, result) })),
      );
    }),
    find(({ result }) => !!result),
  );
  return timeLimit(answer, exchange.timeLeft(), exchange.original.url);
}

/** Hands a mock's result through the `post` steps in order. */
export function runPost(
  all: readonly MockMiddleware[],
  exchange: Exchange,
  result: Observable<unknown>,
): Observable<unknown> {
  return all.reduce((before, middleware) => {
    const step = (response: HttpResponse<unknown>): Observable<unknown> => {
      const run = (): unknown =>
        middleware.post?.(exchange.request, response, exchange.createContext());
      return settle(who(middleware.name), exchange.surroundings.injector, run).pipe(
        map((replacement) => answerOf(middleware.name, replacement) ?? response),
      );
    };
    return middleware.post ? before.pipe(map(toResponse), mergeMap(step)) : before;
  }, result);
}

/** An arrow function returns all sorts of things in passing, but data or a request is meant. */
function answerOf(name: string, result: unknown): HttpResponse<unknown> | undefined {
  if (result instanceof HttpRequest) {
    warn(`${who(name)} returned a request, which is ignored. Change requests in an interceptor.`);
  } else if (Array.isArray(result) || result?.constructor === Object) {
    warn(`${who(name)} returned data, which is ignored. Use reply() or response.clone({ body }).`);
  }
  return asResponse(result);
}

function who(name: string): string {
  return `Middleware "${name}"`;
}
