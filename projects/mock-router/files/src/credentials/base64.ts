import { fromUtf8, toUtf8 } from '../names/utf8';

/** The text that base64 of either alphabet holds. `undefined` where that is not plain UTF-8. */
export function fromBase64(encoded: string): string | undefined {
  const decode = (part: string): string => atob(part.replaceAll('-', '+').replaceAll('_', '/'));
  const isBinary = (bytes: string): boolean =>
    /[^\t-\r -~\x80-\xff]|^[\x80-\xc1\xf5-\xff]/.test(bytes);
  try {
    // Most words and every image give themselves away at the start.
    if (encoded.length > 12 && isBinary(decode(encoded.slice(0, 12)))) return undefined;
    const bytes = decode(encoded.replace(/=+$/, ''));
    return isBinary(bytes) ? undefined : fromUtf8(bytes);
  } catch {
    return undefined;
  }
}

/** Text as base64, in the alphabet that URLs and JWTs use, or in the standard one. */
export function toBase64(text: string, forUrl: boolean): string {
  const encoded = btoa(toUtf8(text));
  return forUrl ? encoded.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '') : encoded;
}
