import { checkSeed } from '../contract/check-seed';
import { checkDelay } from '../contract/delay';
import { check, checkRatio } from '../contract/mock-error';
import type { MockSnapshot } from '../contract/mock-snapshot';
import type { MockState } from '../state/mock-state';
import type { RouteRegistry } from '../state/route-registry';
import { checkCookie, checkScenario, routesNamed, routesWithVariant } from './names';

type Selections = NonNullable<MockSnapshot['selections']>;

export function dumpSelections({ settings, defaults, selections }: MockState): Selections {
  const { scenario, delay, cookie, realityRatio, seed } = settings;
  const ratio = realityRatio === defaults.realityRatio ? null : realityRatio;
  const routes = selections.size ? Object.fromEntries(selections) : null;
  const all = { scenario, delay, cookie, realityRatio: ratio, seed, routes };
  // JSON drops the delay functions, and the replacer what is not set.
  return JSON.parse(JSON.stringify(all, (_, value: unknown) => value ?? undefined));
}

export function checkObject(what: string, value: unknown): void {
  const isObject = value && typeof value === 'object' && !Array.isArray(value);
  check(isObject, `${what} of the snapshot`, value, 'an object, as snapshot() gives it');
}

/**
 * Checks stored selections and returns the step that applies them. With `onUnknown`, a name that
 * is not known yet is reported and kept, since a lazy feature may still bring it.
 */
export function prepareSelections(
  stored: Selections,
  state: MockState,
  registry: RouteRegistry,
  onUnknown?: (error: Error) => void,
): () => void {
  checkObject('"selections"', stored);
  const { defaults } = state;
  const { scenario = null, delay = null, cookie = null, routes = {} } = stored;
  const { realityRatio = defaults.realityRatio, seed = defaults.seed } = stored;
  const isKnown = (checkName: () => unknown): boolean => {
    try {
      checkName();
      return true;
    } catch (error) {
      if (!onUnknown) throw error;
      onUnknown(error as Error);
      return false;
    }
  };

  checkDelay('The delay of the snapshot', delay);
  checkRatio('The "realityRatio" of the snapshot', realityRatio);
  checkSeed(seed);
  checkObject('"routes"', routes);
  check(typeof (scenario ?? '') === 'string', 'The scenario of the snapshot', scenario, 'a name');
  const selections = Object.entries(routes).map(([id, selection]) => {
    checkObject(`Route "${id}"`, selection);
    const { variant, enabled, delay } = selection;
    const isValid = typeof (variant ?? '') === 'string' && typeof (enabled ?? true) === 'boolean';
    check(
      isValid,
      `Route "${id}" of the snapshot`,
      [variant, enabled],
      'a name for "variant", and true or false for "enabled"',
    );
    checkDelay(`The delay of route "${id}" in the snapshot`, delay);
    const route = registry.byId.get(id);
    const ids = route ? [id] : [];
    isKnown(() => {
      const named = route ? [route] : routesNamed(registry, id);
      if (!route) ids.push(...named.map((each) => each.id));
      if (variant != null) routesWithVariant(named, variant);
    });
    return { ids: ids.length ? ids : [id], selection: { variant, enabled, delay } };
  });
  if (scenario !== null) isKnown(() => checkScenario(registry, scenario));
  const hasCookie = cookie !== null && isKnown(() => checkCookie(state, cookie));

  return () => {
    state.selections.clear();
    state.sequences.clear();
    for (const { ids, selection } of selections) ids.forEach((id) => state.select(id, selection));
    state.update({
      scenario: scenario === 'default' ? null : scenario,
      delay,
      cookie: hasCookie ? cookie : null,
      realityRatio,
      seed,
    });
  };
}
