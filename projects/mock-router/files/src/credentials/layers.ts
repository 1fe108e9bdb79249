import { percentDecode } from '../names/percent';
import { endOfString } from './end-of-string';
import type { Span } from './finding';

/** A stretch of text with one kind of escape undone. */
export interface Layer {
  readonly text: string;
  /** Where a place in `text` is in the outer text. */
  outer(at: number): number;
  /** Makes text fit to stand in the outer one. */
  escape(text: string): string;
}

interface Encoding {
  readonly escapes: RegExp;
  decode(escape: string): string;
  /** The stretch around an escape that was encoded as one. It starts at `from` or later. */
  around(text: string, at: number, from: number): Span;
  escape?(text: string): string;
}

const LETTERS: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const ENCODINGS: readonly Encoding[] = [
  {
    escapes: /\\(?:u[\da-f]{4}|x[\da-f]{2}|["'\\/nrtbf])/gi,
    decode: (it) =>
      it.length > 2 ? String.fromCharCode(parseInt(it.slice(2), 16)) : (LETTERS[it[1]] ?? it[1]),
    around: (text, at, from) => ({
      start: between(/"/, text, at, from, at).start,
      end: endOfString(text, at),
    }),
  },
  {
    // One character at a time, so that each has a place of its own.
    escapes: /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi,
    decode: (it) => percentDecode(it),
    around: (text, at, from) => between(/[\s"<>&\\]/, text, at, from),
    escape: (text) => text.replaceAll('+', '%2B'),
  },
  {
    escapes: /&(?:amp|lt|gt|quot|apos|#\d{1,6}|#x[\da-f]{1,5});/gi,
    decode: (it) =>
      ENTITIES[it.slice(1, -1).toLowerCase()] ??
      String.fromCodePoint(Number(`0${it.slice(2, -1)}`)),
    around: (text, at, from) => between(/[<>]/, text, at, from),
  },
];

/** The stretches of a text that hold backslash escapes, percent escapes or XML entities, decoded. */
export function layersOf(text: string): Layer[] {
  const layers: Layer[] = [];
  for (const encoding of ENCODINGS) {
    const { escapes } = encoding;
    for (let from = 0; ;) {
      escapes.lastIndex = from;
      const at = escapes.exec(text)?.index;
      if (at === undefined) break;
      const { start, end } = encoding.around(text, at, from);
      layers.push(toLayer(text.slice(start, end), start, encoding));
      from = Math.max(end, at + 1);
    }
  }
  return layers;
}

/** A text and what it reads as each time that an encoding is undone, the plainest last. */
export function spellingsOf(text: string): string[] {
  const spellings = [text];
  while (spellings.length < 8) {
    const last = spellings[spellings.length - 1];
    const plainer = ENCODINGS.map(({ escapes, decode }) => last.replace(escapes, decode)).find(
      (it) => it !== last,
    );
    if (plainer === undefined) break;
    spellings.push(plainer);
  }
  return spellings;
}

function between(boundary: RegExp, text: string, at: number, from: number, to = text.length): Span {
  let [start, end] = [at, at];
  while (start > from && !boundary.test(text[start - 1])) start--;
  while (end < to && !boundary.test(text[end])) end++;
  return { start, end };
}

function toLayer(encoded: string, offset: number, encoding: Encoding): Layer {
  /** Behind each escape: the place in the decoded text, and by how much that is shorter so far. */
  const places: number[] = [];
  const savings: number[] = [];
  let saved = 0;
  const text = encoded.replace(encoding.escapes, (escape, at: number) => {
    const decoded = encoding.decode(escape);
    saved += escape.length - decoded.length;
    places.push(at + escape.length - saved);
    savings.push(saved);
    return decoded;
  });
  const outer = (at: number): number => {
    let [low, high] = [0, places.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (places[middle] <= at) low = middle + 1;
      else high = middle;
    }
    return offset + at + (savings[low - 1] ?? 0);
  };
  return { text, outer, escape: encoding.escape ?? String };
}
