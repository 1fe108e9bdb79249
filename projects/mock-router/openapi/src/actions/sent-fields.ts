import type { Row } from '../plan/api-data';
import { isRecord } from '../plan/is-record';
import { valueAt, withValueAt } from '../plan/pointer';
import type { Call } from './call';

/** The fields that a request sends for one row: in its body, as a JSON Patch, and in its query. */
export function sentFields({ input, operation }: Call, row: Row = {}): Row {
  const body = valueAt(input.body, operation.bodyAt);
  if (Array.isArray(body)) return patched(row, body.filter(isRecord));
  return { ...input.query, ...(isRecord(body) && body) };
}

/** Applies the steps of a JSON Patch that add, replace or remove a field. */
function patched(row: Row, steps: Row[]): Row {
  let fields: Row = {};
  for (const { op, path, value } of steps) {
    if (!/^(add|replace|remove)$/.test(String(op))) continue;
    const pointer = String(path).replace(/^\//, '');
    const [name, step] = pointer.split('/');
    const current = valueAt({ ...row, ...fields }, name);
    const next =
      Array.isArray(current) && step !== undefined
        ? { [name]: patchedList(current, String(op), step, value) }
        : withValueAt({ [name]: current }, pointer, op === 'remove' ? null : value);
    fields = { ...fields, ...(next as Row) };
  }
  return fields;
}

function patchedList(list: unknown[], op: string, step: string, value: unknown): unknown[] {
  const at = step === '-' ? list.length : Number(step);
  const added = op === 'remove' ? [] : [value];
  return [...list.slice(0, at), ...added, ...list.slice(op === 'add' ? at : at + 1)];
}
