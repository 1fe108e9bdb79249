import type { EnvironmentInjector } from '@angular/core';
import type { MockRouteInfo } from '../contract/mock-route-info';
import type { CompiledRoute } from '../routing/compile-route';
import type { Variant } from './compile-variants';

export interface RegisteredRoute extends CompiledRoute {
  /** Its label, with ` #2` and so on behind it where another route has the same. */
  readonly id: string;
  readonly variants: readonly Variant[];
  /** The live injectors that declared it, newest first, and last the router's own. */
  injectors: EnvironmentInjector[];
  readonly hits: Map<string, number>;
  /** What `routes()` last said of it. */
  info?: MockRouteInfo;
}
