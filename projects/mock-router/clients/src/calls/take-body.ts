import { ɵcopyBytes as copyBytes, ɵisBlob as isBlob, ɵreadBlob as readBlob } from 'ngx-mock-router';
import type { SentBody } from './call';
import { asText, kindOf } from './media-type';

/**
 * A copy of the body as it is now, as text where its type says so. It adds the Content-Type that a
 * browser would to `headers`. Only a Blob of text takes a promise.
 */
export function takeBody(
  given: unknown,
  headers: Record<string, string>,
): SentBody | Promise<SentBody> {
  if (given == null) return null;
  const fromBytes = (bytes: Uint8Array<ArrayBuffer>): SentBody =>
    asText(bytes, headers) ?? bytes.buffer;

  if (isBlob(given)) {
    if (given.type) headers['content-type'] ??= given.type;
    if (kindOf(headers) === 'blob' || isUpload(given, headers)) return given;
    return readBlob(given).then((buffer) => fromBytes(new Uint8Array(buffer)));
  }
  if (given instanceof FormData) {
    const copy = new FormData();
    given.forEach((part, name) => copy.append(name, part));
    return copy;
  }
  const bytes = copyBytes(given);
  if (bytes) return fromBytes(bytes);
  const type =
    given instanceof URLSearchParams ? 'application/x-www-form-urlencoded' : 'text/plain';
  headers['content-type'] ??= `${type};charset=UTF-8`;
  return String(given);
}

/** A file of text stays a file, with its name, unless a handler is to parse it. */
function isUpload(blob: Blob, headers: Record<string, string>): boolean {
  return 'name' in blob && kindOf(headers) !== 'json';
}
