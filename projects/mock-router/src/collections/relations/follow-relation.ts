import type { CollectionReference } from '../../contract/collection-reference';
import type { Row } from '../../state/check-rows';
import { type CollectionSource, endpointOf, type Options } from '../options/collection-source';
import type { MockRelation } from '../options/mock-relation';
import { idsAt } from '../rows/field-index';
import type { CollectionStore } from '../store/collection-store';

export function relationsOf({ options }: CollectionSource): [string, MockRelation][] {
  return Object.entries(options.relations ?? {});
}

export function relationNamed(
  { options: { relations } }: CollectionSource,
  name: string,
): MockRelation | undefined {
  return relations && Object.hasOwn(relations, name) ? relations[name] : undefined;
}

/** The definition at the other end. It is known to exist once the collection is open. */
export function targetSource({ target }: MockRelation): CollectionSource {
  return endpointOf(target())?.source as CollectionSource;
}

/** A relation may name a second url of the rows, and then shows them as that url does. */
export function targetView({ target }: MockRelation): Options['view'] {
  return endpointOf(target())?.options.view;
}

export function targetStore(
  { registry }: CollectionStore,
  relation: MockRelation,
): CollectionStore {
  const definition = relation.target() as unknown as CollectionReference<Row>;
  return registry.open(definition) as CollectionStore;
}

/** The rows of `target` that a relation of `row` leads to. A key that leads nowhere gives none. */
export function relatedRows(
  { source }: CollectionStore,
  row: Row,
  { kind, field }: MockRelation,
  target: CollectionStore,
): Row[] {
  const { rows } = target.table;
  if (kind === 'hasMany') return rows.holding(field, String(row[source.key]));
  return idsAt(row, field)
    .map((id) => rows.get(id))
    .filter((related) => !!related);
}
