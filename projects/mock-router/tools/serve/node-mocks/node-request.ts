import type { HttpHeaders } from '@angular/common/http';
import { type MockRequest, ɵplainHeaders as plainHeaders } from 'ngx-mock-router';
import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { text } from 'node:stream/consumers';

export class BodyReaderError extends Error {
  override readonly name = 'BodyReaderError';
}

export async function parseJson(request: AsyncIterable<Uint8Array>): Promise<unknown> {
  try {
    return JSON.parse(await text(request));
  } catch {
    throw new BodyReaderError('The body is not JSON.');
  }
}

/** The request as it came, where it came over HTTP. */
export interface Arrival {
  readonly incoming?: IncomingMessage;
  readonly sentBytes?: Buffer;
}

/** Node's request again, with its body still to be read. */
export function nodeRequest(
  request: MockRequest,
  { incoming, sentBytes }: Arrival,
): IncomingMessage {
  const copy = Object.assign(new IncomingMessage(incoming?.socket ?? new Socket()), {
    method: request.method,
    url: request.urlWithParams,
    headers: incoming?.headers ?? plainHeaders(request.headers),
    rawHeaders: incoming?.rawHeaders ?? [],
    httpVersion: incoming?.httpVersion ?? '1.1',
    complete: true,
    json: () => parseJson(copy),
    // The real ones would read from the connection, and close it.
    _read: () => undefined,
    _destroy: (error: Error | null, done: (error: Error | null) => void) => done(error),
  });
  if (sentBytes?.length) copy.push(sentBytes);
  copy.push(null);
  return copy;
}

/** Headers that can be read both ways: `headers.cookie` and `headers.get('cookie')`. */
export function bothHeaders(headers: HttpHeaders): Record<string, string> {
  const both = plainHeaders(headers);
  for (const name of ['get', 'getAll', 'has', 'keys', 'set', 'append', 'delete'] as const) {
    if (!(name in both)) Object.defineProperty(both, name, { value: headers[name].bind(headers) });
  }
  return both;
}
