import { checkDump, type CollectionDump } from '../rows/collection-dump';
import type { StoreRegistry } from './collection-store';

/** Ends the name under which snapshots keep data that does not fit its collection. */
export const SET_ASIDE = ' (set aside)';

/** Has snapshots hold the open collections, and those that wait to be opened. Once is enough. */
export function takeOverSnapshots(registry: StoreRegistry): void {
  if (registry.waiting) return;
  const { stores } = registry;
  registry.waiting = copyOf(Object.entries(registry.snapshots.dump()));
  registry.snapshots = {
    dump: () =>
      Object.fromEntries([
        ...(registry.keeper?.dumpClosed() ?? []),
        ...copyOf(registry.waiting ?? []),
        ...Array.from(stores, ([name, store]) => [name, store.dump()]),
      ]),

    // A collection without a dump returns to its starting rows.
    prepare: (dumps) => {
      const rest = copyOf(Object.entries(dumps));
      rest.forEach((dump, name) => {
        if (!name.endsWith(SET_ASIDE)) checkDump(`collection "${name}" in the snapshot`, dump);
      });
      const steps: (() => void)[] = [];
      stores.forEach((store, name) => {
        steps.push(store.prepare(rest.get(name)));
        rest.delete(name);
      });
      return () => {
        steps.forEach((step) => step());
        registry.waiting = rest;
        registry.keeper?.replaceClosed(rest);
      };
    },

    // One by one, so that starting rows made from another collection find that one reset.
    reset: () => {
      registry.waiting = new Map();
      registry.keeper?.replaceClosed(new Map());
      stores.forEach((store) => store.prepare()());
    },
  };
}

function copyOf(dumps: Iterable<[string, unknown]>): Map<string, CollectionDump> {
  return new Map(JSON.parse(JSON.stringify([...dumps])));
}
