import { mockError } from '../../contract/mock-error';
import type { MockContext } from '../../contract/mock-handler';
import type { MockRequest } from '../../contract/mock-request';
import { isPending } from '../../replies/parse-request';
import type { Row } from '../../state/check-rows';
import type { Options } from '../options/collection-source';
import { mergeRows } from '../rows/copy-row';
import type { CollectionStore } from '../store/collection-store';
import { relatedRows, relationNamed, targetStore, targetView } from './follow-relation';

/** Gives a stored row as it is sent. */
export type Presenter = (row: Row) => unknown;

/** Embeds what `include` names and applies the view. An embedded row gets its own collection's. */
export function presenterOf(
  store: CollectionStore,
  include: readonly string[],
  view: Options['view'],
  request: MockRequest,
  context: MockContext,
): Presenter {
  const embeds = [...new Set(include.map((path) => path.split('.')[0]))].flatMap((name) => {
    const relation = relationNamed(store.source, name);
    if (!relation) return [];
    const target = targetStore(store, relation);
    const { fields } = relation.kind === 'hasMany' ? target : store;
    if (!fields.has(relation.field)) {
      const remedy = 'Name the field that holds the key, or give a starting row that field';
      fields.warnOfMissing(relation.field, `relation "${name}" embeds nothing. ${remedy}`);
    }
    const deeper = include
      .filter((path) => path.startsWith(`${name}.`))
      .map((path) => path.slice(name.length + 1));
    const present = presenterOf(target, deeper, targetView(relation), request, context);
    return (row: Row): Row => {
      const shown = relatedRows(store, row, relation, target).map((each) => present(each));
      return { [name]: relation.kind === 'belongsTo' ? (shown[0] ?? null) : shown };
    };
  });
  return (row) => {
    const whole = embeds.length ? mergeRows(row, ...embeds.map((embed) => embed(row))) : row;
    return view ? atOnce('view', view(whole, request, context)) : whole;
  };
}

/** A promise would pass for a true value, or be sent as `{}`. */
export function atOnce<Value>(option: string, value: Value): Value {
  if (!isPending(value)) return value;
  throw mockError(
    `"${option}" of a collection gave a Promise. Give the value, or await in "before".`,
  );
}
