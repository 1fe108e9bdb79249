import type { MockCollection } from '../contract/mock-collection';
import type { Row as AnyRow } from '../state/check-rows';
import { addResetCommand } from './dialects/in-memory-web-api';
import { makeEndpoint } from './make-endpoint';
import { openStore } from './opening/open-store';
import type { MockCollectionOptions, StartingRows } from './options/mock-collection-options';
import { checkRelations } from './relations/check-relations';
import type { Open } from './rest/rest-handlers';
import { restRoutes } from './rest/rest-routes';
import type { StoreRegistry } from './store/collection-store';

/** With no rows and no type argument, a row may have any fields. */
export function collection(
  url: string,
  rows: readonly [],
  options?: MockCollectionOptions<Record<string, unknown>>,
): MockCollection<Record<string, unknown>>;
/**
 * Rows that live as long as the app. Listed in `routes`, they get GET, POST, PUT, PATCH and DELETE
 * under `url`. Listed or not, `context.collection()` and `MockRouter.collection()` reach them.
 *
 * @param rows The starting rows, or another collection, to serve its rows at this url too.
 *
 * @example
 * const orders = collection<Order>('orders', [{ id: 1, userId: 7, status: 'paid' }]);
 * const ordersOfUser = collection('users/:userId/orders', orders);
 * provideMockRouter({ prefix: 'api', routes: [orders, ordersOfUser] });
 */
export function collection<Row extends object>(
  url: string,
  rows: StartingRows<Row> | MockCollection<Row>,
  options?: MockCollectionOptions<Row>,
): MockCollection<Row>;
export function collection(
  url: string,
  rows: unknown,
  options: MockCollectionOptions<AnyRow> = {},
): MockCollection<AnyRow> {
  const endpoint = makeEndpoint(url, rows, options);
  const { source } = endpoint;
  const started = new WeakSet<StoreRegistry>();
  const open: Open = (registry) => {
    if (!started.has(registry)) {
      checkRelations(endpoint);
      if (endpoint.options.dialect === 'in-memory-web-api') addResetCommand(registry);
      started.add(registry);
    }
    return openStore(source, registry);
  };
  const { handlers, routes } = restRoutes(endpoint, open);
  const ɵdefinition = { routes, open, endpoint };
  return { name: source.name, handlers, ɵdefinition };
}
