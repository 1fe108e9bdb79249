import type { MockCollection } from '../contract/mock-collection';
import { check } from '../contract/mock-error';
import { parsePattern } from '../routing/parse-pattern';
import { REST } from '../routing/segment';
import type { Row as AnyRow } from '../state/check-rows';
import { checkOptions, type MockCollectionOptions, type StartingRows } from './collection-options';
import type { CollectionSource, StoreRegistry } from './collection-store';
import { openStore } from './open-store';
import { restHandlers } from './rest-handlers';
import { restRoutes } from './rest-routes';
import { takeRows } from './row-table';
import { Scope } from './scope';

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
 * @example
 * const orders = collection<Order>('orders', [{ id: 1, status: 'paid' }]);
 * provideMockRouter({ prefix: 'api', routes: [orders] });
 */
export function collection<Row extends object>(
  url: string,
  rows: StartingRows<Row>,
  options?: MockCollectionOptions<Row>,
): MockCollection<Row>;
export function collection(
  url: string,
  rows: StartingRows<AnyRow>,
  options: MockCollectionOptions<AnyRow> = {},
): MockCollection<AnyRow> {
  const what = 'The url of a collection';
  check(url && typeof url === 'string', what, url, 'a path such as "orders"');
  checkOptions(url, options as MockCollectionOptions<never>);
  const { segments, names, search } = parsePattern(url, what);
  const isPlain = !search && segments.every(({ kind }) => kind !== REST);
  check(isPlain, what, url, 'a path without "**" or a query');

  const { key = 'id', name = url.replace(/^\/+|\/+$/g, '') } = options;
  const idParam = /^[\p{L}\p{N}_$-]+$/u.test(key) ? key : 'id';
  const scope = new Scope(names);
  check(
    !scope.names.includes(idParam),
    what,
    url,
    `the name of the rows' own field, such as ":userId", since ":${idParam}" is their key`,
  );

  const starting = typeof rows === 'function' ? rows : takeRows(name, key, rows);
  const source: CollectionSource = { name, url, key, rows: starting, options };
  const handlers = restHandlers(source, scope, idParam);
  return {
    name,
    handlers,
    ɵdefinition: {
      routes: restRoutes(source, handlers, idParam),
      open: (registry: StoreRegistry) => openStore(source, registry),
    },
  };
}
