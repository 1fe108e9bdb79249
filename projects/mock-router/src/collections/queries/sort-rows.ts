import type { Row } from '../../state/check-rows';
import { relationNamed } from '../relations/follow-relation';
import { isDate } from '../rows/copy-row';
import type { Call } from './call';
import { readerOf } from './read-field';
import type { Sort } from './read-query';

/** The order of a list. Rows that it ranks alike stay in the order they were added. */
export interface Order {
  valuesOf(row: Row): unknown[];
  compare(a: readonly unknown[], b: readonly unknown[]): number;
}

export function orderOf(call: Call, sort: Sort): Order {
  const { compare } = call.endpoint.options;
  const readers = sort.map(({ field }) => {
    const read = readerOf(call, field);
    if (!read) call.store.fields.warnOfMissing(field, 'the list is not sorted by it');
    return read;
  });
  let collator: Intl.Collator | undefined;
  const ascending = (a: unknown, b: unknown, sign: number): number => {
    // Rows without a value come last, in either direction.
    if (a === undefined || b === undefined) return a === undefined ? sign : -sign;
    if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
    if (typeof a === 'number') return a - (b as number);
    // A fixed locale, so that a test sees one order on every machine.
    return (collator ??= new Intl.Collator('en')).compare(a as string, b as string);
  };
  return {
    valuesOf: (row) =>
      readers.map((read) => {
        let found: unknown;
        read?.(row, (value) => {
          found = compare ? value : sortValue(value);
          return true;
        });
        return found;
      }),
    compare: (a, b) => {
      for (let i = 0; i < sort.length; i++) {
        if (a[i] === b[i]) continue;
        const { field, descending } = sort[i];
        const sign = descending ? -1 : 1;
        const order = compare ? compare(a[i], b[i], field) : ascending(a[i], b[i], sign);
        if (order) return sign * order;
      }
      return 0;
    },
  };
}

/** The last order of an array of rows. A store keeps its array until the rows change. */
const sorted = /* @__PURE__ */ new WeakMap<readonly Row[], { by: unknown[]; rows: Row[] }>();

export function sortRows(call: Call, rows: readonly Row[], sort: Sort, order: Order): Row[] {
  const { store, endpoint } = call;
  const by = [JSON.stringify(sort), endpoint.options.compare];
  const last = sorted.get(rows);
  if (last?.by.every((part, i) => part === by[i])) return last.rows;

  const values = rows.map((row) => order.valuesOf(row));
  const result = [...rows.keys()]
    .sort((i, j) => order.compare(values[i], values[j]))
    .map((i) => rows[i]);
  // A related or a computed field can change while these rows do not.
  const isStable = sort.every(
    ({ field }) => !relationNamed(store.source, field.split('.')[0]) && store.fields.has(field),
  );
  if (isStable) sorted.set(rows, { by, rows: result });
  return result;
}

function sortValue(value: unknown): string | number | undefined {
  if (typeof value === 'string') return value;
  const isNumeric = typeof value === 'number' || typeof value === 'boolean' || isDate(value);
  return isNumeric && !Number.isNaN(+value) ? +value : undefined;
}
