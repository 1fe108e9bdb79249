import { APP_ID, type ComponentRef, createComponent } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import type { MountedPanel, PanelHost } from '../contract/panel-bundle';
import { addStyles } from '../setup/add-styles';
import { DataStore } from './data/data-store';
import { Panel } from './frame/panel';
import { RequestsStore } from './requests/requests-store';
import { RoutesStore } from './routes/routes-store';
import { Backend } from './runtime/backend';
import { PANEL_HOST } from './runtime/panel-host';
import { RenderLoop } from './runtime/render-loop';
import { SettingsStore } from './settings/settings-store';
import { Focus } from './shell/focus';
import { STYLES } from './styles/styles';

/** The app's own listeners on the document must not see what happens in the panel. */
const CONTAINED_EVENTS = `keydown keyup keypress click dblclick mousedown mouseup mousemove
  pointerdown pointerup pointermove touchstart touchend wheel input focusin focusout copy cut paste`;
const DECISIVE_EVENTS = ['keydown', 'click', 'input', 'change'];

/**
 * The entry of the panel's bundle, which holds an Angular of its own and shares nothing with the
 * page's. The stores live until `destroy()`, and the components only while the panel is shown.
 */
export async function mountPanel(host: PanelHost): Promise<MountedPanel> {
  const app = await createApplication({
    providers: [
      { provide: PANEL_HOST, useValue: host },
      // Under the default id, it would take over the styles that the page's server rendered.
      { provide: APP_ID, useValue: 'mock-router-panel' },
    ],
  });
  const { injector } = app;
  const [backend, loop] = [injector.get(Backend), injector.get(RenderLoop)];
  for (const store of [DataStore, RequestsStore, RoutesStore, SettingsStore]) {
    injector.get<unknown>(store);
  }
  // What has no constructed sheets, such as jsdom, cannot parse this CSS and would print an error.
  if (host.root.adoptedStyleSheets) addStyles(host.root, STYLES);
  let panel: ComponentRef<Panel> | undefined;

  const create = (): ComponentRef<Panel> => {
    const created = createComponent(Panel, { environmentInjector: injector });
    const element: HTMLElement = host.root.appendChild(created.location.nativeElement);
    for (const name of CONTAINED_EVENTS.split(/\s+/)) {
      element.addEventListener(name, (event) => event.stopPropagation(), { passive: true });
    }
    for (const name of DECISIVE_EVENTS) element.addEventListener(name, () => loop.flushSoon());
    app.attachView(created.hostView);
    return created;
  };
  const hide = (): void => {
    backend.isActive.set(false);
    panel?.destroy();
    panel?.location.nativeElement.remove();
    panel = undefined;
  };

  return {
    show: async (shouldFocus) => {
      backend.isActive.set(true);
      await loop.flush();
      await backend.answered();
      if (!backend.isActive()) return;
      panel ??= create();
      if (shouldFocus) injector.get(Focus).toMain();
      await loop.flush();
    },
    hide,
    destroy: () => {
      hide();
      app.destroy();
    },
  };
}
