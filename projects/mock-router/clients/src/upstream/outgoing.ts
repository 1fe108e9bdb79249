import type { HttpRequest } from '@angular/common/http';
import type { Call, SentBody } from '../calls/call';
import type { ResponseHead } from '../calls/receiver';

/** A request that a door sends itself, since it is not the one that the app made. */
export interface Outgoing {
  readonly method: string;
  readonly url: string;
  readonly headers: [string, string][];
  readonly body: SentBody | URLSearchParams;
  readonly credentials: RequestCredentials;
  readonly redirect?: RequestRedirect;
}

/** An answer is its head, and then the chunks of its body. */
export type Part = ResponseHead | Uint8Array<ArrayBuffer>;

/** @param isOwnBody Whether the body is still the call's, which then goes as the app sent it. */
export function toOutgoing(
  request: HttpRequest<unknown>,
  url: string,
  { body, credentials, redirect }: Call,
  isOwnBody: boolean,
): Outgoing {
  const headers = request.headers
    .keys()
    .map((name): [string, string] => [name, request.headers.getAll(name)?.join(', ') ?? '']);
  const type = !request.headers.has('content-type') && request.detectContentTypeHeader();
  if (type) headers.push(['content-type', type]);
  const sent = isOwnBody ? body : request.serializeBody();
  return { method: request.method, url, headers, body: sent, credentials, redirect };
}
