import { runInInjectionContext } from '@angular/core';
import { MOCK_CONFIG } from '../../contract/mock-config';
import { mockError, warn } from '../../contract/mock-error';
import { MOCK_FEATURES } from '../../contract/mock-router-feature';
import type { CollectionSource } from '../options/collection-source';
import { referencedNames } from '../relations/references';
import { checkDump } from '../rows/collection-dump';
import {
  type CollectionKeeper,
  CollectionStore,
  PERSISTENCE,
  type StoreRegistry,
} from '../store/collection-store';
import { SET_ASIDE, takeOverSnapshots } from '../store/take-over-snapshots';
import { createHandle } from './create-handle';
import { loadRows } from './load-rows';
import { watchStaticWinners } from './watch-static-winners';

/** The store of a collection in one injector, made on first use. */
export function openStore(source: CollectionSource, registry: StoreRegistry): CollectionStore {
  const { name } = source;
  const store =
    registry.stores.get(name) ?? registry.unready?.get(name) ?? createStore(source, registry);
  if (store.source !== source) checkSame(store, source);
  return store;
}

function createStore(source: CollectionSource, registry: StoreRegistry): CollectionStore {
  takeOverSnapshots(registry);
  watchStaticWinners(registry);
  const store = new CollectionStore(source, registry);
  store.handle = createHandle(store);
  store.references = () => referencedNames(store);
  loadRows(store, () => admit(store));
  return store;
}

/** Shows a store that has its starting rows, and gives it the data that has waited for it. */
function admit(store: CollectionStore): void {
  const { registry, source } = store;
  const { name } = source;
  registry.stores.set(name, store);
  store.mirror = keeperOf(registry)?.attach(store);
  const dump = registry.waiting?.get(name);
  if (dump) {
    registry.waiting?.delete(name);
    try {
      // It may have been restored before there was a collection to check it.
      checkDump(`collection "${name}"`, dump);
      store.prepare(dump)();
    } catch (error) {
      const aside = name + SET_ASIDE;
      registry.waiting?.set(aside, dump);
      warn(
        `The restored data does not fit collection "${name}", so snapshots keep it as "${aside}". ${(error as Error).message}`,
      );
    }
  }
  registry.changes.notify();
}

/** Collections open before the features start, and an initializer may use their rows by then. */
function keeperOf(registry: StoreRegistry): CollectionKeeper | undefined {
  const { injector } = registry;
  const feature = injector
    .get(MOCK_FEATURES)
    .flat()
    .find(({ name }) => name === PERSISTENCE);
  if (feature && !injector.get(MOCK_CONFIG).disabled)
    runInInjectionContext(injector, feature.start);
  return registry.keeper;
}

/** A lazy feature may build its definition anew on each visit, and that is the same collection. */
function checkSame(store: CollectionStore, source: CollectionSource): void {
  if (store.twins.has(source)) return;
  if (textOf(store.source) !== textOf(source)) {
    throw mockError(
      `Two different collections are named "${source.name}". Define it once and import that, or give one a "name" option.`,
    );
  }
  store.twins.add(source);
}

function textOf({ url, rows, options }: CollectionSource): string {
  return JSON.stringify(
    [url, rows, { ...options, schema: !!options.schema }],
    (_, value: unknown) => (typeof value === 'function' ? String(value) : value),
  );
}
