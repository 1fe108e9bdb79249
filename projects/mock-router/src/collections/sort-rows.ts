import type { Row } from '../state/check-rows';
import { isDate } from './copy-row';
import { someAt } from './row-fields';

type SortValue = string | number | undefined;

/** Sorts by fields such as `['total', '-customer.name']`. Rows without a value come last. */
export function sortRows(rows: readonly Row[], fields: readonly string[]): Row[] {
  // A fixed locale, so that a test sees one order on every machine.
  const { compare } = new Intl.Collator('en');
  const columns = fields.map((field) => {
    const path = field.replace(/^[-+]/, '');
    return { sign: field[0] === '-' ? -1 : 1, values: rows.map((row) => valueAt(row, path)) };
  });
  const byColumns = (i: number, j: number): number => {
    for (const { sign, values } of columns) {
      const a = values[i];
      const b = values[j];
      if (a === b) continue;
      if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
      if (typeof a !== typeof b) return typeof a === 'number' ? -sign : sign;
      const order = typeof a === 'number' ? a - (b as number) : compare(a, b as string);
      if (order) return sign * order;
    }
    return 0;
  };
  return [...rows.keys()].sort(byColumns).map((i) => rows[i]);
}

function valueAt(row: Row, path: string): SortValue {
  let found: SortValue;
  someAt(row, path, (value) => {
    if (typeof value === 'string') found = value;
    else if (typeof value === 'number' || typeof value === 'boolean' || isDate(value)) {
      found = Number.isNaN(+value) ? undefined : +value;
    }
    return true;
  });
  return found;
}
