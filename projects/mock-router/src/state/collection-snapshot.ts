import type { CollectionRegistry } from './collection-registry';

export function dumpCollections({ snapshots }: CollectionRegistry): Record<string, unknown> {
  return snapshots.dump();
}

export function prepareCollections(
  { snapshots }: CollectionRegistry,
  dumps: Readonly<Record<string, unknown>>,
): () => void {
  return snapshots.prepare(dumps);
}

export function resetCollections({ snapshots }: CollectionRegistry): void {
  snapshots.reset();
}
