import { HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { reply } from 'ngx-mock-router';
import { defaultIfEmpty, isObservable, map } from 'rxjs';
import type { FileHeaders } from './file-meta';
import type { CodeEntry } from './folder-entry';

/**
 * Gives the file's status and headers to what a code mock exports or returns, unless that has its own.
 *
 * @param isExported An exported value is always JSON. A handler's result follows the usual rules.
 */
export function answerCode(result: unknown, entry: CodeEntry, isExported: boolean): unknown {
  const { status, headers } = entry;
  const answer = (value: unknown): unknown => answerCode(value, entry, isExported);
  if (result instanceof HttpErrorResponse) return result;
  if (result instanceof HttpResponse) return headers ? withHeaders(result, headers) : result;
  if (isObservable(result)) return result.pipe(defaultIfEmpty(null), map(answer));
  if (isPromise(result)) return result.then(answer);
  if (isExported && (result === null || typeof result === 'string')) {
    return reply(status, JSON.stringify(result), {
      'Content-Type': 'application/json',
      ...headers,
    });
  }
  if (status === 200 && !headers) return result;
  return reply(status === 200 && result == null ? 204 : status, result, headers);
}

function withHeaders(response: HttpResponse<unknown>, added: FileHeaders): HttpResponse<unknown> {
  const headers = Object.entries(added).reduce(
    (all, [name, value]) => (all.has(name) ? all : all.set(name, value)),
    response.headers,
  );
  return response.clone({ headers });
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}
