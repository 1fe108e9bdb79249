import type { Language } from '../../contract/shown';
import { lastAtOrBefore } from './text-layout';

export interface Piece {
  readonly text: string;
  /** CSS classes. */
  readonly kind: string;
}

export interface Search {
  readonly offsets: readonly number[];
  readonly length: number;
  readonly current: number;
}

/** The name of the group that matched is the class. */
const GRAMMARS: Record<Language, RegExp | undefined> = {
  json: /(?<key>"(?:[^"\\]|\\.)*"(?=:))|(?<string>"(?:[^"\\]|\\.)*"?|'[^']*')|(?<number>-?\d[\d.e+-]*)|(?<word>\b(?:true|false|null)\b)/g,
  markup: /(?<key><[/?!]?[\w:-]+|[/?]?>)|(?<string>(?<==)"[^"]*")/g,
  fields: /(?<heading>^\S.*)|(?<key>^ +[^:]+:)/g,
  plain: undefined,
};

/** A row that is further into its line than this is not coloured: the line is read from its start. */
const MOST_LOOKED_BACK = 4000;

/** One row of a text, cut into pieces by syntax and by search matches. */
export function highlight(
  text: string,
  from: number,
  to: number,
  language: Language,
  search: Search,
): Piece[] {
  const row = text.slice(from, to).replace(/\r?\n$/, '');
  const kinds = Array.from({ length: row.length }, () => '');
  const paint = (start: number, length: number, kind: string): void => {
    const end = Math.min(start + length - from, row.length);
    for (let i = Math.max(0, start - from); i < end; i++) kinds[i] = `${kinds[i]} ${kind}`.trim();
  };

  const grammar = GRAMMARS[language];
  const lineStart = startOfLine(text, from);
  if (grammar && lineStart !== undefined) {
    const [line] = text.slice(lineStart, to + 200).split('\n', 1);
    for (const { index, groups = {}, 0: token } of line.matchAll(grammar)) {
      paint(
        lineStart + index,
        token.length,
        Object.keys(groups).find((name) => groups[name]) ?? '',
      );
    }
  }

  const { offsets, length, current } = search;
  for (let i = lastAtOrBefore(offsets, from - length) + 1; offsets[i] < to; i++) {
    paint(offsets[i], length, i === current ? 'match current' : 'match');
  }

  const starts = [...kinds.keys()].filter((i) => kinds[i] !== kinds[i - 1]);
  return starts.map((start, i) => ({ text: row.slice(start, starts[i + 1]), kind: kinds[start] }));
}

function startOfLine(text: string, offset: number): number | undefined {
  const limit = Math.max(0, offset - MOST_LOOKED_BACK);
  const found = text.slice(limit, offset).lastIndexOf('\n');
  return found >= 0 || limit === 0 ? limit + found + 1 : undefined;
}
