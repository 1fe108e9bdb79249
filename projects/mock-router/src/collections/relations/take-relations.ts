import { show } from '../../contract/mock-error';
import { invalid } from '../../replies/parse-request';
import { isId, isRecord, type Row } from '../../state/check-rows';
import type { MockRelation } from '../options/mock-relation';
import { isBlank } from '../rows/counted-id';
import { mergeRows } from '../rows/copy-row';
import { idsAt } from '../rows/field-index';
import { pickFields } from '../rows/row-fields';
import type { CollectionStore } from '../store/collection-store';
import { relatedRows, relationNamed, relationsOf, targetStore } from './follow-relation';
import { referencesOf } from './references';

/**
 * A body without its embedded rows, and with the keys that they stand for.
 *
 * @param previous The row that it changes, or for a new row the fields that the server supplies.
 */
export function takeRelations(store: CollectionStore, body: Row, previous: Row): Row {
  const { source } = store;
  if (!source.options.relations) return body;
  let fields = pickFields(body, (name) => !relationNamed(source, name)?.enforce);
  for (const [name, relation] of relationsOf(source)) {
    if (!relation.enforce || relation.kind === 'hasMany' || !Object.hasOwn(body, name)) continue;
    const { field } = relation;
    const target = targetStore(store, relation);
    const keys = keysIn(name, body[name], relation, target);
    // An app edits either the key or the embedded row, and sends the other back as it was read.
    const read = relatedRows(store, previous, relation, target);
    const isAsRead = String(keys) === String(read.map((row) => row[target.source.key]));
    const isKnown = Object.hasOwn(fields, field) || Object.hasOwn(previous, field);
    if (isKnown && (!keys || isAsRead)) continue;
    if (!keys) throw refuse(name, `Give the "${target.source.key}" of the related row.`);
    fields = mergeRows(fields, {
      [field]: relation.kind === 'belongsTo' ? (keys[0] ?? null) : keys,
    });
  }
  return fields;
}

/** Refuses a new key that leads nowhere, and gives the others the type that their rows have. */
export function checkKeys(store: CollectionStore, row: Row, previous?: Row): Row {
  for (const { relation, parent } of referencesOf(store, 'child')) {
    const { field, enforce, kind } = relation;
    const value = row[field];
    if (!enforce || value == null) continue;
    if (kind !== 'hasMany') checkShape(field, value, relation);
    const { name, key } = parent.source;
    const keyOf = (id: unknown): unknown => {
      const found = isId(id) && parent.table.rows.get(String(id));
      if (found) return found[key];
      const isItself = parent === store && id === row[key];
      if (isItself || idsAt(previous, field).includes(String(id))) return id;
      throw refuse(field, `"${name}" has no row whose ${key} is ${show(id)}.`);
    };
    const keys = Array.isArray(value) ? value.map(keyOf) : isBlank(value) ? null : keyOf(value);
    row = mergeRows(row, { [field]: keys });
  }
  return row;
}

/** Nothing where an embedded row lacks its key, as one does whose view hides it. */
function keysIn(
  name: string,
  value: unknown,
  relation: MockRelation,
  target: CollectionStore,
): unknown[] | undefined {
  if (isBlank(value)) return [];
  checkShape(name, value, relation);
  const keys = [value].flat().map((item) => (isRecord(item) ? item[target.source.key] : item));
  if (keys.includes(undefined)) return undefined;
  return keys.filter((key) => !isBlank(key));
}

function checkShape(path: string, value: unknown, { kind }: MockRelation): void {
  const isMany = kind === 'belongsToMany';
  if (Array.isArray(value) === isMany) return;
  throw refuse(path, isMany ? 'Give a list.' : 'Give one value, not a list.');
}

function refuse(path: string, message: string): unknown {
  return invalid([{ in: 'body', path, message }]);
}
