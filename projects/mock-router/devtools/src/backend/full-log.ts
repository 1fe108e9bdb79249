import { computed } from '@angular/core';
import type { MockLogEntry, MockRouter } from 'ngx-mock-router';
import { devtoolsError } from '../setup/devtools-error';

/** In bytes. Above it, the log may cut a body short. */
const LARGE = 100_000;
const MOST_LARGE_BYTES = 50_000_000;

/** The router's log, with the latest large bodies whole. */
export class FullLog {
  private readonly large = new Map<number, MockLogEntry>();
  readonly entries = computed(() =>
    this.router.requests().map((entry) => this.large.get(entry.id) ?? entry),
  );
  readonly destroy: () => void;

  constructor(private readonly router: MockRouter) {
    this.destroy = router.onRequestEnd((entry) => this.keepIfLarge(entry));
  }

  find(id: number): MockLogEntry | undefined {
    return this.entries().find((entry) => entry.id === id);
  }

  get(id: number): MockLogEntry {
    const entry = this.find(id);
    if (!entry) throw devtoolsError('This request is no longer in the log. Repeat it.');
    return entry;
  }

  clear(): void {
    this.large.clear();
    this.router.clearRequests();
  }

  private keepIfLarge(entry: MockLogEntry): void {
    if (Math.max(entry.requestSize, entry.responseSize) <= LARGE) return;
    const kept = [...this.large.values()].reverse();
    let bytes = entry.requestSize + entry.responseSize;
    for (const { id, requestSize, responseSize } of kept) {
      bytes += requestSize + responseSize;
      if (bytes > MOST_LARGE_BYTES) this.large.delete(id);
    }
    this.large.set(entry.id, entry);
  }
}
