import {
  ENVIRONMENT_INITIALIZER,
  EnvironmentInjector,
  type EnvironmentProviders,
  inject,
  isDevMode,
  makeEnvironmentProviders,
} from '@angular/core';
import { MOCK_CHILD_ROUTES } from '../contract/mock-child-routes';
import { warn } from '../contract/mock-error';
import type { MockRoutes } from '../contract/mock-routes';
import { RouteRegistry } from '../state/route-registry';
import { Startup } from '../state/startup';

/**
 * Adds a feature's routes to the table of `provideMockRouter()`. Their handlers can `inject()` the
 * feature's own services.
 *
 * @example
 * { path: 'orders', providers: [provideMockRoutes(orderMocks)], children }
 */
export function provideMockRoutes(routes: Readonly<MockRoutes>): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: MOCK_CHILD_ROUTES, useValue: routes, multi: true },
    { provide: ENVIRONMENT_INITIALIZER, useValue: () => declareLazily(routes), multi: true },
  ]);
}

function declareLazily(routes: Readonly<MockRoutes>): void {
  if (inject(Startup, { self: true, optional: true })) return;
  if (inject(Startup, { optional: true })) {
    inject(RouteRegistry).declare(routes, inject(EnvironmentInjector));
  } else if (isDevMode()) {
    warn('These mock routes do nothing until the app has a forRoot() or provideMockRouter().');
  }
}
