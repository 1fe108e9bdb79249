import { HttpErrorResponse } from '@angular/common/http';

/** No response at all: the app gets an `HttpErrorResponse` with status 0, as when it is offline. */
export function networkError(): HttpErrorResponse {
  const error =
    typeof ProgressEvent === 'undefined' ? { type: 'error' } : new ProgressEvent('error');
  return new HttpErrorResponse({ status: 0, error });
}
