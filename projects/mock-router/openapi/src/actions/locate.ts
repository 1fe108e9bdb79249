import type { Row } from '../plan/api-data';
import { isRecord, own } from '../plan/is-record';
import type { Address, Parent } from '../plan/operation-plan';
import { valueAt } from '../plan/pointer';
import { Refusal } from '../rows/refusal';
import { holds } from '../rows/store';
import type { Call } from './call';

/** The row that the path names last before the operation's own. */
export interface Scope {
  readonly parent: Parent;
  readonly row?: Row;
  /** What the field `parent.via` of a row in this scope holds. */
  readonly key: unknown;
}

/** Finds each row that the path leads through, and gives the last. One that is not there is a 404. */
export function findScope(call: Call): Scope | undefined {
  let scope: Scope | undefined;
  for (const parent of call.operation.parents ?? []) {
    const { resource, find } = parent;
    if (resource === undefined) {
      scope = {
        parent,
        key: typeof find === 'object' ? sentFor(call, find) : call.store.userKey(),
      };
    } else {
      const row = findIn(call, resource, find, scope);
      scope = { parent, row, key: call.store.keyOf(resource, row) };
    }
  }
  return scope;
}

/** The row that the operation is about, or a 404. */
export function findRow(call: Call, scope = findScope(call)): Row {
  return findIn(call, call.resource, call.operation.find, scope);
}

/** The rows that a request names in a list. Those that are not there are left out. */
export function findRows(call: Call, find: Address): Row[] {
  const scope = findScope(call);
  const sent = [sentFor(call, find) ?? []].flat();
  const values = find.in === 'body' ? sent : sent.flatMap((it) => String(it).split(','));
  return values
    .map((value) => lookUp(call, call.resource, find, value, scope))
    .filter((it) => it !== undefined);
}

/** The field and the value that a request names its row by, where no row has that value. */
export function freeAddress(call: Call): Row | undefined {
  const { resource, operation, store } = call;
  const { find } = operation;
  if (typeof find !== 'object') return undefined;
  const sent = sentFor(call, find);
  if (sent === null || lookUp(call, resource, find, sent)) return undefined;
  const { sampleKey } = store.data.resources[resource];
  const isNumber = !find.field && typeof sampleKey === 'number' && Number.isSafeInteger(+`${sent}`);
  return { [find.field ?? store.plan.resources[resource].key]: isNumber ? Number(sent) : sent };
}

export function isInScope({ store }: Call, resource: string, row: Row, scope?: Scope): boolean {
  const { via, holds: list } = scope?.parent ?? {};
  if (via !== undefined) return holds(row[via], scope?.key);
  return list === undefined || holds(scope?.row?.[list], store.keyOf(resource, row));
}

function findIn(call: Call, resource: string, find?: Address | 'user', scope?: Scope): Row {
  const { store } = call;
  const fits = (row: Row): boolean => isInScope(call, resource, row, scope);
  if (typeof find !== 'object') {
    const row = find ? store.user() : store.rows(resource).first(fits);
    if (row) return row;
    throw new Refusal([find ? 401 : 404], `"${resource}" has no rows.`);
  }
  const sent = sentFor(call, find);
  // Some generators mark no parameter as required, so a request may name no row.
  if (sent === null && find.in) {
    if (call.request.method === 'GET') return findIn(call, resource, undefined, scope);
    const issue = { in: find.in, path: find.param, message: 'is required' };
    throw new Refusal([400, 422], `${issue.path} ${issue.message}.`, [issue]);
  }
  const row = lookUp(call, resource, find, sent, scope);
  if (row) return row;
  const name = find.field ?? store.plan.resources[resource].key;
  throw new Refusal([404], `"${resource}" has no row whose ${name} is ${JSON.stringify(sent)}.`);
}

function lookUp(
  call: Call,
  resource: string,
  { field }: Address,
  sent: unknown,
  scope?: Scope,
): Row | undefined {
  const { store } = call;
  const fits = (row: Row): boolean => isInScope(call, resource, row, scope);
  const row = field
    ? store.rows(resource).first((it) => holds(valueAt(it, field), sent) && fits(it))
    : store.find(resource, sent);
  return row && fits(row) ? row : undefined;
}

function sentFor({ input, operation }: Call, { param, in: part }: Address): unknown {
  const values = part === 'body' ? valueAt(input.body, operation.bodyAt) : input[part ?? 'path'];
  if (!param) return values ?? null;
  return isRecord(values) ? (own(values, param) ?? null) : null;
}
