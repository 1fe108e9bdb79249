import { HttpErrorResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { from, type Observable } from 'rxjs';
import { MOCK_CONFIG } from '../contract/mock-config';
import { TAG, warn } from '../contract/mock-error';
import { explainMiss } from '../routing/explain-miss';
import { RouteRegistry } from '../state/route-registry';
import type { Exchange } from './exchange';

const MOST_REMEMBERED = 2000;

/** Applies the `unmatched` option to the requests that no route took. */
export class Misses {
  private readonly mode = inject(MOCK_CONFIG).unmatched ?? 'warn';
  private readonly routes = inject(RouteRegistry);
  private readonly warned = new Set<string>();

  /** Explains the miss, and returns its failure if it may not pass on. */
  refuse(exchange: Exchange): Observable<never> | undefined {
    const { original, place, record } = exchange;
    const { prefix } = exchange.surroundings.page;
    const near = explainMiss({ table: this.routes.table, prefix, place, asker: exchange });
    // With no prefix, most misses are meant for the real backend, unless the user wants none.
    const expectsRoute = place.isApi && !place.isAsset && (prefix.isSet || this.mode === 'error');
    if (!near && !expectsRoute) return undefined;
    const asked = `${original.method} ${place.shown}`;
    const explanation = `No route answers ${asked}. ${near ?? 'No route is near it: add one.'}`;
    record.explanation = explanation;

    if (this.mode !== 'pass' && !this.warned.has(asked)) {
      if (this.warned.size >= MOST_REMEMBERED) this.warned.clear();
      this.warned.add(asked);
      warn(explanation);
    }
    if (this.mode !== 'error') return undefined;

    const message = `${TAG} ${explanation}`;
    const init = { status: 501, statusText: 'Not Implemented', url: place.href, error: message };
    return from(Promise.reject(Object.assign(new HttpErrorResponse(init), { message })));
  }
}
