import type { CollectionSource } from '../options/collection-source';
import type { MockRelation } from '../options/mock-relation';
import type { CollectionStore, StoreRegistry } from '../store/collection-store';
import { relationsOf, targetSource, targetStore } from './follow-relation';

/** A relation seen from neither side: a field of `child` holds the keys of `parent`. */
export interface Reference {
  readonly relation: MockRelation;
  readonly child: CollectionStore;
  readonly parent: CollectionStore;
}

type End = 'child' | 'parent';

/** An entry holds until a further collection is opened, which may bring relations of its own. */
const cache = /* @__PURE__ */ new WeakMap<
  CollectionStore,
  { count: number } & Partial<Record<End, Reference[]>>
>();

/** The references of which a store is one end, whichever end declares them. */
export function referencesOf(store: CollectionStore, as: End): Reference[] {
  const { stores, unready } = store.registry;
  const count = stores.size + (unready?.size ?? 0);
  const known = cache.get(store);
  const entry: NonNullable<typeof known> = known?.count === count ? known : { count };
  cache.set(store, entry);
  return (entry[as] ??= findReferences(store, as));
}

function findReferences(store: CollectionStore, as: End): Reference[] {
  const found: Reference[] = [];
  const owners = new Set([store, ...knownStores(store.registry)]);
  for (const owner of owners) {
    for (const [, relation] of relationsOf(owner.source)) {
      if (endsOf(owner.source, relation)[as].name !== store.source.name) continue;
      const target = targetStore(owner, relation);
      const [child, parent] = relation.kind === 'hasMany' ? [target, owner] : [owner, target];
      found.push({ relation, child, parent });
    }
  }
  return found;
}

/** For the panel: the collection that each key field leads to. It opens none. */
export function referencedNames({ source, registry }: CollectionStore): Record<string, string> {
  const entries = knownStores(registry).flatMap((owner) =>
    relationsOf(owner.source).flatMap(([, relation]) => {
      const { child, parent } = endsOf(owner.source, relation);
      return child.name === source.name ? [[relation.field, parent.name]] : [];
    }),
  );
  return Object.fromEntries(entries);
}

/** Opens every collection that a store's relations reach, in either direction. */
export function openRelated(store: CollectionStore): Set<CollectionStore> {
  const related = new Set([store]);
  for (const next of related) {
    for (const { child } of referencesOf(next, 'parent')) related.add(child);
    for (const { parent } of referencesOf(next, 'child')) related.add(parent);
  }
  for (const each of related) each.isLinked = true;
  return related;
}

function knownStores({ stores, unready }: StoreRegistry): CollectionStore[] {
  return [...stores.values(), ...(unready?.values() ?? [])];
}

function endsOf(owner: CollectionSource, relation: MockRelation): Record<End, CollectionSource> {
  const target = targetSource(relation);
  return relation.kind === 'hasMany'
    ? { child: target, parent: owner }
    : { child: owner, parent: target };
}
