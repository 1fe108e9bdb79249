import { DestroyRef, inject } from '@angular/core';
import { MockRouter } from 'ngx-mock-router';
import { reasonOf, warn } from '../setup/devtools-error';
import { StorageSlot } from '../setup/storage-slot';
import type { Watchers } from '../setup/watchers';
import { hasVariant } from './find-unmatched';
import { retargetProxy } from './retarget-proxy';
import { findShareParameter, readShareParameter, type Selections } from './share-link';
import { type Late, tellUnmatched } from './tell-unmatched';

interface Stored {
  selections: Selections;
  /** Where it differs from the config; `null` for a proxy that was turned off. */
  proxyTarget?: string | null;
  /** The share link that the page was opened with. */
  link?: string;
  late?: Late;
}

/** Applies the page's share link or the tab's stored selections, and stores each change. */
export function keepSelections(window: Window, watchers: Watchers): void {
  const router = inject(MockRouter);
  const slot = new StorageSlot<Stored>(() => window.sessionStorage, 'ngx-mock-router:selections');
  const stored = slot.read();
  const link = findShareParameter(window.location.href);

  // A link stays in the address bar, and must not undo on a reload what was selected since.
  if (link && (link !== stored?.link || isFreshVisit(window))) {
    tolerate('The link', () => restore(router, readShareParameter(link)));
    tellUnmatched(watchers);
  } else {
    tolerate('The stored state', () => {
      if (stored) restore(router, stored.selections ?? {});
      if (stored?.proxyTarget !== undefined) retargetProxy(router, stored.proxyTarget);
    });
    tellUnmatched(watchers, stored?.late ?? {});
  }

  const findLate = lateFinder(router);
  const toStored = (): Stored | null => {
    const { proxy, seed } = router.settings();
    const selections = {
      ...router.snapshot({ data: false }).selections,
      // The page's cookies keep the preset, and a configured seed must follow the config.
      cookie: undefined,
      seed: seed === router.defaults.seed ? undefined : (seed ?? undefined),
    };
    const isRetargeted = proxy?.target !== router.defaults.proxy?.target;
    const proxyTarget = isRetargeted ? (proxy?.target ?? null) : undefined;
    const isBlank = JSON.stringify(selections) === '{}' && !isRetargeted && !link;
    return isBlank ? null : { selections, proxyTarget, link, late: findLate(selections) };
  };
  watchers.add(toStored, (value) => slot.write(value));
  // A reload destroys no app. The end of a test does, and the next test shares this storage.
  inject(DestroyRef).onDestroy(() => slot.write(null));
}

/** A name that is not known is kept, since a lazy feature may bring it. */
function restore(router: MockRouter, selections: Selections): void {
  const cookie = router.settings().cookie ?? undefined;
  const snapshot = { version: 1, selections: { ...selections, cookie } } as const;
  router.restore(snapshot, { onUnknown: () => undefined });
}

/** Takes note of the table as it is now, to tell later which selections it could not have taken. */
function lateFinder(router: MockRouter): (selections: Selections) => Late {
  const scenarios = router.scenarios();
  const byId = new Map(router.routes().map((route) => [route.id, route]));
  const isLate = (id: string, variant = 'default'): boolean => {
    const route = byId.get(id);
    return !route || !hasVariant(route, variant);
  };
  return ({ scenario, routes = {} }) => ({
    scenario: scenario && !scenarios.includes(scenario) ? scenario : undefined,
    routes: Object.keys(routes).filter((id) => isLate(id, routes[id].variant)),
  });
}

function tolerate(source: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    warn(`${source} is ignored. ${reasonOf(error)}`);
  }
}

function isFreshVisit({ performance }: Window): boolean {
  const [navigation] = performance.getEntriesByType?.('navigation') ?? [];
  return (navigation as PerformanceNavigationTiming | undefined)?.type === 'navigate';
}
