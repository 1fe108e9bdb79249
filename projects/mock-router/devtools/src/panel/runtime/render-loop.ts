import { afterNextRender, ApplicationRef, inject, Injectable, untracked } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class RenderLoop {
  private readonly app = inject(ApplicationRef);
  private isQueued = false;

  /** Does not wait for the next frame, so that the next key finds the view that this one opened. */
  flushSoon(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    queueMicrotask(() => {
      this.isQueued = false;
      if (!this.app.destroyed) this.app.tick();
    });
  }

  afterRender(task: () => void): void {
    untracked(() => afterNextRender(task, { injector: this.app.injector }));
  }
}
