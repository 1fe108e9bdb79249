import type { MockRouteInfo, MockRouter } from 'ngx-mock-router';
import { describeDelay } from '../format/describe-delay';
import { findUnmatched } from './find-unmatched';
import { toPlainDelay } from './to-plain-delay';

/** Everything that is not as configured, in words. Reads signals. */
export function listChanges(router: MockRouter): string[] {
  const { scenario, delay, cookie, realityRatio, proxy, seed } = router.settings();
  const { defaults } = router;
  const settings = [
    scenario !== null && router.scenarios().includes(scenario) && `Scenario: ${scenario}`,
    delay !== null && `Delay: ${describeDelay(toPlainDelay(delay))}`,
    cookie !== null && `Cookies: ${cookie}`,
    realityRatio !== defaults.realityRatio && `Reality: ${Math.round(realityRatio * 100)}%`,
    proxy?.target !== defaults.proxy?.target && `Proxy: ${proxy?.target ?? 'off'}`,
    seed !== defaults.seed && `Seed: ${seed ?? 'none'}`,
  ];
  const selected = router.snapshot({ data: false }).selections?.routes;
  // Without a selection the table is not read, so that a hit costs nothing here.
  const touched = selected ? router.routes().filter(({ id }) => Object.hasOwn(selected, id)) : [];
  const routes = touched.map((route) => {
    const isPicked = selected?.[route.id].variant !== undefined;
    const changes = [
      isPicked && (route.variant !== 'default' || scenario !== null) && route.variant,
      route.delay !== null && describeDelay(toPlainDelay(route.delay)),
      isToggled(route) && (route.enabled ? 'on' : 'off'),
    ].filter(Boolean);
    return changes.length > 0 && `${route.id}: ${changes.join(', ')}`;
  });
  const unmatched = findUnmatched(router).map(({ message }) => `No effect: ${message}`);
  return [...settings, ...routes, ...unmatched].filter((change): change is string => !!change);
}

function isToggled({ enabled, definition }: MockRouteInfo): boolean {
  return enabled !== (definition.enabled ?? true);
}
