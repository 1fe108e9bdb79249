import type { HttpEvent, HttpRequest } from '@angular/common/http';
import { catchError, map, type Observable, throwError } from 'rxjs';
import type { Part } from '../../../clients/src/upstream/outgoing';
import { type Arrivals, toEvents } from '../../../clients/src/upstream/to-events';

/** A transfer as `forward()` expects it of a backend. */
export function toBackendEvents(
  parts: Observable<Part>,
  { responseType }: HttpRequest<unknown>,
  announce: (arrivals: Arrivals) => void = () => undefined,
): Observable<HttpEvent<unknown>> {
  const withCookieList = (part: Part): Part => {
    if (ArrayBuffer.isView(part) || !part.headers['set-cookie']) return part;
    const list = part.headers['set-cookie'].split('\n');
    return { ...part, headers: { ...part.headers, 'set-cookie': list as unknown as string } };
  };
  return toEvents(parts.pipe(map(withCookieList)), responseType === 'json', announce).pipe(
    // With no proxy there is no network to blame, and the message says what to do.
    catchError((failure) => throwError(() => (failure.error?.code ? failure : failure.error))),
  );
}
