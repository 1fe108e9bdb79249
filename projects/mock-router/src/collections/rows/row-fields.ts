import { isRecord, type Row } from '../../state/check-rows';
import { isDate } from './copy-row';

/**
 * Whether `test` accepts a value at a dotted path. An array on the way stands for each of its
 * items. Only own fields count, so `__proto__` and `constructor` are names like any other.
 */
export function someAt(value: unknown, path: string, test: (value: unknown) => boolean): boolean {
  if (Array.isArray(value) && !/^\d+(\.|$)/.test(path)) {
    return value.some((item) => someAt(item, path, test));
  }
  if (typeof value !== 'object' || value === null) return false;
  const fields = value as Record<string, unknown>;
  if (Object.hasOwn(fields, path)) return test(fields[path]);
  const dot = path.indexOf('.');
  if (dot < 0) return false;
  const name = path.slice(0, dot);
  return Object.hasOwn(fields, name) && someAt(fields[name], path.slice(dot + 1), test);
}

/** The fields of a row that are named. */
export function pickFields(row: Row, isWanted: (name: string) => boolean): Row {
  return Object.fromEntries(Object.entries(row).filter(([name]) => isWanted(name)));
}

/** Whether two values are the same once they are sent. */
export function isSameJson(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** Compares a value with the text of a query, by the value's own type. */
export function equalsText(value: unknown, text: string): boolean {
  if (typeof value === 'string') return value === text;
  if (typeof value === 'number') return value === Number(text) && text.trim() !== '';
  if (typeof value === 'boolean' || value === null) return String(value) === text;
  if (Array.isArray(value)) return value.some((item) => equalsText(item, text));
  return isDate(value) && +value === Date.parse(text);
}

/** Whether any string or number in a value holds a lower-case text. */
export function containsText(value: unknown, text: string): boolean {
  if (typeof value === 'string') return value.toLowerCase().includes(text);
  if (typeof value === 'number') return String(value).includes(text);
  if (Array.isArray(value)) return value.some((item) => containsText(item, text));
  if (isRecord(value)) return containsText(Object.values(value), text);
  return isDate(value) && containsText(value.toJSON(), text);
}
