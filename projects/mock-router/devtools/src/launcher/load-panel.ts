import type { NgZone } from '@angular/core';
import type { MockRouter } from 'ngx-mock-router';
import { createBackend } from '../backend/create-backend';
import type { MountedPanel, PanelBundle, PanelHost } from '../contract/panel-bundle';
import type { Recorder } from '../recording/recorder';
import { siteOf } from '../traffic/site-of';

/** Joins the panel, which has an Angular of its own, to the router of this page. */
export async function loadPanel(
  router: MockRouter,
  zone: NgZone,
  recorder: Recorder,
  { root, close }: Omit<PanelHost, 'port'>,
): Promise<MountedPanel> {
  // Before Record can be pressed, since a reload may follow at once.
  const loading = recorder.load();
  // scripts/build-panel.mjs builds ../panel apart from the library, and writes its path in here.
  const bundle: PanelBundle = await import('#panel' as string);
  const window = root.ownerDocument.defaultView as Window;
  await loading;
  const backend = createBackend(router, {
    recorder,
    site: () => siteOf(window, router),
    // A timer in the app's zone would run its change detection, and so would all that it leads to.
    defer: (task) => zone.runOutsideAngular(() => setTimeout(task)),
  });
  const panel = await bundle.mountPanel({ root, port: backend.port, close });
  return {
    ...panel,
    destroy: () => {
      panel.destroy();
      backend.destroy();
    },
  };
}
