import { effect, Injectable, signal } from '@angular/core';
import { StorageSlot } from '../../setup/storage-slot';

export const VIEWS = ['Routes', 'Requests', 'Data', 'Settings', 'Sockets'] as const;
export const THEMES = ['system', 'light', 'dark'] as const;
const DOCKS = ['bottom', 'right'] as const;

/** How the panel looks in this browser. */
@Injectable({ providedIn: 'root' })
export class Preferences {
  private readonly slot = new StorageSlot<Record<string, unknown>>(
    () => localStorage,
    'ngx-mock-router:panel',
  );
  private readonly stored = this.slot.read() ?? {};

  readonly view = signal(oneOf(VIEWS, this.stored['view']));
  readonly theme = signal(oneOf(THEMES, this.stored['theme']));
  readonly dock = signal(oneOf(DOCKS, this.stored['dock']));
  readonly height = signal(Number(this.stored['height']) || 400);
  readonly width = signal(Number(this.stored['width']) || 560);

  constructor() {
    effect(() =>
      this.slot.write({
        view: this.view(),
        theme: this.theme(),
        dock: this.dock(),
        height: this.height(),
        width: this.width(),
      }),
    );
  }
}

function oneOf<Choice>(choices: readonly Choice[], value: unknown): Choice {
  return choices.find((choice) => choice === value) ?? choices[0];
}
