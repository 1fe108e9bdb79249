import { ApplicationRef, DestroyRef, inject, Injector } from '@angular/core';
import { MockRouter } from 'ngx-mock-router';
import { first } from 'rxjs';
import { inform, warn } from '../setup/devtools-error';
import type { Watchers } from '../setup/watchers';
import { findUnmatched, type Unmatched } from './find-unmatched';

/** The selections that the table lacked when the app last started: lazy, or already told of. */
export interface Late {
  scenario?: string;
  routes?: string[];
}

/**
 * Tells the console of the selections that have no effect. It warns only where the name is sure to
 * be stale, since a lazy feature may bring a route or a scenario at any time.
 *
 * @param late Left out where the selections are from a link, and so have no earlier start.
 */
export function tellUnmatched(watchers: Watchers, late?: Late): void {
  const router = inject(MockRouter);
  const told = new Set<string>();
  const warnOf = ({ message }: Unmatched, source: string): void => {
    if (!told.has(message)) warn(`${source} has a stale name. ${message} The default applies.`);
    told.add(message);
  };

  const atStart = findUnmatched(router);
  for (const each of atStart) {
    if (!late) {
      if (!each.mayArrive) warnOf(each, 'The link');
    } else if (wasLate(each, late)) told.add(each.message);
    else warnOf(each, 'The stored state');
  }
  watchers.add(
    () => findUnmatched(router).filter(({ mayArrive }) => !mayArrive),
    (stale) => stale.forEach((each) => warnOf(each, 'A selection')),
  );

  if (late || !atStart.some(({ mayArrive }) => mayArrive)) return;
  // By then the page that the link leads to has loaded, with the routes of its feature.
  whenStable(() => {
    for (const { message } of findUnmatched(router).filter(({ mayArrive }) => mayArrive)) {
      inform(`The link waits for a lazy feature, or has a stale name. ${message}`);
    }
  });
}

function wasLate({ routeId }: Unmatched, { scenario, routes }: Late): boolean {
  return routeId === undefined
    ? scenario !== undefined
    : Array.isArray(routes) && routes.includes(routeId);
}

function whenStable(task: () => void): void {
  const injector = inject(Injector);
  // An app counts as stable until it has begun to bootstrap, which it has by the next task.
  const timer = setTimeout(() =>
    injector.get(ApplicationRef).isStable.pipe(first(Boolean, false)).subscribe(task),
  );
  inject(DestroyRef).onDestroy(() => clearTimeout(timer));
}
