import type { EnvironmentInjector } from '@angular/core';
import type { MockRoute } from '../contract/mock-route';
import type { MockRouteInfo } from '../contract/mock-route-info';
import type { RouteContract } from '../contract/route-contract';
import { type CompiledRoute, compileRoute } from '../routing/compile-route';
import { compileVariants, type Variant } from './compile-variants';

/** Among equals, a route added at run time goes first, and a generated one last. */
export const ADDED = -2;
export const DECLARED = 0;
export const GENERATED = 1;

export interface CheckedRoute extends CompiledRoute {
  readonly variants: readonly Variant[];
  readonly contract?: RouteContract;
}

export interface RegisteredRoute extends CheckedRoute {
  /** Its label, with ` #2` and so on behind it where another route has the same. */
  readonly id: string;
  /** The live injectors that declared it, newest first, and last the router's own. */
  injectors: EnvironmentInjector[];
  readonly hits: Map<string, number>;
  /** What `routes()` last said of it. */
  info?: MockRouteInfo;
  /** The routes that hide it while they are on, and the version of the table that had them. */
  shadows?: [version: number, routes: RegisteredRoute[]];
}

export function checkRoute(
  definition: MockRoute & { ɵcontract?: RouteContract },
  tier: number,
  order: number,
): CheckedRoute {
  const contract = definition.ɵcontract;
  const route = compileRoute(definition, contract ? tier | GENERATED : tier, order);
  return {
    ...route,
    contract,
    variants: compileVariants(definition, ` of route "${route.label}"`),
  };
}

/** Whether a later visit to a feature brings the same route, also where it built its objects anew. */
export function isTwin(a: CheckedRoute, b: CheckedRoute): boolean {
  return a.definition === b.definition || sourceOf(a) === sourceOf(b);
}

function sourceOf({ label, definition, conditions, variants }: CheckedRoute): string {
  const { handler, when, priority, enabled } = definition;
  const names = variants.map(({ name }) => name);
  return [label, handler, when, priority, enabled, names, conditions.map((c) => c.needs)].join();
}
