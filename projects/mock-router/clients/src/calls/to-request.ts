import { HttpHeaders, HttpRequest } from '@angular/common/http';
import type { Call } from './call';
import { kindOf } from './media-type';

/** The call as handlers know requests, so that one handler serves every kind of caller. */
export function toRequest(call: Call): HttpRequest<unknown> {
  const { method, url, headers, body, credentials, timeout } = call;
  const json = typeof body === 'string' && kindOf(headers) === 'json' ? parse(body) : undefined;
  const request = new HttpRequest(method, url, json ?? body, {
    headers: new HttpHeaders(headers),
    withCredentials: credentials === 'include',
    responseType: call.parsesJson || acceptsOnlyJson(headers['accept']) ? 'json' : 'text',
  });
  // The text as it was sent, which a round trip through JSON would change.
  if (json) request.serializeBody = () => body;
  // Angular before 20 has no such option.
  return timeout ? Object.assign(request, { timeout }) : request;
}

/** Only objects and arrays. Other JSON stays text, as it does through `HttpClient`. */
function parse(text: string): object | undefined {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Such a caller gets a handler's string as JSON, in quotes. */
function acceptsOnlyJson(accept?: string): boolean {
  return !!accept?.split(',').every((type) => kindOf({ 'content-type': type }) === 'json');
}
