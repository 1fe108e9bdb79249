import type { Row } from '../plan/api-data';
import { valueAt } from '../plan/pointer';
import type { Call } from './call';

/** The URL of a new row: that of the operation which reads it, or else one below the list's. */
export function locationOf({ operation, resource, request, store }: Call, row: Row): string {
  const path = request.url.replace(/\/*(\?.*)?$/, '');
  for (const read of Object.values(store.plan.operations)) {
    const { action, find, part, url } = read;
    if (action !== 'get' || read.resource !== resource || part || typeof find !== 'object')
      continue;
    const [start, ...params] = url.split('/:');
    if (params.join() !== find.param || start.includes('{')) continue;
    const id = find.field ? valueAt(row, find.field) : store.keyOf(resource, row);
    const root = path.split('/').slice(0, -operation.url.split('/').length);
    return [...root, start, encodeURIComponent(String(id))].join('/');
  }
  return `${path}/${encodeURIComponent(store.keyOf(resource, row))}`;
}
