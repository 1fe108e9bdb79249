import { isAscii, isUtf8 } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import { MAX_FILE_BYTES } from '../../io/read-text';
import { asSent } from './as-sent';
import { contentTypeOf, type HarEntry, headerOf, lengthOf } from './har-entry';

/** The body that the app got: a string where it is text. `undefined` where it cannot be decoded. */
export function harBody(entry: HarEntry): string | Buffer | undefined {
  const { text, encoding } = entry.response?.content ?? {};
  if (!text) return '';
  const type = contentTypeOf(entry);
  // A spreadsheet needs the byte-order mark of a CSV file, and a JSON parser trips over one.
  const ignoreBOM = !/json/i.test(type);
  if (String(encoding).toLowerCase() !== 'base64')
    return ignoreBOM ? asSent(text, type, lengthOf(entry)) : text.replace(/^\ufeff/, '');
  if (/[^\w+/=\s-]/.test(text)) return undefined;

  const bytes = inflated(Buffer.from(text, 'base64'), headerOf(entry.response, 'content-encoding'));
  const isText = /^text\/|[/+](?:json|xml|yaml|javascript)\b/i.test(type);
  const charset = /charset="?([\w-]+)/i.exec(type)?.[1];
  if (!isText || !(charset || isUtf8(bytes))) return bytes;
  // A download in a legacy code page stays as it was sent, and its meta file names the charset.
  if (charset && !/^utf/i.test(charset) && !/json/i.test(type) && !isAscii(bytes)) return bytes;
  try {
    return new TextDecoder(charset, { fatal: true, ignoreBOM }).decode(bytes);
  } catch {
    return bytes;
  }
}

/** HAR asks for the decoded body, and browsers keep to that. Some proxies do not. */
function inflated(bytes: Buffer, contentEncoding: string | undefined): Buffer {
  if (contentEncoding !== 'gzip') return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES });
  } catch {
    return bytes;
  }
}
