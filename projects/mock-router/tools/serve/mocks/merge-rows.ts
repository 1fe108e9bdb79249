import { isDeepStrictEqual } from 'node:util';

type Row = Record<string, unknown>;

/** A collection in a snapshot. */
export interface Dump {
  readonly key: string;
  readonly nextId?: number;
  readonly rows: readonly Row[];
}

/**
 * Does to the edited starting rows what the clients have done to the old ones. Where both have
 * changed one field, the edit wins, since its author expects to see it.
 */
export function mergeRows(before: Dump | undefined, live: Dump, edited: Dump | undefined): Dump {
  if (edited && edited.key !== live.key) return edited;
  if (!before || !edited || isDeepStrictEqual(before, edited)) return live;
  if (isDeepStrictEqual(before, live)) return edited;

  const { key } = live;
  const byId = ({ rows }: Dump): Map<string, Row> => new Map(rows.map((it) => [`${it[key]}`, it]));
  const [old, current, fresh] = [byId(before), byId(live), byId(edited)];
  let nextId = Math.max(live.nextId ?? 1, edited.nextId ?? 1);

  const rows = [...fresh].flatMap<Row>(([id, row]) => {
    const [was, is] = [old.get(id), current.get(id)];
    if (!was) return row;
    return is ? mergeFields(was, is, row) : [];
  });
  for (const [id, row] of current) {
    if (old.has(id) || isDeepStrictEqual(row, fresh.get(id))) continue;
    if (!fresh.has(id)) rows.push(row);
    // The edit has taken the id of a row that a client added.
    else if (typeof row[key] === 'number') rows.push({ ...row, [key]: nextId++ });
    else if (/^\d+$/.test(id)) rows.push({ ...row, [key]: String(nextId++) });
  }
  return { ...live, nextId, rows };
}

function mergeFields(was: Row, is: Row, edited: Row): Row {
  const names = new Set([...Object.keys(edited), ...Object.keys(is)]);
  return Object.fromEntries(
    [...names].flatMap((name) => {
      const from = isDeepStrictEqual(was[name], edited[name]) ? is : edited;
      return Object.hasOwn(from, name) ? [[name, from[name]]] : [];
    }),
  );
}
