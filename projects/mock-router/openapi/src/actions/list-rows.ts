import { collection, type MockPage, type MockRequest } from 'ngx-mock-router';
import type { Row } from '../plan/api-data';
import { isRecord } from '../plan/is-record';
import type { Call, Outcome } from './call';
import { findScope, isInScope } from './locate';
import { pageSlots } from './page-slots';

const NO_PARAMS = { page: false, limit: false, sort: false, order: false, search: false } as const;

/** A page of the resource's collection, under this operation's names for the parameters. */
export function listRows(call: Call): Outcome {
  const { operation, resource, store, where } = call;
  const { params, defaults, filters } = operation.list ?? {};
  const scope = findScope(call);
  let outcome: Outcome = {};
  const { handlers } = collection('list', store.collections[resource], {
    params: { ...NO_PARAMS, ...params },
    defaults,
    filters: { '*': false, ...filters },
    ignore: ['empty', 'invalid'],
    ...((scope || where) && {
      where: (row: Row) => isInScope(call, resource, row, scope) && (!where || !!where(row)),
    }),
    envelope: (page: MockPage<Row>) => {
      outcome = { rows: page.items, slots: pageSlots(page, call.request.urlWithParams) };
    },
  });
  handlers.list(withBodyAsQuery(call), store.context);
  return outcome;
}

/** A list that is not paged: these values and no others. */
export function wholeList({ operation, request }: Call, items: readonly unknown[]): Outcome {
  const { page = 1, limit = null } = operation.list?.defaults ?? {};
  const total = items.length;
  const whole = { items, total, page, limit, offset: 0, pages: total ? 1 : 0 };
  return { values: items, slots: pageSlots(whole, request.urlWithParams) };
}

/** The distinct values of one field, the most used first. */
export function listValues(call: Call): Outcome {
  const { operation, resource, store } = call;
  const uses = new Map<unknown, number>();
  for (const value of store.rows(resource).data.flatMap((row) => row[operation.part ?? ''] ?? [])) {
    uses.set(value, (uses.get(value) ?? 0) + 1);
  }
  const values = [...uses].sort(([, a], [, b]) => b - a).map(([value]) => value);
  return wholeList(call, values);
}

/** A search that is POSTed has its parameters in the body. */
function withBodyAsQuery({ request, input: { body } }: Call): MockRequest {
  if (!isRecord(body)) return request;
  const searchParams = new URLSearchParams(request.searchParams);
  for (const [name, value] of Object.entries(body)) {
    for (const item of [value].flat()) {
      if (typeof item !== 'object') searchParams.append(name, String(item));
    }
  }
  return Object.create(request, { searchParams: { value: searchParams } });
}
