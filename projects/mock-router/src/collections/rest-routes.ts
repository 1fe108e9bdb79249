import type { MockCollectionAction } from '../contract/mock-collection';
import type { MockHandler } from '../contract/mock-handler';
import type { MockMethod } from '../contract/mock-method';
import type { MockRoute } from '../contract/mock-route';
import type { CollectionSource } from './collection-store';
import { listRows } from './list-rows';

/** The six routes of a collection, with what its options add to them. */
export function restRoutes(
  { url, options }: CollectionSource,
  handlers: Record<MockCollectionAction, MockHandler>,
  idParam: string,
): MockRoute[] {
  const itemUrl = `${url.replace(/\/+$/, '')}/:${idParam}`;
  const empty: MockHandler = ({ searchParams }) => listRows([], () => false, searchParams, options);
  const table: [MockCollectionAction, MockMethod, string][] = [
    ['list', 'GET', url],
    ['get', 'GET', itemUrl],
    ['create', 'POST', url],
    ['replace', 'PUT', itemUrl],
    ['update', 'PATCH', itemUrl],
    ['remove', 'DELETE', itemUrl],
  ];
  return table.flatMap(([action, method, url]) => {
    const given = options.routes?.[action];
    const own = typeof given === 'function' ? given(handlers[action]) : given;
    if (own === false) return [];
    const variants = action === 'list' ? { empty, ...own?.variants } : own?.variants;
    return { handler: handlers[action], delay: options.delay, ...own, url, method, variants };
  });
}
