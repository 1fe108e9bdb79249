import { computed, type Signal, signal, untracked } from '@angular/core';

/** Lets signals follow plain mutable state, at the cost of a counter while nothing reads them. */
export class Changes {
  /** Called when what has been read goes stale. */
  readonly listeners = new Set<() => void>();
  readonly #version = signal(0);
  #isRead = false;

  notify(): void {
    if (!this.#isRead) return;
    this.#isRead = false;
    untracked(() => this.#version.update((version) => version + 1));
    this.listeners.forEach((listener) => listener());
  }

  track(): void {
    this.#isRead = true;
    this.#version();
  }

  derive<T>(read: () => T): Signal<T> {
    return computed(() => {
      this.track();
      return read();
    });
  }
}
