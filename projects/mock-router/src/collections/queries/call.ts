import type { MockContext } from '../../contract/mock-handler';
import type { MockRequest } from '../../contract/mock-request';
import type { Row } from '../../state/check-rows';
import type { Endpoint } from '../options/collection-source';
import { atOnce, type Presenter, presenterOf } from '../relations/present-row';
import type { Scope } from '../relations/scope';
import type { CollectionStore } from '../store/collection-store';

/** One request to one url of a collection. */
export interface Call {
  readonly endpoint: Endpoint;
  readonly store: CollectionStore;
  readonly scope: Scope;
  readonly request: MockRequest;
  readonly context: MockContext;
}

/** How rows are sent in this answer: with the `include` of the options, and that of the query. */
export function presenterFor({ endpoint, store, request, context }: Call): Presenter {
  const { include = [], params, view } = endpoint.options;
  const asked = [params?.include || []]
    .flat()
    .flatMap((name) => request.searchParams.getAll(name))
    .flatMap((list) => list.split(',').map((path) => path.trim()));
  return presenterOf(store, [...include, ...asked], view, request, context);
}

/** Whether the `where` option leaves a row to this request. */
export function isOffered({ endpoint, request, context }: Call, row: Row): boolean {
  const { where } = endpoint.options;
  return !where || atOnce('where', where(row, request, context));
}

/** The rows of this url, or nothing where that is all rows. */
export function offeredRows(call: Call): readonly Row[] | undefined {
  const rows = call.scope.rows();
  if (!call.endpoint.options.where) return rows;
  return (rows ?? call.store.data).filter((row) => isOffered(call, row));
}
