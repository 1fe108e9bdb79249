import type { Subscription } from 'rxjs';

const FEWEST_SWEPT = 64;

/**
 * The calls that the mocks have, as against those of the real backend. Ended ones are swept out in
 * batches, since adding each to a Set and deleting it takes a tenth of a mocked request.
 */
export class OpenCalls {
  #lifetimes: Subscription[] = [];
  #sweepAt = FEWEST_SWEPT;

  add(lifetime: Subscription): void {
    if (this.#lifetimes.push(lifetime) < this.#sweepAt) return;
    this.#lifetimes = this.#lifetimes.filter(({ closed }) => !closed);
    this.#sweepAt = FEWEST_SWEPT + 2 * this.#lifetimes.length;
  }

  delete(lifetime: Subscription): void {
    const at = this.#lifetimes.lastIndexOf(lifetime);
    if (at >= 0) this.#lifetimes.splice(at, 1);
  }

  closeAll(): void {
    this.#lifetimes.splice(0).forEach((lifetime) => lifetime.unsubscribe());
  }
}
