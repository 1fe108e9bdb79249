import { computed, type Signal } from '@angular/core';
import type { MockRouter } from 'ngx-mock-router';
import type { Settings, SettingsCommands, SettingsQueries } from '../contract/settings-api';
import type { Recorder } from '../recording/recorder';
import { findUnmatched } from '../share/find-unmatched';
import { listChanges } from '../share/list-changes';
import { retargetProxy } from '../share/retarget-proxy';
import { toShareLink } from '../share/share-link';
import { toPlainDelay } from '../share/to-plain-delay';
import type { Site } from '../traffic/route-url';
import type { Answers } from './answers';
import type { UndoSlot } from './undo-slot';

interface Neighbours {
  readonly recorder: Recorder;
  readonly activities: Signal<readonly string[]>;
  readonly undo: UndoSlot;
  readonly site: () => Site;
}

export function settingsBackend(
  router: MockRouter,
  { recorder, activities, undo, site }: Neighbours,
): Answers<SettingsQueries, SettingsCommands> {
  return {
    queries: {
      settings: () => byContent(() => describeSettings(router)),
      changes: () => byContent(() => [...activities(), ...listChanges(router)]),
      unmatched: () => byContent(() => findUnmatched(router).map(({ message }) => message)),
    },
    commands: {
      setScenario: (name) => router.scenario(name),
      selectCookie: (label) => router.selectCookie(label),
      setRealityRatio: (ratio) => router.setRealityRatio(ratio),
      setProxyTarget: (target) => retargetProxy(router, target),
      setSeed: (seed) => router.setSeed(seed),
      forgetUnmatched: () => forgetUnmatched(router),
      shareLink: () => {
        const { selections = {} } = router.snapshot({ data: false });
        return toShareLink(site().pageUrl, recorder.withoutBypass(selections));
      },
      resetAll: () => {
        recorder.stop();
        const [snapshot, { proxy }] = [router.snapshot(), router.settings()];
        router.reset();
        return undo.offer(() => {
          router.restore(snapshot, { onUnknown: () => undefined });
          router.setProxy(proxy);
        });
      },
      undo: (change) => undo.undo(change),
    },
  };
}

/** These read the route table, which changes with each hit, and seldom change themselves. */
function byContent<Value>(read: () => Value): Signal<Value> {
  return computed(read, { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) });
}

function describeSettings(router: MockRouter): Settings {
  const { scenario, delay, cookie, realityRatio, proxy, seed } = router.settings();
  const { defaults, cookieLabels } = router;
  const scenarios = router.scenarios();
  return {
    // A name that no route has is without effect, so it shows as the default.
    scenario: scenarios.find((name) => name === scenario) ?? 'default',
    scenarios,
    delay: delay === null ? null : toPlainDelay(delay),
    cookie,
    cookieLabels,
    realityRatio,
    proxyTarget: proxy?.target ?? null,
    seed,
    defaults: { proxyTarget: defaults.proxy?.target ?? null, seed: defaults.seed },
  };
}

function forgetUnmatched(router: MockRouter): void {
  const { selections = {} } = router.snapshot({ data: false });
  const routes = new Map(Object.entries(selections.routes ?? {}));
  let { scenario } = selections;
  for (const { routeId, mayArrive } of findUnmatched(router)) {
    if (routeId === undefined) scenario = undefined;
    else if (mayArrive) routes.delete(routeId);
    else routes.set(routeId, { ...routes.get(routeId), variant: undefined });
  }
  router.restore({
    version: 1,
    selections: { ...selections, scenario, routes: Object.fromEntries(routes) },
  });
}
