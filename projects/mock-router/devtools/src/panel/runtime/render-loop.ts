import { afterNextRender, ApplicationRef, inject, Injectable, untracked } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class RenderLoop {
  private readonly app = inject(ApplicationRef);
  private queued?: Promise<void>;

  /** Does not wait for the next frame, so that the next key finds the view that this one opened. */
  flushSoon(): void {
    void this.flush();
  }

  /**
   * Renders in a microtask, and never directly. Outside its own tasks, zone.js runs its microtasks
   * after each event, so the focus event of one render would start the next in the middle of it.
   */
  flush(): Promise<void> {
    return (this.queued ??= Promise.resolve().then(() => {
      this.queued = undefined;
      if (!this.app.destroyed) this.app.tick();
    }));
  }

  afterRender(task: () => void): void {
    untracked(() => afterNextRender(task, { injector: this.app.injector }));
  }
}
