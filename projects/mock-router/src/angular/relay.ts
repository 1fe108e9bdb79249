import {
  HttpErrorResponse,
  type HttpEvent,
  HttpHeaderResponse,
  HttpResponse,
} from '@angular/common/http';
import { Observable, type Subscriber } from 'rxjs';
import type { RealAnswer } from '../pipeline/door';
import { plainHeaders } from '../replies/plain-headers';
import { toHeaders } from '../replies/reply';

type Ending = HttpResponse<unknown> | HttpErrorResponse;

/** Hands the real backend's events on to the app untouched, and the last by way of the pipeline. */
export function relay(
  events: Observable<HttpEvent<unknown>>,
  responseType: string,
  accepts: (status: number) => boolean,
  app: Subscriber<HttpEvent<unknown>>,
): Observable<RealAnswer> {
  return new Observable((pipeline) => {
    let isHidden = false;
    const end = (ending: Ending, deliver: () => void): void =>
      pipeline.next({
        status: ending.status,
        statusText: ending.statusText,
        headers: plainHeaders(toHeaders(ending.headers)),
        body: ending.status ? bodyOf(ending, responseType) : null,
        isTimeout: (ending as HttpErrorResponse).error?.name === 'TimeoutError',
        deliver,
      });
    return events.subscribe({
      next: (event) => {
        if (event instanceof HttpResponse) {
          isHidden = true;
          end(event, () => {
            isHidden = false;
            app.next(event);
          });
        } else if (!(isHidden ||= event instanceof HttpHeaderResponse && !accepts(event.status))) {
          app.next(event);
        }
      },
      error: (error: unknown) =>
        error instanceof HttpErrorResponse
          ? end(error, () => app.error(error))
          : pipeline.error(error),
      complete: () => isHidden || app.complete(),
    });
  });
}

/** As text or binary data, which the app's later changes to its objects cannot reach. */
function bodyOf(ending: Ending, responseType: string): unknown {
  const isError = ending instanceof HttpErrorResponse;
  const body: unknown = isError ? ending.error : ending.body;
  if (responseType !== 'json') return body;
  if (isError && ending.status < 300) return ending.error?.text;
  try {
    return body === null ? null : JSON.stringify(body);
  } catch {
    // A testing backend can answer with any object, a circular one too.
    return null;
  }
}
