import { check } from '../../contract/mock-error';
import { checkRows, type Id, isId, type Row } from '../../state/check-rows';
import { checkDump, type CollectionDump } from '../rows/collection-dump';
import { freezeRow } from '../rows/copy-row';
import { RowTable } from '../rows/row-table';
import { parseItem } from './storage-area';

/** The slot of a change starts with its kind: to a row of the base, or to a row added since. */
export const CHANGED = '=';
export const ADDED = '+';
/** The slot that keeps the counter when the item of an added row is removed. */
export const COUNTER = 'next';

/** All rows at one time. Without a dump, it says that the collection was reset. */
export interface Base {
  /** Only changes of the same epoch apply. */
  readonly epoch: string;
  /** The fingerprint of the starting rows at that time. */
  readonly start?: string;
  readonly dump?: CollectionDump;
}

/** The latest state of one row. Without `row`, it was removed. */
export interface Change {
  readonly epoch: string;
  readonly nextId: number;
  readonly row?: Row;
  readonly idLike?: Id;
  readonly usedId?: string;
}

export interface Merged {
  readonly table: RowTable;
  /** The slots of the added rows, by id. */
  readonly slots: Map<string, string>;
  /** Added rows whose id another tab took first, with their slots. */
  readonly clashes: [string, Row][];
}

/** @param key The key of the open collection, if there is one. */
export function parseBase(text: string, key?: string): Base {
  const item = parseItem(text);
  const { epoch, start, reset } = item;
  check(typeof epoch === 'string', 'Its "epoch"', epoch, 'a string');
  if (reset === true) return { epoch };
  const dump: unknown = item;
  checkDump('the stored collection', dump);
  check(dump.key === (key ?? dump.key), 'The key of its rows', dump.key, `"${key}"`);
  return { epoch, start: start as string | undefined, dump };
}

export function parseChange(text: string, key: string, epoch: string): Change | undefined {
  const item = parseItem(text);
  const { nextId, row, idLike = 1 } = item;
  const isWhole = typeof item['epoch'] === 'string' && Number.isSafeInteger(nextId) && isId(idLike);
  check(isWhole, 'The stored change', text.slice(0, 80), '{ epoch, nextId, row }');
  if (item['epoch'] !== epoch) return undefined;
  if (row !== undefined) checkRows('the stored change', key, [row]);
  return item as unknown as Change;
}

export function merge(dump: CollectionDump, changes: Map<string, Change>): Merged {
  const table = RowTable.fromDump(dump);
  const merged: Merged = { table, slots: new Map(), clashes: [] };
  const slots = [...changes.keys()].sort();
  const isAdded = (slot: string): boolean => slot.startsWith(ADDED);

  for (const slot of [...slots.filter((slot) => !isAdded(slot)), ...slots.filter(isAdded)]) {
    const { nextId, row, idLike, usedId } = changes.get(slot) as Change;
    table.nextId = Math.max(table.nextId, nextId);
    table.idLike ??= idLike;
    if (usedId !== undefined) table.usedIds.add(usedId);
    if (!row) {
      if (slot.startsWith(CHANGED)) table.rows.delete(slot.slice(CHANGED.length));
    } else if (isAdded(slot) && table.rows.has(table.idOf(row))) {
      merged.clashes.push([slot, row]);
    } else {
      table.put(freezeRow(row));
      if (isAdded(slot)) merged.slots.set(table.idOf(row), slot);
    }
  }
  return merged;
}
