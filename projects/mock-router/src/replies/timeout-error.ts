import { HttpErrorResponse } from '@angular/common/http';

/** A timeout, as Angular's XHR backend reports it. */
export function timeoutError(url: string): HttpErrorResponse {
  const error = new DOMException('Request timed out', 'TimeoutError');
  return new HttpErrorResponse({ error, status: 0, statusText: 'Request timeout', url });
}
