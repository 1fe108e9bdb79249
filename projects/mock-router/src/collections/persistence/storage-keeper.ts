import { DestroyRef, inject, NgZone } from '@angular/core';
import { decode } from '../../encoding/segments';
import type { CollectionDump } from '../rows/collection-dump';
import type {
  CollectionKeeper,
  CollectionStore,
  StoreMirror,
  StoreRegistry,
} from '../store/collection-store';
import { newId } from '../rows/new-id';
import { SEPARATOR, type StorageArea } from './storage-area';
import { StorageMirror } from './storage-mirror';
import { StoredCollection } from './stored-collection';

/** A batch in another tab is an event for each row, and is taken in once. */
const SETTLE_MS = 50;

/** Keeps all collections of an injector in storage, also those that nothing has opened yet. */
export class StorageKeeper implements CollectionKeeper {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly area: StorageArea,
    private readonly registry: StoreRegistry,
  ) {
    const listener = (event: StorageEvent): void => this.hear(event);
    inject(NgZone).runOutsideAngular(() => area.window.addEventListener('storage', listener));
    inject(DestroyRef).onDestroy(() => {
      area.window.removeEventListener('storage', listener);
      clearTimeout(this.timer);
    });
  }

  attach(store: CollectionStore): StoreMirror {
    const mirror = new StorageMirror(this.area, store);
    mirror.refresh();
    return mirror;
  }

  dumpClosed(): Map<string, CollectionDump> {
    const dumps = new Map<string, CollectionDump>();
    this.forEachClosed((name, stored) => {
      stored.read();
      if (!stored.base?.dump) return;
      const table = stored.toTable(stored.base.dump, (row, rows) =>
        newId(name, undefined, rows, row, Math.random),
      );
      dumps.set(name, table.dump());
    });
    return dumps;
  }

  replaceClosed(dumps: Map<string, CollectionDump>): void {
    this.forEachClosed((name, stored) => {
      if (!dumps.has(name)) stored.replace();
    });
    for (const [name, dump] of dumps) {
      const stored = new StoredCollection(this.area, name);
      if (this.area.attempt(() => stored.replace(dump))) dumps.delete(name);
    }
  }

  private forEachClosed(visit: (name: string, stored: StoredCollection) => void): void {
    const { area, registry } = this;
    area.attempt(() => {
      const names = area
        .keys()
        .map((key) => decode(key.slice(area.key.length).split(SEPARATOR)[1]));
      for (const name of new Set(names)) {
        if (registry.stores.has(name)) continue;
        area.attempt(() => visit(name, new StoredCollection(area, name)));
      }
    });
  }

  /** Tabs that write at once can hide each other's announcement, but not these events. */
  private hear({ key }: StorageEvent): void {
    if (key !== null && !key.startsWith(this.area.key + SEPARATOR)) return;
    this.area.invalidate();
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.registry.stores.forEach((store) => store.mirror?.refresh());
    }, SETTLE_MS);
  }
}
