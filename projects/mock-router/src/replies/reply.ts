import { HttpHeaders, HttpResponse, HttpStatusCode } from '@angular/common/http';
import { check } from '../contract/mock-error';

/**
 * A response with a status and headers. Outside 2xx, the app gets it as an `HttpErrorResponse`.
 *
 * @example
 * handler: () => reply(404, { message: 'No such user' })
 */
export function reply<Body = null>(
  status: number,
  body?: Body,
  headers?: HttpHeaders | Record<string, string | number | string[]>,
): HttpResponse<Body> {
  checkStatus(status);
  return new HttpResponse({
    status,
    statusText: statusTextOf(status),
    body,
    headers: toHeaders(headers),
  });
}

export function checkStatus(status: number): void {
  const isValid = Number.isInteger(status) && status >= 200 && status <= 599;
  check(isValid, 'The status', status, 'a whole number from 200 to 599, or networkError()');
}

export function toHeaders(
  headers: HttpHeaders | Record<string, string | number | string[]> | undefined,
): HttpHeaders {
  return headers instanceof HttpHeaders ? headers : new HttpHeaders(headers);
}

/** The reason phrases that the names in Angular's `HttpStatusCode` do not spell out. */
const IRREGULAR: Record<number, string> = {
  200: 'OK',
  203: 'Non-Authoritative Information',
  207: 'Multi-Status',
  226: 'IM Used',
  414: 'URI Too Long',
  418: "I'm a Teapot",
  505: 'HTTP Version Not Supported',
};

/** A stock phrase in `given` may be Angular's default, or left over from `clone({ status })`. */
export function statusTextOf(status: number, given = 'OK'): string {
  const isStock =
    given === 'OK' || given === 'Unknown Error' || given.replaceAll(' ', '') in HttpStatusCode;
  if (!isStock) return given;
  return IRREGULAR[status] ?? HttpStatusCode[status]?.replace(/\B[A-Z]/g, ' $&') ?? 'Unknown';
}
