import { warn } from '../../contract/mock-error';
import { GENERATED, type RegisteredRoute } from '../../state/registered-route';
import { RouteRegistry } from '../../state/route-registry';
import type { StoreRegistry } from '../store/collection-store';

/** Warns once of each fixed answer that hides a collection. A feature may bring either side. */
export function watchStaticWinners(registry: StoreRegistry): void {
  const warned = new Set<RegisteredRoute>();
  registry.onDeclared ??= () => {
    const routes = registry.injector.get(RouteRegistry);
    for (const route of routes.byId.values()) {
      const winner = route.tier === GENERATED && !route.contract && routes.hiderOf(route);
      if (!winner || !winner.variants[0].preview || warned.has(winner)) continue;
      warned.add(winner);
      warn(
        `Route "${winner.id}" has a fixed answer and hides the collection at its url, so the app will not see ` +
          'its writes. Remove that file or endpoint, and give its rows to the collection.',
      );
    }
  };
}
