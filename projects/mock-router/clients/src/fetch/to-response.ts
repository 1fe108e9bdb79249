import { ɵencodeText as encodeText } from 'ngx-mock-router';
import type { ResponseHead } from '../calls/receiver';

const refuse = {
  value: (): never => {
    throw new TypeError('The headers of a fetched response are immutable.');
  },
};
const IMMUTABLE = { set: refuse, append: refuse, delete: refuse };
const READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const;

/** A `Response` with what only `fetch` can give one: its URL, its type, and fixed headers. */
export function toResponse(
  head: ResponseHead,
  body: BodyInit | null,
  signal?: AbortSignal | null,
): Response {
  const { status, statusText } = head;
  if (!status) return dress(Response.error(), head);
  const headers = Object.entries(head.headers).map(([name, value]): [string, string] => [
    name,
    asLatin1(value),
  ]);
  return dress(
    new Response(body, { status, statusText: asLatin1(statusText), headers }),
    head,
    signal,
  );
}

function dress(response: Response, head: ResponseHead, signal?: AbortSignal | null): Response {
  if (signal) failAsAborted(response, signal);
  Object.defineProperties(response.headers, IMMUTABLE);
  return Object.defineProperties(response, {
    url: { value: head.url },
    redirected: { value: head.redirected },
    type: { value: head.type },
    clone: {
      value: () => dress(Response.prototype.clone.call(response), head, signal),
      configurable: true,
      writable: true,
    },
  });
}

/** Chromium's readers put a TypeError in place of whatever a script's stream has failed with. */
function failAsAborted(response: Response, signal: AbortSignal): void {
  for (const name of READERS) {
    const read = response[name] as (() => Promise<unknown>) | undefined;
    if (!read) continue;
    const value = (): Promise<unknown> =>
      read.call(response).catch((error: unknown) => {
        throw signal.aborted ? signal.reason : error;
      });
    Object.defineProperty(response, name, { value, configurable: true, writable: true });
  }
}

/** A server would send UTF-8, which a browser reads byte by byte. */
function asLatin1(text: string): string {
  return /[\u0100-\uffff]/.test(text) ? String.fromCharCode(...encodeText(text)) : text;
}
