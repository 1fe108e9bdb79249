import { show, warn } from '../../contract/mock-error';
import type { Id, Row } from '../../state/check-rows';
import type { CollectionDump } from '../rows/collection-dump';
import { dumpRow, freezeRow, mergeRows } from '../rows/copy-row';
import type { RowTable } from '../rows/row-table';
import { SEPARATOR, type StorageArea } from './storage-area';
import {
  ADDED,
  type Base,
  type Change,
  CHANGED,
  COUNTER,
  merge,
  parseBase,
  parseChange,
} from './stored-items';

/**
 * One collection in storage: a base with all rows, and an item for each row that has changed since.
 * So a write costs one row, and tabs that write different rows never write the same item.
 */
export class StoredCollection {
  base?: Base;
  private readonly baseKey: string;
  /** The text of each item, as this tab last read or wrote it. */
  private seen = new Map<string, string>();
  private changes = new Map<string, Change>();
  private slots = new Map<string, string>();
  private lastAdded = '';

  /** @param key The key of its rows, where the collection is open. */
  constructor(
    private readonly area: StorageArea,
    private readonly name: string,
    private readonly key?: string,
  ) {
    this.baseKey = area.key + SEPARATOR + encodeURIComponent(name);
  }

  /** Reads the items, sets aside the unreadable ones, and returns whether anything is new. */
  read(): boolean {
    const { area, baseKey, seen } = this;
    const texts = this.readTexts();
    if (texts.size === seen.size && [...texts].every(([key, text]) => seen.get(key) === text)) {
      return false;
    }
    const baseText = texts.get(baseKey);
    this.base = undefined;
    this.changes = new Map();
    this.slots = new Map();
    try {
      if (baseText !== undefined) this.base = parseBase(baseText, this.key);
    } catch (error) {
      area.setAside([...new Set([baseKey, ...texts.keys()])], error);
      texts.clear();
    }
    this.readChanges(texts);
    this.seen = texts;
    return true;
  }

  /** The rows that were read. Where two tabs added one id at once, the later row gets a new one. */
  toTable(dump: CollectionDump, newId: (row: Row, table: RowTable) => Id): RowTable {
    const { table, slots, clashes } = merge(dump, this.changes);
    this.slots = slots;
    if (!clashes.length) return table;
    for (const [slot, stored] of clashes) {
      const id = newId(stored, table);
      const row = freezeRow(mergeRows(stored, { [table.key]: id }));
      table.put(row);
      this.changes.set(slot, this.writeChange(slot, table, { row: dumpRow(row) }));
      warn(
        `Two tabs added the ${table.key} ${show(stored[table.key])} to collection "${this.name}" at once. Both rows are kept, and the later one is now ${show(id)}.`,
      );
    }
    this.area.announce();
    // Merged again, so that the rows are in the order in which every other tab will read them.
    return this.toTable(dump, newId);
  }

  /** Stores the rows that later changes build on. Tabs that do so at once share one epoch. */
  begin(dump: CollectionDump, start: string): void {
    this.writeBase({ epoch: this.base?.epoch ?? '', start, dump });
  }

  /** Replaces all that is stored. Without a dump, it resets the collection. */
  replace(dump?: CollectionDump, start?: string): void {
    this.read();
    if (dump || this.seen.size) this.writeBase({ epoch: this.area.token(), start, dump });
  }

  writeRow(table: RowTable, id: string, row: Row): void {
    if (!table.rows.has(id)) {
      this.lastAdded = this.area.token(this.lastAdded);
      this.slots.set(id, ADDED + this.lastAdded);
    }
    this.writeChange(this.slots.get(id) ?? CHANGED + id, table, { row: dumpRow(row) });
    this.area.announce();
  }

  removeRow(table: RowTable, id: string): void {
    const slot = this.slots.get(id);
    const usedId = table.usedIds.has(id) ? id : undefined;
    const leavesNoTrace = slot !== undefined && usedId === undefined;
    const { idLike } = table;
    this.writeChange(leavesNoTrace ? COUNTER : (slot ?? CHANGED + id), table, { idLike, usedId });
    if (leavesNoTrace) this.removeItem(this.baseKey + SEPARATOR + slot);
    this.slots.delete(id);
    this.area.announce();
  }

  private readTexts(): Map<string, string> {
    const texts = new Map<string, string>();
    for (const key of this.area.keys()) {
      const isOurs = key === this.baseKey || key.startsWith(this.baseKey + SEPARATOR);
      const text = isOurs ? this.area.storage.getItem(key) : null;
      if (text !== null) texts.set(key, text);
    }
    return texts;
  }

  private readChanges(texts: Map<string, string>): void {
    const { base, baseKey } = this;
    const unreadable: string[] = [];
    let cause: unknown = new Error('The rows that it changes are gone.');
    for (const [key, text] of texts) {
      if (key === baseKey || (base && !base.dump)) continue;
      const slot = key.slice(baseKey.length + SEPARATOR.length);
      try {
        if (!base?.dump) throw cause;
        const change = parseChange(text, base.dump.key, base.epoch);
        if (change) this.changes.set(slot, change);
        const token = slot.startsWith(ADDED) ? slot.slice(ADDED.length) : '';
        if (token > this.lastAdded) this.lastAdded = token;
      } catch (error) {
        cause = error;
        unreadable.push(key);
        texts.delete(key);
      }
    }
    if (unreadable.length) this.area.setAside(unreadable, cause);
  }

  /** The base goes first: if there is no room for it, what was stored stays whole. */
  private writeBase(base: Base): void {
    const { epoch, start, dump } = base;
    const item = dump ? { start, ...dump } : { reset: true };
    const text = this.area.write(this.baseKey, { epoch, ...item });
    for (const key of this.seen.keys()) if (key !== this.baseKey) this.removeItem(key);
    this.seen.set(this.baseKey, text);
    this.slots.clear();
    this.base = base;
    this.area.announce();
  }

  private writeChange(slot: string, { nextId }: RowTable, fields: Partial<Change>): Change {
    const key = this.baseKey + SEPARATOR + slot;
    const change = { epoch: this.base?.epoch ?? '', nextId, ...fields };
    this.seen.set(key, this.area.write(key, change));
    return change;
  }

  private removeItem(key: string): void {
    this.area.storage.removeItem(key);
    this.seen.delete(key);
  }
}
