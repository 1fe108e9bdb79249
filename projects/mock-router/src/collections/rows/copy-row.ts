import { mockError } from '../../contract/mock-error';
import { isRecord, type Row } from '../../state/check-rows';

/** Marks a `Date` in stored JSON, so that a handler finds a `Date` again after a reload. */
const DATE_TAG = '$mockDate';
const DEEPEST = 200;

export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** A deep, frozen copy: no change to a row can go past the storage, or reach the caller's data. */
export function freezeRow(row: Row): Row {
  return copy(row, true, 0) as Row;
}

/** A row as it is stored. `freezeRow()` reads it back. */
export function dumpRow(row: Row): Row {
  return copy(row, false, 0) as Row;
}

/** A spread would do, but one compiled for an older target takes `__proto__` for the prototype. */
export function mergeRows(...rows: Row[]): Row {
  const fields = {};
  for (const row of rows) for (const name of Object.keys(row)) set(fields, name, row[name]);
  return fields;
}

function set(fields: Record<string, unknown>, name: string, value: unknown): void {
  if (name !== '__proto__') fields[name] = value;
  else Object.defineProperty(fields, name, { value, enumerable: true, configurable: true });
}

function copy(value: unknown, isLive: boolean, depth: number): unknown {
  if (typeof value === 'bigint') {
    throw mockError(`A row holds ${value}n, which JSON cannot. Use a string or a number.`);
  }
  if (typeof value !== 'object' || value === null) return value;
  if (depth > DEEPEST) {
    throw mockError('A row contains itself, which JSON cannot. Refer to other rows by their ids.');
  }
  if (Array.isArray(value)) {
    const items = value.map((item) => copy(item, isLive, depth + 1));
    return isLive ? Object.freeze(items) : items;
  }
  if (!isRecord(value)) {
    if (isDate(value)) return isLive ? new Date(+value) : { [DATE_TAG]: value.toJSON() };
    return isLive ? value : JSON.parse(JSON.stringify(value));
  }
  if (depth && typeof value['toJSON'] === 'function') {
    return copy(value['toJSON'](), isLive, depth + 1);
  }
  if (depth && isLive && DATE_TAG in value && Object.keys(value).length === 1) {
    return new Date(String(value[DATE_TAG]));
  }
  const fields = {};
  for (const name of Object.keys(value)) set(fields, name, copy(value[name], isLive, depth + 1));
  return isLive ? Object.freeze(fields) : fields;
}
