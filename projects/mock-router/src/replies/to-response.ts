import { HttpErrorResponse, HttpHeaders, HttpResponse } from '@angular/common/http';
import { TAG } from '../contract/mock-error';
import { reply } from './reply';

const NO_HEADERS = /* @__PURE__ */ new HttpHeaders();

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
