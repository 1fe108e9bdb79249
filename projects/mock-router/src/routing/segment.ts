import { canonical, decode } from '../encoding/segments';

/** In order of precedence. */
export const LITERAL = 0;
export const MIXED = 1;
export const PARAM = 2;
export const REST = 3;

/** One part of a pattern, between two slashes or between two dots of a host. */
export interface Segment {
  readonly kind: number;
  /** The literal text before, between and after the holes. */
  readonly texts: readonly string[];
  /** The key in `pathParams` for each hole. Empty for a `*`. */
  readonly names: readonly string[];
  /** The texts with a NUL for each hole, which no literal equals. */
  readonly text: string;
}

/** A `:name` at the start, a `{name}` anywhere, or a `*`. */
export const HOLE = /(^:[\p{L}\p{N}_$-]+|\{[\p{L}\p{N}_$-]+\}|\*+)/u;

export function toSegment(part: string): Segment {
  const pieces = part.split(HOLE);
  const texts = pieces.filter((_, i) => i % 2 === 0).map((text) => canonical(decode(text)));
  const names = pieces.filter((_, i) => i % 2).map((hole) => hole.replace(/[:{}*]/g, ''));
  const text = texts.join('\0');
  const kind = part === '**' ? REST : !names.length ? LITERAL : text === '\0' ? PARAM : MIXED;
  return { kind, texts, names: kind === REST ? [part] : names, text };
}

/**
 * What stands in each hole, if the value fits. A parameter takes at least one character, and as
 * few as it can. There is no backtracking, so no URL can make it slow.
 */
export function fit({ texts, names }: Segment, value: string): string[] | undefined {
  const last = names.length;
  if (!last) return value === texts[0] ? [] : undefined;
  if (!value.startsWith(texts[0]) || !value.endsWith(texts[last])) return undefined;
  const values: string[] = [];
  let at = texts[0].length;
  for (let i = 1; i <= last; i++) {
    const least = names[i - 1] ? at + 1 : at;
    const end = i < last ? value.indexOf(texts[i], least) : value.length - texts[i].length;
    if (end < least) return undefined;
    values.push(value.slice(at, end));
    at = end + texts[i].length;
  }
  return values;
}
