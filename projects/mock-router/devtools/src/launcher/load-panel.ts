import type { NgZone, Signal } from '@angular/core';
import type { MockRouter } from 'ngx-mock-router';
import { createBackend } from '../backend/create-backend';
import type { MountedPanel, PanelBundle, PanelHost } from '../contract/panel-bundle';
import type { Site } from '../traffic/route-url';

export interface LoadedPanel extends MountedPanel {
  readonly activities: Signal<readonly string[]>;
}

/** Joins the panel, which has an Angular of its own, to the router of this page. */
export async function loadPanel(
  router: MockRouter,
  zone: NgZone,
  { root, close }: Omit<PanelHost, 'port'>,
): Promise<LoadedPanel> {
  // scripts/build-panel.mjs builds ../panel apart from the library, and writes its path in here.
  const bundle: PanelBundle = await import('#panel' as string);
  const window = root.ownerDocument.defaultView as Window;
  const backend = createBackend(router, {
    site: () => siteOf(window, router),
    // A timer in the app's zone would run its change detection, and so would all that it leads to.
    defer: (task) => zone.runOutsideAngular(() => setTimeout(task)),
  });
  const panel = await bundle.mountPanel({ root, port: backend.port, close });
  window.addEventListener('pagehide', backend.leave);
  return {
    ...panel,
    activities: backend.activities,
    destroy: () => {
      window.removeEventListener('pagehide', backend.leave);
      panel.destroy();
      backend.destroy();
    },
  };
}

function siteOf({ document, location }: Window, { prefix }: MockRouter): Site {
  const baseHref = document.querySelector('base')?.getAttribute('href');
  return { prefix, pageUrl: location.href, baseHref };
}
