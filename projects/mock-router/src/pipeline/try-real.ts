import { HttpErrorResponse, type HttpEvent, HttpHeaderResponse } from '@angular/common/http';
import { catchError, filter, type Observable } from 'rxjs';
import type { Exchange } from './exchange';
import { passOn } from './pass-on';

/** Lets the real backend answer, and the `mock` where that fails by network, timeout or 5xx. */
export function tryReal(
  exchange: Exchange,
  mock: Observable<HttpEvent<unknown>>,
): Observable<HttpEvent<unknown>> {
  let isFailing = false;
  return passOn(exchange).pipe(
    // The app must not see the headers and the download of an answer that is thrown away.
    filter((event) => !(isFailing ||= event instanceof HttpHeaderResponse && event.status >= 500)),
    catchError((error: unknown) => {
      if (!(error instanceof HttpErrorResponse) || (error.status && error.status < 500))
        throw error;
      const cause =
        error.status || (error.error?.name === 'TimeoutError' ? 'timeout' : 'network error');
      exchange.record.source = 'mock';
      exchange.record.fallback = `The real backend failed (${cause}), so the mock answered.`;
      return mock;
    }),
  );
}
