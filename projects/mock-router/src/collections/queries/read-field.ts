import type { Row } from '../../state/check-rows';
import { relatedRows, relationNamed, targetStore, targetView } from '../relations/follow-relation';
import { presenterOf } from '../relations/present-row';
import { someAt } from '../rows/row-fields';
import type { CollectionStore } from '../store/collection-store';
import type { Call } from './call';

/** Whether `test` accepts one of the values that a row has at some path. */
export type FieldReader = (row: Row, test: (value: unknown) => boolean) => boolean;

export function storedField(path: string): FieldReader {
  return (row, test) => someAt(row, path, test);
}

/** Reads a dotted path: through a relation, as stored, or as the view computes it. */
export function readerOf(
  call: Call,
  path: string,
  store: CollectionStore = call.store,
  { view, include = [] } = call.endpoint.options,
): FieldReader | undefined {
  const [head, ...rest] = path.split('.');
  const relation = relationNamed(store.source, head);
  const isStored = (): boolean => store.fields.has(path);
  if (relation && !((!rest.length || !relation.enforce) && isStored())) {
    const target = targetStore(store, relation);
    const { key } = target.source;
    const inner = readerOf(call, rest.join('.') || key, target, { view: targetView(relation) });
    if (!inner) return target.table.rows.size ? undefined : () => false;
    return (row, test) =>
      relatedRows(store, row, relation, target).some((related) => inner(related, test));
  }
  if (isStored()) return storedField(path);

  const sample = view && store.table.rows.first();
  if (!sample) return undefined;
  const present = presenterOf(store, include, view, call.request, call.context);
  const read: FieldReader = (row, test) => someAt(present(row), path, test);
  return read(sample, () => true) ? read : undefined;
}
