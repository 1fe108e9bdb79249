import type { Row } from '../plan/api-data';
import { valueAt } from '../plan/pointer';
import type { Call } from './call';

/** The URL of a row: that of the operation which reads it, or else one below the request's. */
export function locationOf(
  { operation, request, store }: Call,
  resource: string,
  row: Row,
): string {
  const path = request.url.replace(/\/*(\?.*)?$/, '');
  for (const [label, read] of Object.entries(store.plan.operations)) {
    const { action, find, part, url } = read;
    if (action !== 'get' || read.resource !== resource || part || typeof find !== 'object')
      continue;
    const [start, ...params] = url.split('/:');
    if (params.join() !== find.param || start.includes('{')) continue;
    const id = find.field ? valueAt(row, find.field) : store.keyOf(resource, row);
    const root = path.split('/').slice(0, -operation.url.split('/').length);
    const end = label.endsWith('/') ? '/' : '';
    return [...root, start, encodeURIComponent(String(id))].join('/') + end;
  }
  return `${path}/${encodeURIComponent(store.keyOf(resource, row))}`;
}
