import { show } from '../../contract/mock-error';
import { decodeJson, encodeJson } from '../../encoding/base64-json';
import { isRecord, type Row } from '../../state/check-rows';
import { dumpRow, freezeRow } from '../rows/copy-row';
import { refusal } from '../store/refusal';
import type { Call } from './call';
import type { Order } from './sort-rows';

/**
 * A place beside a row, given by the values that the list is sorted on. So it stays where it is
 * when rows come and go, and when that row itself is changed or removed.
 */
interface Cursor {
  readonly id: string;
  readonly serial: number;
  /** By position, since an array would turn a missing value into `null`. */
  readonly values: Readonly<Record<number, unknown>>;
  /** Whether the page ends before the row. Otherwise it starts after it. */
  readonly before?: boolean;
}

export function cursorAt(call: Call, order: Order, row: Row, before?: boolean): string {
  return encodeJson(dumpRow({ ...placeOf(call, order, row), before }));
}

/** Where in the sorted rows a page starts, and how long it is at most. */
export function rangeAt(
  call: Call,
  order: Order,
  rows: readonly Row[],
  text: string,
  limit: number,
): [offset: number, length: number] {
  const { table } = call.store;
  const cursor = readCursor(call, order, text);
  // A reload numbers the rows anew, so the row's own number is better where it still exists.
  const serial = table.rows.serialOf(cursor.id) ?? cursor.serial;
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const row = rows[middle];
    const side =
      order.compare(order.valuesOf(row), cursor.values as unknown[]) ||
      (table.rows.serialOf(table.idOf(row)) ?? 0) - serial;
    if (side < 0 || (side === 0 && !cursor.before)) low = middle + 1;
    else high = middle;
  }
  return cursor.before ? [Math.max(0, low - limit), Math.min(low, limit)] : [low, limit];
}

function placeOf({ store: { table } }: Call, order: Order, row: Row): Cursor {
  const id = table.idOf(row);
  return { id, serial: table.rows.serialOf(id) ?? 0, values: { ...order.valuesOf(row) } };
}

function readCursor(call: Call, order: Order, text: string): Cursor {
  const row = call.store.table.rows.get(text);
  if (row) return placeOf(call, order, row);
  const cursor = decodeJson(text);
  if (isRecord(cursor) && isRecord(cursor['values']) && typeof cursor['serial'] === 'number') {
    return freezeRow(cursor) as unknown as Cursor;
  }
  throw refusal(400, `The cursor ${show(text)} is not known. Use one that a page has given.`);
}
