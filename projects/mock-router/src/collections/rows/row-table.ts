import { checkRows, type Id, type Row } from '../../state/check-rows';
import type { CollectionDump } from './collection-dump';
import { dumpRow, freezeRow, mergeRows } from './copy-row';
import { numberIn } from './counted-id';
import { RowMap } from './row-map';

/** Rows by the text of their id, and what it takes never to make an id twice. */
export class RowTable {
  readonly rows = new RowMap();
  readonly usedIds = new Set<string>();
  nextId = 1;
  idLike?: Id;

  /** @param rows Checked and frozen. */
  constructor(
    readonly key: string,
    rows: Iterable<Row> = [],
  ) {
    for (const row of rows) this.put(row);
  }

  static fromDump({ key, rows, nextId = 1, idLike, usedIds = [] }: CollectionDump): RowTable {
    const table = new RowTable(key, rows.map(freezeRow));
    table.nextId = Math.max(table.nextId, nextId);
    table.idLike = idLike ?? table.idLike;
    for (const id of usedIds) table.usedIds.add(String(id));
    return table;
  }

  idOf(row: Row): string {
    return String(row[this.key]);
  }

  put(row: Row): void {
    const id = row[this.key] as Id;
    this.rows.set(String(id), row);
    this.idLike ??= id;
    const number = numberIn(id);
    if (number >= this.nextId) this.nextId = number + 1;
  }

  /** Keeps clear of the ids that another table has used. */
  inherit({ nextId, idLike, usedIds }: RowTable): this {
    this.nextId = Math.max(this.nextId, nextId);
    this.idLike ??= idLike;
    for (const id of usedIds) this.usedIds.add(id);
    return this;
  }

  dump(): CollectionDump {
    const { key, nextId, idLike, usedIds } = this;
    const rows = this.rows.values().map(dumpRow);
    return {
      key,
      nextId,
      ...(idLike !== rows[0]?.[key] && { idLike }),
      ...(usedIds.size > 0 && { usedIds: [...usedIds] }),
      rows,
    };
  }
}

/** Checks and copies the rows that a user gives. */
export function takeRows(name: string, key: string, rows: unknown): Row[] {
  checkRows(`collection "${name}"`, key, rows);
  return rows.map((row) =>
    freezeRow(Object.hasOwn(row, key) ? row : mergeRows({ [key]: row[key] }, row)),
  );
}
