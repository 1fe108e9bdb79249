import { show } from '../../contract/mock-error';
import { isId, type Row } from '../../state/check-rows';
import { type Call, isOffered, offeredRows } from '../queries/call';
import { isBlank } from '../rows/counted-id';
import { refusal } from '../store/refusal';

/** The row that has an id at this url. A `single` url without an id has its first row. */
export function findRow(call: Call, id: unknown): Row | undefined {
  const { endpoint, store, scope } = call;
  const { rows } = store.table;
  if (endpoint.options.single === true) return (offeredRows(call) ?? rows).slice(0, 1)[0];
  if (!isId(id)) return undefined;
  const isHere = (row?: Row): boolean => !!row && scope.holds(row) && isOffered(call, row);
  if (endpoint.key !== store.source.key) return rows.holding(endpoint.key, String(id)).find(isHere);
  const row = rows.get(String(id));
  return isHere(row) ? row : undefined;
}

export function notFound({ endpoint }: Call, id: unknown): unknown {
  const { source, key, options } = endpoint;
  if (!isBlank(id)) return refusal(404, `"${source.name}" has no row whose ${key} is ${show(id)}.`);
  if (options.single) return refusal(404, `"${source.name}" has no row for this request.`);
  return refusal(400, `The request must give the "${key}" of a row.`);
}
