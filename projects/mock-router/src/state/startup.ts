import { EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import { MOCK_CHILD_ROUTES } from '../contract/mock-child-routes';
import { MOCK_CONFIG } from '../contract/mock-config';
import { mockError } from '../contract/mock-error';
import { MOCK_FEATURES, type MockRouterFeature } from '../contract/mock-router-feature';
import { RouteRegistry } from './route-registry';

/** Fills the route table as it is made, and starts the features when it is run. */
export class Startup {
  readonly #injector = inject(EnvironmentInjector);
  readonly #waiting = injectFeatures();

  constructor() {
    const eager = inject(MOCK_CHILD_ROUTES, { self: true, optional: true }) ?? [];
    inject(RouteRegistry).declare([inject(MOCK_CONFIG).routes, eager], this.#injector);
  }

  /** Called by the injector's initializer, and by a request that another one sends earlier. */
  run(): void {
    while (this.#waiting.length) {
      const [feature] = this.#waiting.splice(0, 1);
      runInInjectionContext(this.#injector, () => feature.start());
    }
  }
}

function injectFeatures(): MockRouterFeature[] {
  const [features, second] = inject(MOCK_FEATURES);
  if (second || inject(MOCK_FEATURES, { skipSelf: true, optional: true })) {
    throw mockError(
      'The mock router is set up twice. Keep one forRoot() or provideMockRouter(), and add ' +
        'further routes with MockRouterModule.forChild() or provideMockRoutes().',
    );
  }
  const repeated = features.find((a, i) => features.findIndex((b) => b.name === a.name) < i);
  if (repeated) throw mockError(`${repeated.name}() is given twice. Keep one.`);
  if (inject(MOCK_CONFIG).disabled) return [];
  return [...features].sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
}
