import { groupBy } from '../../files/src/write/group-by';
import { displayPath, printable } from '../io/problem';
import type { Skipped } from './imported';

export function printWritten(names: readonly string[], folder: string): void {
  const count = `${names.length} ${names.length === 1 ? 'file' : 'files'}`;
  printList(`Wrote ${count} to ${displayPath(folder)}:`, [...names].sort());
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
  console.log([heading, ...lines].map(printable).join('\n  '));
}
