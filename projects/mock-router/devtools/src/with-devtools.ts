import { DOCUMENT, isPlatformBrowser } from '@angular/common';
import { DestroyRef, inject, NgZone, PLATFORM_ID } from '@angular/core';
import {
  MockRouter,
  type MockRouterFeature,
  ɵwarnOfUnknown as warnOfUnknown,
} from 'ngx-mock-router';
import { Launcher } from './launcher/launcher';
import { keepRecording } from './recording/keep-recording';
import { devtoolsError } from './setup/devtools-error';
import { Watchers } from './setup/watchers';
import { keepSelections } from './share/keep-selections';

declare global {
  interface Window {
    /** The app's `MockRouter`, for end-to-end tests and the console. Set by `withDevtools()`. */
    mockRouter: MockRouter;
  }
}

/** The options of `withDevtools()`. */
export interface DevtoolsOptions {
  /** `false` gives share links and `window.mockRouter` with no launcher, panel or shortcut. */
  panel?: boolean;
}

/** After `withPersistence()`, so that a link has the last word. */
const ORDER = 100;

/**
 * Adds the panel's launcher to the page, keeps selections over a reload, opens share links and
 * sets `window.mockRouter`. On the server it does nothing.
 *
 * @example
 * provideMockRouter({ routes }, withDevtools())
 */
export function withDevtools(options: DevtoolsOptions = {}): MockRouterFeature {
  warnOfUnknown('withDevtools()', options, 'panel');
  const { panel = true } = options;
  if (typeof panel !== 'boolean') {
    throw devtoolsError(`The "panel" of withDevtools() is a ${typeof panel}. Use true or false.`);
  }
  return {
    name: 'withDevtools',
    order: ORDER,
    start: () => {
      const window = isPlatformBrowser(inject(PLATFORM_ID)) && inject(DOCUMENT).defaultView;
      if (!window) return;
      const zone = inject(NgZone);
      const watchers = new Watchers(inject(MockRouter), (task) =>
        zone.runOutsideAngular(() => queueMicrotask(task)),
      );
      inject(DestroyRef).onDestroy(() => watchers.destroy());
      zone.runOutsideAngular(() => {
        // First, since a stored selection may be of a replay's route.
        const recorder = panel && keepRecording(window, watchers);
        keepSelections(window, watchers);
        exposeRouter(window);
        if (recorder) new Launcher(window, watchers, recorder).attach();
      });
    },
  };
}

function exposeRouter(window: Partial<Pick<Window, 'mockRouter'>>): void {
  const router = (window.mockRouter = inject(MockRouter));
  inject(DestroyRef).onDestroy(() => {
    if (window.mockRouter === router) delete window.mockRouter;
  });
}
