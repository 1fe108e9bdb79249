import type { PanelPort } from './panel-port';

/** What a page hands to the panel. */
export interface PanelHost {
  /** Where the panel puts its elements and its styles. */
  readonly root: ShadowRoot;
  readonly port: PanelPort;
  /** The panel is all that the page shows: it cannot be closed or moved, and shares no link. */
  readonly fillsPage?: boolean;
  /** Called when the user closes the panel. */
  close(): void;
}

export interface MountedPanel {
  show(focus: boolean): Promise<void>;
  hide(): void;
  destroy(): void;
}

/** The exports of the built panel: one module that imports nothing. */
export interface PanelBundle {
  mountPanel(host: PanelHost): Promise<MountedPanel>;
}
