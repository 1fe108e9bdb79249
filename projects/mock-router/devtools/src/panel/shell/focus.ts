import { afterEveryRender, inject, Injectable } from '@angular/core';
import { PANEL_HOST } from '../runtime/panel-host';
import { RenderLoop } from '../runtime/render-loop';

/** Moves the focus within the panel, and keeps it from falling out to the app. */
@Injectable({ providedIn: 'root' })
export class Focus {
  private readonly root = inject(PANEL_HOST).root;
  private readonly loop = inject(RenderLoop);
  private focused: Element | null = null;

  constructor() {
    const note = (): void => {
      const { activeElement } = this.root;
      this.focused = activeElement?.closest('.panel') ? activeElement : null;
    };
    this.root.addEventListener('focusin', note, true);
    // Later, so that an element that loses the focus by being removed is still known after the render.
    this.root.addEventListener('focusout', () => queueMicrotask(note), true);
    afterEveryRender(() => {
      const { focused } = this;
      if (focused && (!isVisible(focused) || focused.matches(':disabled'))) this.moveToMain();
      note();
    });
  }

  /** Focuses the first visible match, once the panel is drawn. */
  to(selector: string): void {
    this.loop.afterRender(() => this.move(selector));
  }

  /** Focuses what the view is about: its list, else its detail, else the panel. */
  toMain(): void {
    this.loop.afterRender(() => this.moveToMain());
  }

  private moveToMain(): void {
    if (!this.move('[data-main]')) this.move('.panel');
  }

  private move(selector: string): boolean {
    const element = [...this.root.querySelectorAll<HTMLElement>(selector)].find(isVisible);
    element?.focus({ preventScroll: true });
    if (element instanceof HTMLInputElement) element.select();
    return !!element;
  }
}

function isVisible(element: Element): boolean {
  return element.getClientRects().length > 0;
}
