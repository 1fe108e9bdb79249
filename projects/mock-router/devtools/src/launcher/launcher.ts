import { DestroyRef, inject, NgZone } from '@angular/core';
import { MockRouter } from 'ngx-mock-router';
import type { MountedPanel } from '../contract/panel-bundle';
import type { Recorder } from '../recording/recorder';
import { addStyles } from '../setup/add-styles';
import { reasonOf, warn } from '../setup/devtools-error';
import { StorageSlot } from '../setup/storage-slot';
import type { Watchers } from '../setup/watchers';
import { listChanges } from '../share/list-changes';
import { LAUNCHER_STYLES } from './launcher-styles';

const MOST_LISTED = 10;

/** The button that opens the panel. Plain DOM, so that a closed panel costs the app next to nothing. */
export class Launcher {
  private readonly router = inject(MockRouter);
  private readonly zone = inject(NgZone);
  private readonly host: HTMLElement;
  private readonly root: ShadowRoot;
  private readonly button: HTMLButtonElement;
  private readonly openSlot: StorageSlot<object>;
  private panel?: MountedPanel;
  private loading?: Promise<MountedPanel>;
  private focusedBefore: Element | null = null;
  private isOpen = false;

  constructor(
    private readonly window: Window,
    private readonly watchers: Watchers,
    private readonly recorder: Recorder,
  ) {
    this.host = window.document.createElement('mock-router-devtools');
    this.root = this.host.attachShadow({ mode: 'open' });
    this.button = this.root.appendChild(window.document.createElement('button'));
    this.openSlot = new StorageSlot(() => window.sessionStorage, 'ngx-mock-router:open');
  }

  /** Needs an injection context, and leaves with its injector. */
  attach(): void {
    const { window, host, root, button } = this;
    addStyles(root, LAUNCHER_STYLES);
    button.className = 'launcher';
    button.setAttribute('aria-keyshortcuts', 'Alt+Shift+M');
    button.addEventListener('click', () => void this.open());
    this.watchers.add(
      () => [...this.recorder.activities(), ...listChanges(this.router)],
      (changes) => this.show(changes),
    );

    const onKey = (event: KeyboardEvent): void => this.onKey(event);
    window.addEventListener('keydown', onKey, true);
    (window.document.body ?? window.document.documentElement).append(host);
    if (this.openSlot.read()) void this.open({ focus: false });

    inject(DestroyRef).onDestroy(() => {
      this.isOpen = false;
      window.removeEventListener('keydown', onKey, true);
      if (this.panel) this.panel.destroy();
      else
        void this.loading?.then(
          (panel) => panel.destroy(),
          () => undefined,
        );
      host.remove();
    });
  }

  private show(changes: readonly string[]): void {
    const { button } = this;
    const more = changes.length > MOST_LISTED ? ['…'] : [];
    button.classList.toggle('changed', changes.length > 0);
    button.textContent = changes.length ? `Mocks · ${changes.length} changed` : 'Mocks';
    button.title = ['Open the panel (Alt+Shift+M)', ...changes.slice(0, MOST_LISTED), ...more].join(
      '\n',
    );
  }

  private onKey(event: KeyboardEvent): void {
    const { code, altKey, shiftKey, ctrlKey, metaKey, repeat } = event;
    if (code !== 'KeyM' || !altKey || !shiftKey || ctrlKey || metaKey || repeat) return;
    event.preventDefault();
    if (this.isOpen && this.root.activeElement) this.close();
    else void this.open();
  }

  private async open({ focus = true } = {}): Promise<void> {
    this.isOpen = true;
    this.focusedBefore = this.root.activeElement ?? this.window.document.activeElement;
    try {
      const panel = await (this.loading ??= this.load());
      if (this.isOpen) await panel.show(focus);
      if (!this.isOpen) return;
      this.button.hidden = true;
      this.openSlot.write({});
    } catch (error) {
      this.isOpen = false;
      if (!this.panel) this.loading = undefined;
      warn(`The panel did not load: ${reasonOf(error)}. Reload the page and open it again.`);
    }
  }

  private async load(): Promise<MountedPanel> {
    const { loadPanel } = await import('./load-panel');
    const { router, zone, recorder, root } = this;
    const panel = await loadPanel(router, zone, recorder, { root, close: () => this.close() });
    this.panel = panel;
    return panel;
  }

  private close(): void {
    const before = this.focusedBefore as HTMLElement | null;
    this.isOpen = false;
    this.openSlot.write(null);
    this.panel?.hide();
    this.button.hidden = false;
    const canReturn = before?.isConnected && before !== this.window.document.body;
    (canReturn ? before : this.button).focus({ preventScroll: true });
  }
}
