import { endOfString } from './end-of-string';
import type { Span } from './finding';

export interface Value extends Span {
  /** `'part'` is one of the texts in a list or an object, and `'parameter'` as in `a=b`. */
  readonly form?: 'part' | 'number' | 'parameter';
}

const ASSIGNMENT = /(?:\]|%5D|\[\d*\]|%5B\d*%5D){0,4}(["']?)([\s+]{0,40})(=>|[:=])([\s+]{0,40})/iy;
/** Beside a token, these describe it, and an app may act on them. */
const DESCRIPTIVE = /type$|^scopes?$|^expir|^(?:href|ur[il]|method|alg)$/i;

/** What `:` or `=` gives to a name, in JSON, a query, a form, GraphQL, YAML or an attribute. */
export function assignedValues(text: string, name: Span, takesParts: boolean): Value[] {
  ASSIGNMENT.lastIndex = name.end;
  const [all, quote, gap, sign, spacing] = ASSIGNMENT.exec(text) ?? [];
  if (!all) return [];
  const at = name.end + all.length;
  const next = text.charAt(at);

  if (next === '"' || next === "'") {
    // In `"Enter the password:", "next"`, that quote closes a string.
    const closes = !quote && /^"\s*(?:[,:]\s*"|[}\]]+\s*(?:,|$)|$)/.test(text.slice(at, at + 40));
    const end = endOfString(text, at + 1, next);
    const isQuery = next === "'" && /[?&]/.test(text.charAt(name.start - 1));
    if (!isQuery) return closes ? [] : [{ start: at + 1, end }];
  }
  if (sign === '=' && !gap && !quote) return [parameter(text, name, at - spacing.length)];
  if (next === '[' || next === '{') return takesParts ? partsOf(text, at) : [];
  if (quote) return [{ ...matchAt(/\d+(?![\d.eE])/y, text, at), form: 'number' }];

  const lineStart = text.slice(Math.max(0, name.start - 40), name.start);
  const indent = (name.start > 40 ? /\n([ \t-]*)$/ : /(?:^|\n)([ \t-]*)$/).exec(lineStart)?.[1];
  if (indent !== undefined) {
    const lineEnd = spacing.indexOf('\n');
    if (lineEnd >= 0)
      return takesParts ? indented(text, at - spacing.length + lineEnd, indent.length) : [];
    return [matchAt(/[^\r\n]*\S/y, text, at)];
  }
  // Within a line, "token: expired" is prose.
  return [
    matchAt(
      /(?:Bearer )?(?=[^\s"'<>,;)}\\]{0,200}\d)[^\s"'<>,;)}\\]{6}[^\s"'<>,;)}\\]*/y,
      text,
      at,
    ),
  ];
}

function parameter(text: string, name: Span, start: number): Value {
  // Only a text that is a form from its start can have a raw space in a value.
  const isForm =
    /^[\w%.[\]-]{1,80}=/.test(text) && !text.slice(Math.max(0, start - 2000), start).includes('?');
  const stop = isForm
    ? /[&\r\n]|; |\]\]>|$/g
    : /[&#\s"<>]|\]\]>|\\(?:["nrt]|u00(?:26|3[ce]))|$|\\\\/gi;
  stop.lastIndex = start;
  let found = stop.exec(text) as RegExpExecArray;
  while (found[0] === '\\\\') found = stop.exec(text) as RegExpExecArray;

  let value = text.slice(start, found.index);
  if (text[name.start - 1] === ';' && !isForm) value = value.split('?')[0];
  if (/^[\s>]/.test(found[0]) && !isForm) value = value.replace(/[',;)]{1,3}$/, '');
  return { start, end: start + (/^=+$/.test(value) ? 0 : value.length), form: 'parameter' };
}

/** The strings in the list or the object that opens at `start`, and an empty one at its end. */
function partsOf(text: string, start: number): Value[] {
  const parts: Value[] = [];
  const marks = /["[\]{}]/g;
  marks.lastIndex = start;
  let depth = 0;
  let key = '';
  for (let mark; (mark = marks.exec(text));) {
    if (mark[0] !== '"') {
      depth += '[{'.includes(mark[0]) ? 1 : -1;
      if (!depth) break;
      if (mark[0] !== '[') key = '';
      continue;
    }
    const span = { start: mark.index + 1, end: endOfString(text, mark.index + 1) };
    marks.lastIndex = span.end + 1;
    if (/^\s*:/.test(text.slice(span.end + 1, span.end + 40)))
      key = text.slice(span.start, span.end);
    else if (!DESCRIPTIVE.test(key)) parts.push({ ...span, form: 'part' });
  }
  // It may be cut off.
  const end = depth ? text.length : marks.lastIndex;
  return [...parts, { start: end, end, form: 'part' }];
}

/** The values of a YAML block. */
function indented(text: string, lineEnd: number, indent: number): Value[] {
  const parts: Value[] = [];
  const line = /\r?\n([ -]+)(?:([\w.-]+):(?: +|(?=\r?\n)))?([^\r\n]*)/y;
  line.lastIndex = lineEnd;
  for (let found; (found = line.exec(text)) && found[1].length > indent;) {
    const end = line.lastIndex;
    if (!DESCRIPTIVE.test(found[2] ?? ''))
      parts.push({ start: end - found[3].length, end, form: 'part' });
  }
  return parts;
}

function matchAt(pattern: RegExp, text: string, start: number): Span {
  pattern.lastIndex = start;
  return { start, end: start + (pattern.exec(text)?.[0].length ?? 0) };
}
