import { EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import type { MockHandler, MockRoute, MockRouter } from 'ngx-mock-router';
import { devtoolsError } from '../setup/devtools-error';

export type Address = Pick<MockRoute, 'method' | 'url'>;

/** A recording goes before every route that the app declares. */
const PRIORITY = Number.MAX_SAFE_INTEGER;

/**
 * The routes of a replay, in the table. They can enter it before their answers are there: after a
 * reload, the app's first requests wait for those, and do not reach the real backend.
 */
export class Replay {
  readonly remove: () => void;
  private readonly routes: Set<MockRoute>;

  constructor(
    private readonly router: MockRouter,
    readonly addresses: readonly Address[],
    answers: Promise<readonly MockRoute[]>,
  ) {
    let handlers: Map<string, MockHandler> | undefined;
    const loading = answers.then((routes) => {
      handlers = new Map(routes.map((route) => [signatureOf(route), route.handler]));
    });
    loading.catch(() => undefined);

    const toRoute = (address: Address): MockRoute => {
      const signature = signatureOf(address);
      const answer: MockHandler = (request, context) => {
        const handler = handlers?.get(signature);
        if (!handler) throw devtoolsError('The recording has lost this answer. Record it again.');
        return handler(request, context);
      };
      return {
        ...address,
        name: `Recorded ${signature}`,
        description: 'Replays what the real backend answered.',
        priority: PRIORITY,
        // Or `orders/:id` would take `orders/summary` from the app's own route.
        when:
          address.url.includes('/:') || address.url.startsWith(':')
            ? ({ pathParams }) => Object.values(pathParams).every((id) => /\d|REDACTED/.test(id))
            : undefined,
        handler: (request, context) => {
          if (handlers) return answer(request, context);
          const injector = inject(EnvironmentInjector);
          return loading.then(() =>
            runInInjectionContext(injector, () => answer(request, context)),
          );
        },
      };
    };
    this.routes = new Set(addresses.map(toRoute));
    this.remove = router.add([...this.routes]);
  }

  /** Asks the table, since `MockRouter.reset()` also removes the routes. */
  isOn(): boolean {
    return this.router.routes().some(({ definition }) => this.routes.has(definition));
  }

  /** What sent the traffic to the real backend would send the replay there too. */
  overrideReal(): void {
    const { router } = this;
    const { scenario, realityRatio } = router.settings();
    if (scenario !== 'real' && realityRatio === 0) return;
    for (const route of router.routes()) {
      if (this.routes.has(route.definition)) router.select(route, 'default');
    }
  }
}

function signatureOf({ method, url }: Address): string {
  return `${method} ${url}`;
}
