import type { MockRouteInfo } from '../contract/mock-route-info';
import type { MockState } from '../state/mock-state';
import type { RegisteredRoute } from '../state/registered-route';

/** Returns the same object as before for a route that has not changed. */
export function describeRoute(
  route: RegisteredRoute,
  state: MockState,
  hiddenBy?: string,
): MockRouteInfo {
  const { id, method, definition, variants, info } = route;
  const enabled = state.isEnabled(route);
  const variant = state.choiceFor(route).variant.name;
  const delay = state.selections.get(id)?.delay ?? null;
  const isSame = info?.enabled === enabled && info.variant === variant && info.delay === delay;
  if (isSame && info.hiddenBy === hiddenBy) return info;

  const { url, name, description } = definition;
  const conditions = route.conditions.map(({ needs }) => needs);
  const hits = Object.fromEntries(variants.map((v) => [v.name, route.hits.get(v.name) ?? 0]));
  return (route.info = {
    id,
    method,
    url,
    name,
    description,
    conditions,
    enabled,
    hiddenBy,
    variant,
    delay,
    variants,
    hits,
    definition,
  });
}
