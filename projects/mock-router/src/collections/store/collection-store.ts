import { runInInjectionContext } from '@angular/core';
import type { MockCollectionHandle } from '../../contract/mock-collection-handle';
import type { MockCollectionInfo } from '../../contract/mock-collection-info';
import { check, mockError } from '../../contract/mock-error';
import type { Id, Row } from '../../state/check-rows';
import type { CollectionDump } from '../rows/collection-dump';
import type { CollectionRegistry } from '../../state/collection-registry';
import { MockState } from '../../state/mock-state';
import type { CollectionSource } from '../options/collection-source';
import { numberIn } from '../rows/counted-id';
import { newId } from '../rows/new-id';
import { RowTable, takeRows } from '../rows/row-table';
import { CollectionFields } from './collection-fields';
import { RowChanges } from './row-changes';

export const PERSISTENCE = 'withPersistence';

/** Keeps the collections of an injector beyond its life. */
export interface CollectionKeeper {
  /** Those that nothing has opened yet. */
  dumpClosed(): Iterable<[string, CollectionDump]>;
  /** Takes the dumps that it has kept out of the map. */
  replaceClosed(dumps: Map<string, CollectionDump>): void;
  attach(store: CollectionStore): StoreMirror;
}

export type StoreRegistry = CollectionRegistry<CollectionStore> & {
  keeper?: CollectionKeeper;
  /** The restored data of the collections that nothing has opened yet. */
  waiting?: Map<string, CollectionDump>;
  /** Those whose rows have not loaded. To snapshots and storage, they are still closed. */
  unready?: Map<string, CollectionStore>;
};

/** The kept copy of one collection. */
export interface StoreMirror {
  /** Takes in what was changed elsewhere. */
  refresh(): void;
  /** Is told just before a row is added, changed or (without `row`) removed. */
  write(table: RowTable, id: string, row?: Row): void;
  /** Without a table, the starting rows are back. */
  replace(table?: RowTable): void;
}

/** Starting rows that are on their way. */
export interface RowLoader {
  /** Absent once a load has failed. */
  readonly pending?: Promise<void>;
  /** Starts again after a failure. */
  load(): Promise<void>;
}

/** One collection in one injector. Every change to its rows goes through here. */
export class CollectionStore {
  declare handle: MockCollectionHandle<Row>;
  declare references: () => MockCollectionInfo['references'];
  declare signInField?: string;
  /** Other definitions that were found to equal its own. */
  readonly twins = new WeakSet<CollectionSource>();
  readonly fields: CollectionFields = new CollectionFields(this);
  readonly changes: RowChanges = new RowChanges(() => this.current);
  startingRows: readonly Row[] = [];
  mirror?: StoreMirror;
  loader?: RowLoader;
  /** Whether the collections that its relations lead to are open. */
  isLinked = false;
  /** Rows that had to be awaited are loaded once, so that a reset stays synchronous. */
  isAsync = false;
  private current: RowTable;
  private list?: readonly Row[];
  private description?: MockCollectionInfo;

  constructor(
    readonly source: CollectionSource,
    readonly registry: StoreRegistry,
  ) {
    this.current = new RowTable(source.key);
  }

  get table(): RowTable {
    if (this.loader) {
      throw mockError(
        `The rows of collection "${this.source.name}" have not loaded. Await "ready" of its handle first.`,
      );
    }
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
    return (this.description ??= {
      name,
      url,
      key,
      references: this.references(),
      signInField: this.signInField,
      count: current.rows.size,
      handle,
    });
  }

  newId(row: Row, table = this.table): Id {
    const { name, options } = this.source;
    return runInInjectionContext(this.registry.injector, () =>
      newId(name, options.generateId, table, row, this.random()),
    );
  }

  /** Adds or replaces a frozen row. */
  put(row: Row): Row {
    const { current } = this;
    this.mirror?.write(current, current.idOf(row), row);
    this.changes.expect(() => [current.idOf(row)]);
    current.put(row);
    this.changed();
    return row;
  }

  remove(id: string): boolean {
    const { table } = this;
    if (!table.rows.has(id)) return false;
    this.retire(table, id);
    this.mirror?.write(table, id);
    this.changes.expect(() => [id]);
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
    const startingRows = dump || this.isAsync ? this.startingRows : this.take(this.makeRows());
    const table = dump ? RowTable.fromDump(dump) : new RowTable(key, startingRows);
    return () => {
      this.startingRows = startingRows;
      this.load(table);
      this.mirror?.replace(dump && table);
    };
  }

  /** What the definition gives as its rows, unchecked. */
  makeRows(): unknown {
    const { source, registry } = this;
    const { rows } = source;
    if (typeof rows !== 'function') return rows;
    return runInInjectionContext(registry.injector, () =>
      rows({ random: this.random(), collection: (other) => registry.open(other).handle }),
    );
  }

  /** Takes its first rows. */
  start(rows: unknown): void {
    this.startingRows = this.take(rows);
    this.current = new RowTable(this.source.key, this.startingRows);
  }

  /** Takes a table without telling the mirror. */
  load(table: RowTable): void {
    this.changes.expect(() => [...this.current.rows.keys(), ...table.rows.keys()]);
    this.current = table;
    this.changed();
  }

  private random(): () => number {
    return this.registry.injector.get(MockState).random;
  }

  private take(rows: unknown): readonly Row[] {
    const { name, key, rows: checked } = this.source;
    return typeof checked === 'function' ? takeRows(name, key, rows) : checked;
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
}
