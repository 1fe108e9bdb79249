import { isUtf8 } from 'node:buffer';

/** The bytes 0x80 to 0x9f in Windows-1252. Node's `TextDecoder` has them wrong in some versions. */
const HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const BOM = '\ufeff';

/**
 * Undoes what Chromium does to a text, such as a CSV file, on its way into a HAR file. It drops a
 * byte-order mark, and reads text that names no charset as Windows-1252, though the app read UTF-8.
 *
 * @param length How many bytes were sent, where that is known.
 */
export function asSent(text: string, contentType: string, length?: number): string | Buffer {
  const size = Buffer.byteLength(text);
  if (!/^text\//i.test(contentType) || length === size) return text;
  const isSingleBytes = !/charset=/i.test(contentType) && size > text.length;
  const bytes = isSingleBytes ? toWindows1252(text) : undefined;
  if (bytes && length === bytes.length) return isUtf8(bytes) ? bytes.toString() : bytes;
  if (length === size + Buffer.byteLength(BOM)) return BOM + text;
  // Hardly any text is valid UTF-8 by chance.
  return bytes && isUtf8(bytes) ? bytes.toString() : text;
}

function toWindows1252(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'latin1');
  for (const { 0: char, index } of text.matchAll(/[\u0100-\uffff]/g)) {
    if (!HIGH.includes(char)) return undefined;
    bytes[index] = 0x80 + HIGH.indexOf(char);
  }
  return bytes;
}
