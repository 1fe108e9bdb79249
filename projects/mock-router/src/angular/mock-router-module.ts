import { type ModuleWithProviders, NgModule } from '@angular/core';
import type { MockConfig } from '../contract/mock-config';
import type { MockRouterFeature } from '../contract/mock-router-feature';
import type { MockRoutes } from '../contract/mock-routes';
import { provideMockRouter } from './provide-mock-router';
import { provideMockRoutes } from './provide-mock-routes';

/**
 * The mock router for apps built from NgModules.
 *
 * @example
 * imports: [MockRouterModule.forRoot({ prefix: 'api', routes })]
 */
@NgModule()
export class MockRouterModule {
  /** Sets up the mock router. Import it once, in the root module. */
  static forRoot(
    config: MockConfig,
    ...features: MockRouterFeature[]
  ): ModuleWithProviders<MockRouterModule> {
    return { ngModule: MockRouterModule, providers: [provideMockRouter(config, ...features)] };
  }

  /** Adds a feature module's routes to the one table. */
  static forChild(routes: Readonly<MockRoutes>): ModuleWithProviders<MockRouterModule> {
    return { ngModule: MockRouterModule, providers: [provideMockRoutes(routes)] };
  }
}
