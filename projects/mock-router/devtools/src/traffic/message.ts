import {
  type MockLogEntry,
  ɵdecodeText as decodeText,
  ɵreadBlob as readBlob,
} from 'ngx-mock-router';
import { toBase64 } from '../format/base64';

/** A body, with what it takes to read it. */
export interface Message {
  /** Parsed JSON, text, a `Blob`, `FormData` or `null`. */
  readonly body: unknown;
  readonly contentType: string;
  /** Whether a string in `body` is a JSON value rather than the raw text. */
  readonly isParsed?: boolean;
  readonly isTruncated?: boolean;
}

export function requestOf(entry: MockLogEntry): Message {
  return {
    body: entry.requestBody,
    contentType: entry.requestHeaders['content-type'] ?? '',
    isTruncated: entry.truncated.request,
  };
}

export function responseOf(entry: MockLogEntry): Message {
  const { responseBody: body, responseHeaders, responseType, truncated } = entry;
  const wasJson = responseType === 'json' && body !== null && typeof body !== 'string';
  const contentType = responseHeaders['content-type'] ?? (wasJson ? 'application/json' : '');
  const isParsed = responseType === 'json' && isJsonType(contentType) && !truncated.response;
  return { body, contentType, isParsed, isTruncated: truncated.response };
}

export function isJsonType(contentType: string): boolean {
  return /[/+]json\s*(;|$)/i.test(contentType);
}

export function isTextType(contentType: string): boolean {
  return /^text\/|[/+](json|xml|yaml|javascript|x-www-form-urlencoded)\s*(;|$)/i.test(contentType);
}

/** The body as text, or `undefined` where it is binary or a form. */
export function textOf({ body, isParsed }: Message, indent?: number): string | undefined {
  if (body instanceof Blob || body instanceof FormData) return undefined;
  if (body == null) return '';
  return typeof body === 'string' && !isParsed ? body : JSON.stringify(body, null, indent);
}

/** Turns text that the app asked for as a `Blob` or `ArrayBuffer` into a string. */
export async function decoded(message: Message): Promise<Message> {
  const { body, contentType } = message;
  const isUtf8 = !/charset=(?!"?utf-?8)/i.test(contentType);
  if (!(body instanceof Blob && isTextType(contentType) && isUtf8)) return message;
  const bytes = await bytesOf(body);
  // Decoding drops a byte-order mark, which a spreadsheet needs in a CSV file.
  const isMarked = !isJsonType(contentType) && `${bytes.subarray(0, 3)}` === '239,187,191';
  const text = (isMarked ? '\ufeff' : '') + decodeText(bytes, '', false);
  // Bytes in a legacy code page would be lost.
  if (text.includes('\ufffd')) return message;
  return { ...message, body: text, isParsed: false };
}

export async function base64Of(blob: Blob): Promise<string> {
  return toBase64(await bytesOf(blob));
}

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await readBlob(blob));
}
