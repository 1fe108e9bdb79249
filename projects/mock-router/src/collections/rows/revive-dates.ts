import { isRecord, type Row } from '../../state/check-rows';
import { isDate } from './copy-row';
import { someAt } from './row-fields';

const ISO_DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d)?)?$/;

/** JSON sends a date as text. This makes it a `Date` again at each dotted path that holds dates. */
export function reviveDates(fields: Row, holdsDates: (path: string) => boolean): Row {
  const revive = (value: unknown, path: string): unknown => {
    if (Array.isArray(value)) return value.map((item) => revive(item, path));
    if (isRecord(value)) return reviveFields(value, `${path}.`);
    const isDateText =
      typeof value === 'string' && ISO_DATE.test(value) && !isNaN(Date.parse(value));
    return isDateText && holdsDates(path) ? new Date(value) : value;
  };
  const reviveFields = (record: Row, parent: string): Row =>
    Object.fromEntries(
      Object.entries(record).map(([name, value]) => [name, revive(value, parent + name)]),
    );
  return reviveFields(fields, '');
}

export function hasDateAt(row: Row | undefined, path: string): boolean {
  return someAt(row, path, (value) => [value].flat().some(isDate));
}
