import { type ConfigProblem, fault, isRecord, refusal } from '../config/rule';

/** The entries of a db that hold data. */
export function tablesOf(db: Record<string, unknown>): [string, unknown][] {
  return Object.entries(db).filter(([name]) => name !== '$schema');
}

/** Whether a value becomes a collection. Any other list is served as it is. */
export function isRows(value: unknown): value is Record<string, unknown>[] {
  return Array.isArray(value) && value.every(isRecord);
}

/** Lists all that is wrong with a db. `keyOf` gives the field that identifies a table's rows. */
export function checkDb(db: unknown, keyOf: (name: string) => string): ConfigProblem[] {
  if (!isRecord(db)) return [refusal(db, [], 'an object such as { "posts": [] }')];
  return tablesOf(db).flatMap(([name, value]) => {
    if (name.split('/').some((part) => /^\.{0,2}$/.test(part))) {
      return { ...fault([name], 'cannot be a URL. Use a name such as "posts".'), isKey: true };
    }
    if (isRecord(value)) return [];
    if (!Array.isArray(value)) return refusal(value, [name], 'an array of rows, or one object');
    return value.some(isRecord) ? checkRows(name, value, keyOf(name)) : [];
  });
}

function checkRows(name: string, rows: unknown[], key: string): ConfigProblem[] {
  const seen = new Map<string, number>();
  return rows.flatMap((row, i) => {
    if (!isRecord(row)) return refusal(row, [name, i], 'an object, as the other rows are');
    const id = row[key];
    if (id == null) return [];
    if (!Number.isFinite(id) && !(id && typeof id === 'string')) {
      return refusal(id, [name, i, key], 'a number or a string, or leave it out');
    }
    const twin = seen.get(String(id));
    seen.set(String(id), twin ?? i);
    const predicate = `is ${JSON.stringify(id)}, as in row ${twin}. Give each row its own.`;
    return twin === undefined ? [] : fault([name, i, key], predicate);
  });
}
