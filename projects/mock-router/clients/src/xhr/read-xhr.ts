import { ɵencodeText as encodeText } from 'ngx-mock-router';
import type { Call } from '../calls/call';
import { isForbiddenHeader } from '../calls/forbidden-header';
import { takeBody } from '../calls/take-body';
import { withBody } from '../calls/with-body';

/** What the app has told an `XMLHttpRequest`, which the object does not tell back. */
export interface Opened {
  readonly method: string;
  readonly url: string;
  readonly isAsync: boolean;
  readonly headers: [name: string, value: string][];
}

/** A part's boundary and headers in a multipart body, roughly. */
const PART_OVERHEAD = 100;

export function readXhr(
  xhr: XMLHttpRequest,
  { method, url, headers: given }: Opened,
  sent: unknown,
): { call: Call | Promise<Call>; uploadSize?: number } {
  const joined = new Map<string, string>();
  for (const [name, value] of given) {
    const key = name.toLowerCase();
    if (isForbiddenHeader(key)) continue;
    joined.set(key, joined.has(key) ? `${joined.get(key)}, ${value.trim()}` : value.trim());
  }
  const headers = Object.fromEntries(joined);
  let body = /^(GET|HEAD)$/.test(method) ? null : sent;
  if (body instanceof Document) {
    const isHtml = body.contentType === 'text/html';
    headers['content-type'] ??= `${isHtml ? 'text/html' : 'application/xml'};charset=UTF-8`;
    body = new XMLSerializer().serializeToString(body);
  }
  const credentials = xhr.withCredentials ? 'include' : 'same-origin';
  const parsesJson = xhr.responseType === 'json';
  return {
    call: withBody(
      { method, url, headers, credentials, timeout: xhr.timeout, parsesJson },
      takeBody(body, headers),
    ),
    uploadSize: body == null ? undefined : sizeOf(body),
  };
}

function sizeOf(body: unknown): number {
  if (body instanceof Blob) return body.size;
  if (body instanceof FormData) {
    return [...body].reduce(
      (sum, [name, part]) => sum + PART_OVERHEAD + name.length + sizeOf(part),
      0,
    );
  }
  return (body as ArrayBuffer).byteLength ?? encodeText(String(body)).length;
}
