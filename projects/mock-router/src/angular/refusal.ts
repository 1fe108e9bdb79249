import { HttpErrorResponse, type HttpRequest } from '@angular/common/http';
import { TAG } from '../contract/mock-error';
import { isBeyondLatin1 } from '../encoding/bytes';
import { isHeaderName, isHeaderValue } from '../encoding/header-syntax';
import type { ProgressRequest } from './progress';

export function hasForbiddenBody({ method, body }: HttpRequest<unknown>): boolean {
  return body !== null && (method === 'GET' || method === 'HEAD');
}

/** The error that the app gets for a request that a browser, or Angular, would not send. */
export function refusalOf(request: ProgressRequest, isFetch: boolean): unknown {
  if (isFetch && request.reportUploadProgress) {
    const message = `NG02824: ${TAG} Only withXhr() can report upload progress.`;
    return new HttpErrorResponse({ error: Object.assign(new Error(message), { code: 2824 }) });
  }
  const error = faultOf(request, isFetch);
  return error && isFetch
    ? new HttpErrorResponse({ error, status: 0, url: request.urlWithParams })
    : error;
}

function faultOf(request: HttpRequest<unknown>, isFetch: boolean): Error | undefined {
  const { headers } = request;
  for (const name of headers.keys()) {
    const value = String(headers.getAll(name));
    if (isHeaderName(name) && isHeaderValue(value) && !isBeyondLatin1(value)) continue;
    const message = `${TAG} A browser cannot send the header "${name}". Use Latin-1 on one line.`;
    return isFetch || isBeyondLatin1(name + value)
      ? new TypeError(message)
      : new DOMException(message, 'SyntaxError');
  }
  return isFetch && hasForbiddenBody(request)
    ? new TypeError(`${TAG} A browser cannot send a ${request.method} with a body.`)
    : undefined;
}
