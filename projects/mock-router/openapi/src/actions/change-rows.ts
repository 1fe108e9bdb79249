import type { Row, Shape } from '../plan/api-data';
import { isRecord, own } from '../plan/is-record';
import { valueAt } from '../plan/pointer';
import { holds } from '../rows/store';
import { Writer } from '../rows/write-row';
import { resolveShape } from '../schemas/resolve-shape';
import type { Call, Outcome } from './call';
import { findRow, findRows, findScope, freeAddress, type Scope } from './locate';
import { locationOf } from './location-of';
import { sentFields } from './sent-fields';

/** @param address The key, where the URL gives it. */
export function createRows(call: Call, address?: Row): Outcome {
  const { operation, resource, input, store } = call;
  const scope = findScope(call);
  const via = scope?.parent.via;
  const isMany = via !== undefined && store.reference(resource, via)?.many;
  const fixed = via === undefined ? {} : { [via]: isMany ? [scope?.key] : scope?.key };
  const body = valueAt(input.body, operation.bodyAt);
  const rows = (Array.isArray(body) ? body.filter(isRecord) : [sentFields(call)]).map((fields) => {
    const row = new Writer(store).create(resource, fields, {
      ...fixed,
      ...address,
      ...passwordIn(call, fields),
    });
    if (scope?.parent.holds) tie(call, findScope(call) ?? scope, row, true);
    return row;
  });
  const [row] = rows;
  return { row, rows, slots: { location: row && locationOf(call, resource, row) } };
}

/** @param form What the request declares of the row. */
export function updateRow(call: Call, form?: Shape): Outcome {
  const { operation, resource, store } = call;
  const address = operation.upsert ? freeAddress(call) : undefined;
  if (address) return { ...createRows(call, address), isNew: true };
  const row = findRow(call);
  const set = Object.entries(operation.set ?? {}).map(([field, value]) => [
    field,
    value === 'toggle' ? !row[field] : value,
  ]);
  const sent = operation.part === undefined ? sentFields(call, row) : {};
  const fixed = { ...Object.fromEntries(set), ...partOf(call, row), ...passwordIn(call, sent) };
  // A form that leaves the password empty keeps it.
  const fields = Object.entries(sent).filter(([name, value]) => name !== 'password' || value);
  const body = { ...(operation.replace && leftOut(call, form)), ...Object.fromEntries(fields) };
  return { row: new Writer(store).update(resource, row, body, fixed) };
}

export function removeRow(call: Call): Outcome {
  const { operation, resource, store } = call;
  const { find } = operation;
  const rows = typeof find === 'object' && find.many ? findRows(call, find) : [findRow(call)];
  for (const row of rows) store.rows(resource).remove(store.keyOf(resource, row));
  return { row: rows[0] };
}

export function markRow(call: Call, isOn: boolean): Outcome {
  const { operation, resource, store } = call;
  const row = findRow(call);
  const field = operation.part ?? '';
  const marks = { [field]: listWith(row[field], store.userKey(), isOn) };
  return { row: store.rows(resource).update(store.keyOf(resource, row), marks) };
}

export function linkRow(call: Call, isOn: boolean): Outcome {
  const scope = findScope(call);
  const row = findRow(call, isOn ? { parent: {}, key: null } : scope);
  return { row: scope ? tie(call, scope, row, isOn) : row };
}

function tie({ resource, store }: Call, scope: Scope, row: Row, isOn: boolean): Row {
  const { via, holds: list, resource: parent } = scope.parent;
  const key = store.keyOf(resource, row);
  if (list !== undefined && parent !== undefined && scope.row) {
    const keys = store.reference(parent, list).many
      ? listWith(scope.row[list], key, isOn)
      : isOn
        ? key
        : null;
    store.rows(parent).update(store.keyOf(parent, scope.row), { [list]: keys });
  }
  if (via === undefined) return row;
  const isMany = store.reference(resource, via)?.many;
  const link = isMany ? listWith(row[via], scope.key, isOn) : isOn ? scope.key : null;
  return store.rows(resource).update(key, { [via]: link }) ?? row;
}

function passwordIn({ operation }: Call, sent: Row): Row {
  const password = own(sent, operation.credentials?.password ?? '');
  return password ? { password } : {};
}

function listWith(list: unknown, key: unknown, isOn: boolean): unknown[] {
  const others = [list ?? []].flat().filter((item) => !holds(item, key));
  return isOn ? [...others, key] : others;
}

function partOf({ operation: { part, bodyAt }, input }: Call, row: Row): Row {
  if (part === undefined) return {};
  const sent =
    valueAt(input.body, bodyAt) ?? own({ ...input.query, ...input.path }, part) ?? row[part];
  return { [part]: isRecord(sent) && isRecord(row[part]) ? { ...row[part], ...sent } : sent };
}

/** What a PUT makes of the plain fields that it may send. */
function leftOut({ resource, store }: Call, form?: Shape): Row {
  const { shapes, resources } = store.data;
  const { blank, hidden, shape } = resources[resource];
  const fields = Object.keys(resolveShape(form, shapes).properties ?? {}).filter(
    (name) =>
      !store.rule(resource, name) && !hidden.includes(name) && !shape.required?.includes(name),
  );
  return Object.fromEntries(fields.map((name) => [name, own(blank, name) ?? null]));
}
