import { HttpErrorResponse } from '@angular/common/http';
import { statusTextOf, toHeaders } from '../../replies/reply';

/** Thrown in a handler, it is the answer. Anywhere else, it reads as an error with that message. */
export function refusal(
  status: number,
  message: string,
  headers?: Record<string, string>,
): HttpErrorResponse {
  const error = { message };
  return Object.assign(
    new HttpErrorResponse({
      status,
      statusText: statusTextOf(status),
      error,
      headers: toHeaders(headers),
    }),
    error,
  );
}
