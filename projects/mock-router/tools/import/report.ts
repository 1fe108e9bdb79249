import { META_SUFFIX } from '../../files/src/folder/file-meta';
import { groupBy } from '../../files/src/write/group-by';
import { displayPath, printable } from '../io/problem';
import type { Skipped } from './mocks/imported';

const MOST_LISTED = 12;

export function printWritten(names: readonly string[], folder: string): void {
  const count = `${names.length} ${names.length === 1 ? 'file' : 'files'}`;
  const mocks = names.filter((name) => !name.endsWith(META_SUFFIX));
  const metas = names.length - mocks.length;
  printList(`Wrote ${count} to ${displayPath(folder)}:`, mocks.sort());
  if (metas) console.log(`  and beside them, ${metas} *${META_SUFFIX}`);
}

export function printSkipped(skipped: readonly Skipped[]): void {
  for (const [reason, items] of groupBy(skipped, (it) => it.reason)) {
    const lines = [...groupBy(items, (it) => it.what)].map(([what, { length }]) =>
      length > 1 ? `${what} (${length} times)` : what,
    );
    printList(`Skipped ${items.length}, since ${reason}:`, lines);
  }
}

export function printNotes(notes: readonly string[]): void {
  for (const note of notes) console.log(printable(note));
}

function printList(heading: string, lines: readonly string[]): void {
  const more = lines.length - MOST_LISTED;
  const shown = more > 1 ? [...lines.slice(0, MOST_LISTED), `… and ${more} more`] : lines;
  console.log([heading, ...shown].map(printable).join('\n  '));
}
