import type { MockRouteInfo, MockRouter } from 'ngx-mock-router';

/** A selection that has no effect, since the table lacks what it names. */
export interface Unmatched {
  /** Left out for the scenario. */
  readonly routeId?: string;
  /** Whether a lazy feature may yet bring the name. If not, it is stale. */
  readonly mayArrive: boolean;
  readonly message: string;
}

const MOST_NAMED = 20;

/** Reads signals. */
export function findUnmatched(router: MockRouter): Unmatched[] {
  const { scenario, routes } = router.snapshot({ data: false }).selections ?? {};
  const found: Unmatched[] = [];
  if (scenario !== undefined && !router.scenarios().includes(scenario)) {
    const message = `There is no scenario "${scenario}" so far. There are: ${list(router.scenarios())}.`;
    found.push({ mayArrive: true, message });
  }
  // Without a selection the table is not read, so that a hit costs nothing here.
  if (!routes) return found;

  const byId = new Map(router.routes().map((route) => [route.id, route]));
  for (const [routeId, { variant }] of Object.entries(routes)) {
    const route = byId.get(routeId);
    if (!route) {
      found.push({ routeId, mayArrive: true, message: `There is no route "${routeId}" so far.` });
    } else if (variant !== undefined && !hasVariant(route, variant)) {
      const known = list(route.variants.map(({ name }) => name));
      const message = `Route "${routeId}" has no variant "${variant}". It has: ${known}.`;
      found.push({ routeId, mayArrive: false, message });
    }
  }
  return found;
}

export function hasVariant({ variants }: MockRouteInfo, wanted: string): boolean {
  return variants.some(({ name, aliases }) => name === wanted || aliases?.includes(wanted));
}

function list(names: readonly string[]): string {
  return [...names.slice(0, MOST_NAMED), ...(names.length > MOST_NAMED ? ['…'] : [])].join(', ');
}
