import type { MockCollectionHandle } from '../../contract/mock-collection-handle';
import { check, mockError, show } from '../../contract/mock-error';
import { type Id, isId, isRecord, type Row } from '../../state/check-rows';
import { Page } from '../../state/page';
import { planRemoval } from '../relations/plan-removal';
import { freezeRow, mergeRows } from '../rows/copy-row';
import { isBlank } from '../rows/counted-id';
import type { CollectionStore } from '../store/collection-store';
import { saveJson } from './save-json';

type Filter = Row | ((row: Row) => unknown);

/** Closures, not methods, so that a handler may destructure them. */
export function createHandle(store: CollectionStore): MockCollectionHandle<Row> {
  const { name, key } = store.source;
  const of = ` of collection "${name}"`;
  const findById = (id: Id): Row | undefined => store.table.rows.get(String(id));
  const fieldsOf = (what: string, fields: unknown): Row => {
    check(isRecord(fields), what + of, fields, 'an object');
    return fields;
  };
  const testOf = (filter: Filter): ((row: Row) => unknown) =>
    typeof filter === 'function' ? (row) => filter(row) : equalTo(fieldsOf('A filter', filter));
  const candidatesFor = (filter: Filter): readonly Row[] => {
    const known = isRecord(filter) && Object.entries(filter).find(([, value]) => isId(value));
    return known ? store.table.rows.holding(known[0], String(known[1])) : store.data;
  };
  const where = (filter: Filter): Row[] => candidatesFor(filter).filter(testOf(filter));
  const merge = (row: Row, patch: unknown): Row =>
    freezeRow(mergeRows(row, fieldsOf('A patch', patch), { [key]: row[key] }));
  const update = (id: Id, patch: Row): Row | undefined => {
    const row = findById(id);
    return row && store.put(merge(row, patch));
  };

  return {
    get ready() {
      return store.loader?.load();
    },
    get data() {
      return store.data;
    },
    changes: store.changes.subject.asObservable(),
    findById,
    where,
    first: (filter) =>
      filter ? candidatesFor(filter).find(testOf(filter)) : store.table.rows.first(),
    count: (filter) => (filter ? where(filter).length : store.table.rows.size),
    has: (id) => !!findById(id),
    insert: (row) => {
      const given = fieldsOf('A new row', row)[key];
      const id = isBlank(given) ? store.newId(row) : given;
      check(isId(id), `The "${key}" of a new row${of}`, id, 'a string or a number');
      if (findById(id)) {
        throw mockError(
          `Collection "${name}" already has a row whose "${key}" is ${show(id)}. Use update(), or leave the "${key}" out.`,
        );
      }
      // The key comes first, as it does in most APIs, and wins over a blank one in the row.
      return store.put(freezeRow(mergeRows({ [key]: id }, row, { [key]: id })));
    },
    update,
    updateMany: (ids, patch) => {
      check(Array.isArray(ids), `The id list for updateMany()${of}`, ids, 'an array');
      return [...new Set(ids.map(findById))]
        .filter((row) => !!row)
        .map((row) => merge(row, typeof patch === 'function' ? patch(row) : patch))
        .map((row) => store.put(row));
    },
    patch: (id, fields, defaults) => {
      const given = Object.entries(fieldsOf('A patch', fields)).filter(([, v]) => v !== undefined);
      return update(id, mergeRows(Object.fromEntries(given), defaults ?? {}));
    },
    remove: (id) => {
      const row = findById(id);
      if (row) planRemoval(store, row)();
      return !!row;
    },
    replaceAll: (rows) => store.replaceAll(rows),
    clear: () => store.replaceAll([]),
    reset: () => store.prepare()(),
    save: (fileName = `${name.replace(/[^\p{L}\p{N}_-]+/gu, '-')}.json`) =>
      saveJson(store.registry.injector.get(Page).document, fileName, store.data),
  };
}

function equalTo(fields: Row): (row: Row) => boolean {
  const wanted = Object.entries(freezeRow(fields));
  return (row) =>
    wanted.every(([name, value]) =>
      Object.hasOwn(row, name) ? isEqual(row[name], value) : value === undefined,
    );
}

function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (!isRecord(a) || !isRecord(b)) return JSON.stringify(a) === JSON.stringify(b);
  return Object.keys({ ...a, ...b }).every((name) => isEqual(a[name], b[name]));
}
