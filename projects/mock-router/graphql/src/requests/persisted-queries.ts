import { InjectionToken } from '@angular/core';

const CAPACITY = 1000;

/** The texts that clients have registered with their hashes, as Apollo's persisted queries do. */
export class PersistedQueries {
  readonly #texts = new Map<string, string>();

  /** Remembers the text if there is one, and else recalls it. */
  exchange(hash: string, text?: string): string | undefined {
    if (!text) return this.#texts.get(hash);
    if (this.#texts.size >= CAPACITY) this.#texts.clear();
    this.#texts.set(hash, text);
    return text;
  }
}

export const PERSISTED_QUERIES = /* @__PURE__ */ new InjectionToken('PersistedQueries', {
  factory: () => new PersistedQueries(),
});
