import { check, unknownName } from '../contract/mock-error';
import type { MockRouteInfo } from '../contract/mock-route-info';
import { BUILT_IN_VARIANTS, findVariant } from '../state/compile-variants';
import type { MockState } from '../state/mock-state';
import type { RegisteredRoute } from '../state/registered-route';
import type { RouteRegistry } from '../state/route-registry';

const OWNER = 'The mock router';

/** A name means every route that has it. An entry of `routes()` means that route alone. */
export function routesNamed(
  { byId }: RouteRegistry,
  route: string | MockRouteInfo,
): RegisteredRoute[] {
  const name = typeof route === 'string' ? route : route?.id;
  const exact = byId.get(name);
  if (exact && name !== route) return [exact];
  const signature = String(name).replace(/^\S+/, (method) => method.toUpperCase());
  const routes = [...byId.values()].filter(
    (r) => r === exact || r.label === name || r.signature === signature,
  );
  if (!routes.length) throw unknownName(OWNER, 'route', name, [...byId.keys()]);
  return routes;
}

/** Those of the routes that have the variant. At least one must. */
export function routesWithVariant(routes: RegisteredRoute[], variant: string): RegisteredRoute[] {
  check(typeof variant === 'string', 'The variant', variant, 'its name as a string');
  const having = routes.filter(({ variants }) => findVariant(variants, variant));
  if (having.length) return having;
  const known = new Set(routes.flatMap(({ variants }) => variants.map(({ name }) => name)));
  throw unknownName(`Route "${routes[0].label}"`, 'variant', variant, [...known]);
}

/** The routes' own variant names, then the four that every route has. */
export function scenarioNames({ byId }: RouteRegistry): string[] {
  const own = [...byId.values()].flatMap(({ variants }) =>
    variants.filter(({ builtIn }) => !builtIn),
  );
  const names = [...own, ...BUILT_IN_VARIANTS].flatMap(({ name, aliases = [] }) => [
    name,
    ...aliases,
  ]);
  return [...new Set(['default', ...names])];
}

export function checkScenario(registry: RouteRegistry, name: string): void {
  check(typeof name === 'string', 'The scenario', name, 'its name as a string');
  const known = scenarioNames(registry);
  if (!known.includes(name)) throw unknownName(OWNER, 'scenario', name, known);
}

export function checkCookie({ presets }: MockState, label: string): void {
  if (!presets.has(label)) throw unknownName(OWNER, 'cookie preset', label, [...presets.keys()]);
}
