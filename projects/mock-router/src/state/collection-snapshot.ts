import { checkDump, type CollectionDump } from './collection-dump';
import type { CollectionRegistry } from './collection-registry';

/** The data half of a snapshot: the open collections, and those that wait to be opened. */
export function dumpCollections({
  stores,
  waiting,
  keeper,
}: CollectionRegistry): Record<string, CollectionDump> {
  return Object.fromEntries([
    ...(keeper?.dumpClosed() ?? []),
    ...copyOf(waiting ?? []),
    ...Array.from(stores, ([name, store]) => [name, store.dump()]),
  ]);
}

/**
 * Checks every dump and returns the step that loads them all. A collection without a dump returns
 * to its starting rows.
 */
export function prepareCollections(
  registry: CollectionRegistry,
  dumps: Readonly<Record<string, unknown>>,
): () => void {
  const rest = copyOf(Object.entries(dumps));
  rest.forEach((dump, name) => checkDump(`collection "${name}" in the snapshot`, dump));
  const steps: (() => void)[] = [];
  registry.stores.forEach((store, name) => {
    steps.push(store.prepare(rest.get(name)));
    rest.delete(name);
  });
  return () => {
    steps.forEach((step) => step());
    registry.waiting = rest;
    registry.keeper?.replaceClosed(rest);
  };
}

/** One by one, so that starting rows made from another collection find that one reset. */
export function resetCollections(registry: CollectionRegistry): void {
  registry.waiting = undefined;
  registry.keeper?.replaceClosed(new Map());
  registry.stores.forEach((store) => store.prepare()());
}

function copyOf(dumps: Iterable<[string, unknown]>): Map<string, CollectionDump> {
  return new Map(JSON.parse(JSON.stringify([...dumps])));
}
