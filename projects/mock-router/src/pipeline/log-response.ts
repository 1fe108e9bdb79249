import type { HttpResponse } from '@angular/common/http';
import { TAG } from '../contract/mock-error';
import type { MockRequest } from '../contract/mock-request';
import type { MockRoute } from '../contract/mock-route';
import { plainHeaders } from '../replies/plain-headers';
import { toHeaders } from '../replies/reply';

/** The default `logResponse` in a browser. */
export function logGroup(
  route: MockRoute,
  request: MockRequest,
  response: HttpResponse<unknown>,
): void {
  // A browser's console reads `%c` and the like in its first argument, and URLs are full of `%`.
  console.groupCollapsed(titleOf(request, response).replaceAll('%', '%%'));
  console.log('Route', route);
  // Plain values: `HttpHeaders` looks empty in a console, and a terminal prints every inner field.
  const { query, headers, body } = request;
  console.log('Request', { query, headers: plainHeaders(headers), body });
  console.log('Response', {
    headers: plainHeaders(toHeaders(response.headers)),
    body: response.body,
  });
  console.groupEnd();
}

/** The default on the server, where a terminal cannot collapse a group. */
export function logLine(_: MockRoute, request: MockRequest, response: HttpResponse<unknown>): void {
  console.log(titleOf(request, response));
}

function titleOf(
  { method, urlWithParams }: MockRequest,
  { status }: HttpResponse<unknown>,
): string {
  return `${TAG} ${method} ${urlWithParams} → ${status}`;
}
