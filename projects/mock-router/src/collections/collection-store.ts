import { runInInjectionContext } from '@angular/core';
import type { MockCollectionHandle } from '../contract/mock-collection-handle';
import type { MockCollectionInfo } from '../contract/mock-collection-info';
import { check } from '../contract/mock-error';
import type { Id, Row } from '../state/check-rows';
import type { CollectionDump } from '../state/collection-dump';
import type { ClosedCollections, CollectionRegistry } from '../state/collection-registry';
import { MockState } from '../state/mock-state';
import { CollectionFields } from './collection-fields';
import type { MockCollectionOptions, StartingRows } from './collection-options';
import { createHandle } from './create-handle';
import { newId, numberIn } from './new-id';
import { RowTable, takeRows } from './row-table';

/** The checked arguments of `collection()`. */
export interface CollectionSource {
  readonly name: string;
  readonly url: string;
  readonly key: string;
  readonly rows: StartingRows<Row>;
  readonly options: MockCollectionOptions<Row>;
}

/** Keeps the collections of an injector beyond its life. */
export interface CollectionKeeper extends ClosedCollections {
  attach(store: CollectionStore): StoreMirror;
}

export type StoreRegistry = CollectionRegistry<CollectionStore, CollectionKeeper>;

/** The kept copy of one collection. */
export interface StoreMirror {
  /** Takes in what was changed elsewhere. */
  refresh(): void;
  /** Is told just before a row is added, changed or (without `row`) removed. */
  write(table: RowTable, id: string, row?: Row): void;
  /** Without a table, the starting rows are back. */
  replace(table?: RowTable): void;
}

/** One collection in one injector. Every change to its rows goes through here. */
export class CollectionStore {
  readonly handle: MockCollectionHandle<Row>;
  /** Other definitions that were found to equal its own. */
  readonly twins = new WeakSet<CollectionSource>();
  readonly fields = new CollectionFields(this);
  startingRows: readonly Row[];
  mirror?: StoreMirror;
  private readonly random: () => number;
  private current: RowTable;
  private list?: readonly Row[];
  private description?: MockCollectionInfo;

  constructor(
    readonly source: CollectionSource,
    private readonly registry: CollectionRegistry,
  ) {
    this.random = registry.injector.get(MockState).random;
    this.startingRows = this.makeStartingRows();
    this.current = new RowTable(source.key, this.startingRows);
    this.handle = createHandle(this, registry.injector);
  }

  get table(): RowTable {
    this.mirror?.refresh();
    return this.current;
  }

  get data(): readonly Row[] {
    const { rows } = this.table;
    return (this.list ??= Object.freeze(rows.values()));
  }

  get info(): MockCollectionInfo {
    const { source, current, handle } = this;
    const { name, url, key } = source;
    return (this.description ??= { name, url, key, count: current.rows.size, handle });
  }

  newId(row: Row, table = this.table): Id {
    return newId(this.source, table, row, this.random);
  }

  /** Adds or replaces a frozen row. */
  put(row: Row): Row {
    const { current } = this;
    this.mirror?.write(current, current.idOf(row), row);
    current.put(row);
    this.changed();
    return row;
  }

  remove(id: string): boolean {
    const { table } = this;
    if (!table.rows.has(id)) return false;
    this.retire(table, id);
    this.mirror?.write(table, id);
    table.rows.delete(id);
    this.changed();
    return true;
  }

  replaceAll(rows: unknown): void {
    const { name, key } = this.source;
    const old = this.table;
    const table = new RowTable(key, takeRows(name, key, rows)).inherit(old);
    for (const id of old.rows.keys()) if (!table.rows.has(id)) this.retire(table, id, old);
    this.load(table);
    this.mirror?.replace(table);
  }

  dump(): CollectionDump {
    return this.table.dump();
  }

  /** Returns a step that cannot fail, and that loads a checked dump or else the starting rows. */
  prepare(dump?: CollectionDump): () => void {
    const { name, key } = this.source;
    check(
      !dump || dump.key === key,
      `The key in the data of collection "${name}"`,
      dump?.key,
      `data whose key is "${key}"`,
    );
    const startingRows = dump ? this.startingRows : this.makeStartingRows();
    const table = dump ? RowTable.fromDump(dump) : new RowTable(key, startingRows);
    return () => {
      this.startingRows = startingRows;
      this.load(table);
      this.mirror?.replace(dump && table);
    };
  }

  /** Takes a table without telling the mirror. */
  load(table: RowTable): void {
    this.current = table;
    this.changed();
  }

  /** Remembers an id, unless the counter alone keeps it from coming back. */
  private retire(table: RowTable, id: string, holder = table): void {
    const isCounted = numberIn(holder.rows.get(id)?.[table.key] as Id) < table.nextId;
    if (!isCounted || this.source.options.generateId) table.usedIds.add(id);
  }

  private changed(): void {
    this.list = this.description = undefined;
    this.registry.changes.notify();
  }

  private makeStartingRows(): readonly Row[] {
    const { source, registry, random } = this;
    const { name, key, rows } = source;
    if (typeof rows !== 'function') return rows;
    const made = runInInjectionContext(registry.injector, () =>
      rows({ random, collection: (other) => registry.open(other).handle }),
    );
    return takeRows(name, key, made);
  }
}
