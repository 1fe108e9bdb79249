import { check } from '../../contract/mock-error';
import type { MockHandler } from '../../contract/mock-handler';
import type { MockRequest } from '../../contract/mock-request';
import type { MockRoute } from '../../contract/mock-route';
import type { MockRoutes } from '../../contract/mock-routes';

/** Copies of routes and collections in which `admit` runs before each handler and variant. */
export function guardRoutes(
  routes: Readonly<MockRoutes>,
  admit: (request: MockRequest) => void,
): MockRoutes {
  const guard = (handler: MockHandler): MockHandler => {
    // The route table refuses it with a better message than a call would give.
    if (typeof handler !== 'function') return handler;
    const guarded: MockHandler = (request, context) => {
      admit(request);
      return handler(request, context);
    };
    // The route table knows a lazy feature's second visit by the source of its handlers.
    guarded.toString = () => `guarded ${handler}`;
    return guarded;
  };
  const guardRoute = (route: MockRoute): MockRoute => {
    const variants = Object.entries(route.variants ?? {}).map(([name, variant]) => [
      name,
      typeof variant === 'function'
        ? guard(variant)
        : { ...variant, handler: guard(variant?.handler) },
    ]);
    return { ...route, handler: guard(route.handler), variants: Object.fromEntries(variants) };
  };
  const guardItem = (item: MockRoutes[number]): MockRoutes[number] => {
    check(
      item && typeof item === 'object',
      'An entry for guard()',
      item,
      'a route or a collection',
    );
    if (Array.isArray(item)) return item.map(guardItem);
    if (!('ɵdefinition' in item)) return guardRoute(item as MockRoute);
    const { ɵdefinition } = item;
    return { ...item, ɵdefinition: { ...ɵdefinition, routes: ɵdefinition.routes.map(guardRoute) } };
  };
  return [routes].flat().map(guardItem);
}
