import { warn } from '../../contract/mock-error';
import type { Row } from '../../state/check-rows';
import type { CollectionStore, StoreMirror } from '../store/collection-store';
import { hash } from '../rows/hash';
import { RowTable } from '../rows/row-table';
import type { StorageArea } from './storage-area';
import { StoredCollection } from './stored-collection';

/** Keeps an open collection and its stored copy in step, until the storage fails. */
export class StorageMirror implements StoreMirror {
  private readonly stored: StoredCollection;
  private readonly fingerprints = new WeakMap<readonly Row[], string>();
  private revision?: number;
  /** Once a write is missing from the storage, reading from it would take that write back. */
  private isWorking = true;
  private hasWarned = false;

  constructor(
    private readonly area: StorageArea,
    private readonly store: CollectionStore,
  ) {
    this.stored = new StoredCollection(area, store.source.name, store.source.key);
  }

  refresh(): void {
    this.isWorking &&= this.area.attempt(() => {
      const revision = this.area.revision();
      if (revision === this.revision) return;
      this.revision = revision;
      if (this.stored.read()) this.load();
    });
  }

  write(table: RowTable, id: string, row?: Row): void {
    const { stored } = this;
    this.isWorking &&= this.area.attempt(() => {
      if (!stored.base?.dump) stored.begin(table.dump(), this.fingerprint());
      if (row) stored.writeRow(table, id, row);
      else stored.removeRow(table, id);
    });
  }

  replace(table?: RowTable): void {
    this.isWorking = this.area.attempt(() =>
      this.stored.replace(table?.dump(), table && this.fingerprint()),
    );
  }

  private load(): void {
    const { store, stored } = this;
    const { name, key } = store.source;
    // An app that clears its storage, say on logout, does not mean to empty its backend.
    if (!stored.base) return;
    const { dump, start } = stored.base;
    if (!dump) return store.load(new RowTable(key, store.startingRows));

    store.load(stored.toTable(dump, (row, table) => store.newId(row, table)));
    if (this.hasWarned || start === undefined || start === this.fingerprint()) return;
    this.hasWarned = true;
    warn(
      `The starting rows of collection "${name}" have changed since its data was stored. The stored data is kept. To start from the new rows, call MockRouter.collection(definition).reset() or MockRouter.reset(), or reset the data in the panel.`,
    );
  }

  private fingerprint(): string {
    const rows = this.store.startingRows;
    const fingerprint = this.fingerprints.get(rows) ?? hash(JSON.stringify(rows));
    this.fingerprints.set(rows, fingerprint);
    return fingerprint;
  }
}
