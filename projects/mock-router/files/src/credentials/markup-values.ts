import { endOfString } from './end-of-string';
import type { Span } from './finding';

/** How far the rest of a tag or a small object is looked for, in characters. */
const NEAR = 2000;
/** Of tags and texts. An element with more is taken for one that is never closed. */
const MOST_PARTS = 2000;

/** The texts in the XML element whose name ends at `at`, CDATA included. */
export function elementValues(text: string, at: number, name: string): Span[] {
  const opening = /^(?:\s[^<>]*)?>/.exec(text.slice(at, at + NEAR))?.[0];
  if (!opening || opening.endsWith('/>')) return [];
  const spans: Span[] = [];
  const parts = /<!\[CDATA\[(.*?)(?:\]\]>|$)|<([^<>]*)>?|[^<]+/gs;
  parts.lastIndex = at + opening.length;
  for (let part, count = 0; count < MOST_PARTS && (part = parts.exec(text)); count++) {
    const { 0: all, 1: data, 2: tag, index } = part;
    const tagName = tag?.split(/\s/)[0].replace(/[\w.-]+:/, '');
    if (tagName === `/${name}`) return spans;
    if (tagName === name) return [];
    if (tag !== undefined) continue;
    const start =
      index + (data === undefined ? all.length - all.trimStart().length : '<![CDATA['.length);
    spans.push({ start, end: start + (data ?? all.trim()).length });
  }
  // Cut off, or else a word in brackets, as in "Bearer <token> is expected".
  return spans.length === 1 && spans[0].start === at + opening.length ? spans : [];
}

/**
 * The value that goes with `name="password"`: of a multipart body's part, of an `<input>` or a
 * `<meta>`, of `<entry key="password">`, or of `{ "name": "password", "value": … }`.
 */
export function pairedValues(text: string, { start, end }: Span): Span[] {
  const before = text.slice(Math.max(0, start - NEAR), start);
  if (!/\b(?:name|key)["']?\s*[:=]\s*["']$/i.test(before.slice(-20))) return [];
  const after = text.slice(end, end + NEAR);

  const headers = /^"(?:;[^\r\n]*)?(?:\r?\n[\w-]+:[^\r\n]*)*\r?\n\r?\n/.exec(after)?.[0];
  if (headers) {
    const ending = /\r?\n--|$/g;
    ending.lastIndex = end + headers.length;
    return [{ start: end + headers.length, end: ending.exec(text)?.index as number }];
  }

  const from =
    start - before.length + Math.max(before.lastIndexOf('<'), before.lastIndexOf('{'), 0);
  const around = text.slice(from, end) + /^[^>}]*/.exec(after)?.[0];
  const value = /\b(?:value|content)["']?\s*[:=]\s*(["'])/i.exec(around);
  if (value) {
    const valueStart = from + value.index + value[0].length;
    return [{ start: valueStart, end: endOfString(text, valueStart, value[1]) }];
  }
  const [, rest, content] = /^(["']\s*>)([^<]+)<\//.exec(after) ?? [];
  return content ? [{ start: end + rest.length, end: end + rest.length + content.length }] : [];
}
