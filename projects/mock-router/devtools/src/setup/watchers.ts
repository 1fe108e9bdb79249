import { computed, untracked } from '@angular/core';
import type { MockRouter } from 'ngx-mock-router';

/**
 * Follows values that derive from the router's signals. Unlike `effect()`, it never makes the app
 * check for changes, needs no application, and has the same timing in every Angular version.
 */
export class Watchers {
  private readonly checks = new Set<() => void>();
  private readonly stopListening: () => void;
  private isQueued = false;

  /** @param defer Runs a task later, which gathers the changes until then. */
  constructor(
    router: MockRouter,
    private readonly defer: (task: () => void) => void,
  ) {
    this.stopListening = router.ɵonChange(() => this.notify());
  }

  /** Calls `apply` now, and with each new value. Returns a function that stops it. */
  add<Value>(read: () => Value, apply: (value: Value) => void): () => void {
    const current = computed(read);
    let last = untracked(current);
    const check = (): void => {
      const next = untracked(current);
      if (next !== last) apply((last = next));
    };
    this.checks.add(check);
    apply(last);
    return () => void this.checks.delete(check);
  }

  /** To be called for a change to a signal that is not the router's. */
  notify(): void {
    if (this.isQueued || !this.checks.size) return;
    this.isQueued = true;
    this.defer(() => {
      this.isQueued = false;
      this.flush();
    });
  }

  flush(): void {
    this.checks.forEach((check) => check());
  }

  destroy(): void {
    this.checks.clear();
    this.stopListening();
  }
}
