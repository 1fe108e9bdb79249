import {
  ENVIRONMENT_INITIALIZER,
  type EnvironmentProviders,
  importProvidersFrom,
  inject,
  makeEnvironmentProviders,
} from '@angular/core';
import { MOCK_CONFIG, type MockConfig } from '../contract/mock-config';
import { MOCK_FEATURES, type MockRouterFeature } from '../contract/mock-router-feature';
import { MockRouterScope } from '../control/mock-router-scope';
import { Pipeline } from '../pipeline/pipeline';
import { CollectionRegistry } from '../state/collection-registry';
import { CookieJar } from '../state/cookie-jar';
import { MockState } from '../state/mock-state';
import { Page } from '../state/page';
import { RequestLog } from '../state/request-log';
import { RouteRegistry } from '../state/route-registry';
import { Startup } from '../state/startup';
import { checkConfig } from './check-config';
import { MockRouterInterceptor } from './mock-router-interceptor';
import { moveToEndOfSlot, provideInRootSlot } from './root-interceptor-slot';

/**
 * Answers the app's `HttpClient` requests from `config.routes`, and lets the rest through.
 *
 * @example
 * providers: [provideHttpClient(), provideMockRouter({ prefix: 'api', routes })]
 */
export function provideMockRouter(
  config: MockConfig,
  ...features: MockRouterFeature[]
): EnvironmentProviders {
  const services = [
    CollectionRegistry,
    CookieJar,
    MockRouterInterceptor,
    MockState,
    Page,
    Pipeline,
    RequestLog,
    RouteRegistry,
    Startup,
  ];
  return makeEnvironmentProviders([
    { provide: MOCK_CONFIG, useFactory: () => checkConfig(config) },
    { provide: MOCK_FEATURES, useValue: features, multi: true },
    services.map((service) => ({ provide: service, useFactory: () => new service() })),
    importProvidersFrom(MockRouterScope),
    provideInRootSlot(),
    {
      provide: ENVIRONMENT_INITIALIZER,
      multi: true,
      useValue: () => {
        inject(Startup).run();
        moveToEndOfSlot();
      },
    },
  ]);
}
