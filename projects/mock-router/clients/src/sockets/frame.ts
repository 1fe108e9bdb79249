import { ɵcheck as check, ɵcopyBytes, ɵisBlob, ɵtoJson } from 'ngx-mock-router';

/** One message of a socket: text, or binary data. */
export type Frame = string | ArrayBuffer;

/** Text and bytes go as they are, and anything else as JSON. Bytes are copied. */
export function toFrame(data: unknown): Frame | Blob {
  if (typeof data === 'string' || ɵisBlob(data)) return data;
  check(data !== undefined, 'The data of a frame', data, 'text, bytes, or what JSON can hold');
  return ɵcopyBytes(data)?.buffer ?? ɵtoJson(data);
}
