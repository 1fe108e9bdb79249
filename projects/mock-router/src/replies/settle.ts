import { HttpErrorResponse, HttpHeaders, HttpResponse } from '@angular/common/http';
import { type EnvironmentInjector, runInInjectionContext } from '@angular/core';
import {
  catchError,
  defaultIfEmpty,
  from,
  isObservable,
  mergeMap,
  type Observable,
  of,
  take,
} from 'rxjs';
import { TAG } from '../contract/mock-error';
import { reply } from './reply';

const NO_HEADERS = /* @__PURE__ */ new HttpHeaders();

/**
 * Runs a handler or a middleware, and emits its result once that is no Promise or Observable any
 * more: at once where it can, so that the delay's timer is set by the time `subscribe()` returns.
 */
export function settle(
  who: string,
  injector: EnvironmentInjector,
  run: () => unknown,
): Observable<unknown> {
  try {
    const result = runInInjectionContext(injector, run);
    if (!isLater(result)) return of(result);
    return unwrap(result).pipe(catchError((error) => of(failure(who, error))));
  } catch (error) {
    return of(failure(who, error));
  }
}

export function isLater(value: unknown): value is Observable<unknown> | PromiseLike<unknown> {
  return isObservable(value) || typeof (value as PromiseLike<unknown>)?.then === 'function';
}

function unwrap(value: unknown): Observable<unknown> {
  return isLater(value)
    ? from(value).pipe(take(1), defaultIfEmpty(null), mergeMap(unwrap))
    : of(value);
}

/** A thrown response is an answer. Anything else is a bug in the mock, and a 500 to the app. */
export function failure(who: string, error: unknown): HttpResponse<unknown> {
  const response = asResponse(error);
  if (response) return response;
  console.error(`${TAG} ${who} threw:`, error);
  return reply(500, { message: `${who} threw: ${(error as Error)?.message ?? String(error)}` });
}

/** Inside the pipeline every answer is an `HttpResponse`; status 0 stands for a network error. */
export function asResponse(value: unknown): HttpResponse<unknown> | undefined {
  if (value instanceof HttpResponse) return value;
  if (!(value instanceof HttpErrorResponse)) return undefined;
  const { error: body, headers, status, statusText } = value;
  if (status < 200 || status >= 300) return new HttpResponse({ body, headers, status, statusText });
  // An error in a 2xx is JSON that did not parse. The fetch backend does not keep its text.
  const type = headers.get('content-type') ?? 'application/json';
  return reply(status, body?.text ?? value.message, headers.set('content-type', type));
}

export function toResponse(value: unknown): HttpResponse<unknown> {
  return (
    asResponse(value) ??
    (value == null ? reply(204) : new HttpResponse({ body: value, headers: NO_HEADERS }))
  );
}
