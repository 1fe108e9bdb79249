import { check, mockError, show } from '../contract/mock-error';

export type Id = string | number;
export type Row = Readonly<Record<string, unknown>>;

/** An object of fields, as against an array, a date or a file. */
export function isRecord(value: unknown): value is Row {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function isId(value: unknown): value is Id {
  return typeof value === 'string' ? value !== '' : Number.isFinite(value);
}

/** Refuses rows that a URL could not tell apart. `owner` names them in an error. */
export function checkRows(owner: string, key: string, rows: unknown): asserts rows is Row[] {
  check(Array.isArray(rows), `The row list of ${owner}`, rows, 'an array of objects');
  const seen = new Map<string, number>();
  for (const [i, row] of (rows as unknown[]).entries()) {
    const id = isRecord(row) ? row[key] : undefined;
    const twin = isId(id) ? seen.get(String(id)) : undefined;
    if (!isId(id) || twin !== undefined) {
      const what = `rows[${i}] of ${owner}`;
      check(isRecord(row), what, row, 'an object');
      check(
        isId(id),
        `The "${key}" in ${what}`,
        id,
        'a string or a number, or set the "key" option',
      );
      throw mockError(
        `${what} has the duplicate "${key}" ${show(id)}, as rows[${twin}] has. Give each row its own.`,
      );
    }
    seen.set(String(id), i);
  }
}
