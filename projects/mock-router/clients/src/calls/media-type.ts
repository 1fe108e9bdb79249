import { ɵdecodeText as decodeText, ɵisJsonType as isJsonType } from 'ngx-mock-router';

const TEXT = /^text\/|[/+](xml|x-www-form-urlencoded|javascript|graphql|yaml)\b|nd-?json|jsonl/i;

/** What a body with these headers is to a reader. */
export function kindOf(headers: Readonly<Record<string, string>>): 'json' | 'text' | 'blob' {
  const type = headers['content-type'] ?? '';
  if (isJsonType(type)) return 'json';
  return TEXT.test(type) ? 'text' : 'blob';
}

/** The text of a body whose type says that it is some, if that encodes to the same bytes again. */
export function asText(
  bytes: Uint8Array,
  headers: Readonly<Record<string, string>>,
): string | undefined {
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (kindOf(headers) === 'blob' || hasMark) return undefined;
  if (/charset=(?!"?utf-?8)/i.test(headers['content-type'])) return undefined;
  const text = decodeText(bytes, '', false);
  return text.includes('\ufffd') ? undefined : text;
}
