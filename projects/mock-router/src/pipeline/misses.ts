import { inject } from '@angular/core';
import { MOCK_CONFIG } from '../contract/mock-config';
import { TAG, warn } from '../contract/mock-error';
import { explainMiss, suggestPrefix } from '../routing/explain-miss';
import { Page } from '../state/page';
import { RouteRegistry } from '../state/route-registry';
import type { Exchange } from './exchange';

const MOST_REMEMBERED = 2000;

/** Applies the `unmatched` option to the requests that no route took. */
export class Misses {
  readonly #mode = inject(MOCK_CONFIG).unmatched ?? 'warn';
  readonly #routes = inject(RouteRegistry);
  readonly #prefix = inject(Page).prefix;
  readonly #warned = new Set<string>();

  /** Explains the miss, and says whether it has failed the request, which may then not pass on. */
  refuse(exchange: Exchange): boolean {
    const { original, place } = exchange;
    const isStrict = this.#mode === 'error';
    const miss = { table: this.#routes.table, prefix: this.#prefix, place, asker: exchange };
    const near = explainMiss(miss);
    // With no prefix, most misses are meant for the real backend, unless the user wants none.
    const expectsRoute = place.isApi && (isStrict || (this.#prefix.isSet && !place.isAsset));
    const reason = near ?? suggestPrefix(miss, this.#routes.hasHits);
    if (!reason && !expectsRoute) return false;
    const asked = `${original.method} ${place.shown}`;
    const explanation = `No route answers ${asked}. ${reason ?? 'No route is near it: add one.'}`;
    exchange.note({ explanation });

    if (this.#mode !== 'pass' && !this.#warned.has(explanation)) {
      if (this.#warned.size >= MOST_REMEMBERED) this.#warned.clear();
      this.#warned.add(explanation);
      warn(explanation);
    }
    // Another prefix may be another API's, so that alone stops no request.
    if (!isStrict || !(near || expectsRoute)) return false;

    exchange.wait(0, () => {
      const body = `${TAG} ${explanation}`;
      exchange.end({ status: 501, statusText: 'Not Implemented', headers: {}, body });
      exchange.door.refuse(body, place);
    });
    return true;
  }
}
