import type { HttpResponse } from '@angular/common/http';
import { type EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import { first, from } from 'rxjs';
import { type HandlerContext, type MockHandler } from '../contract/mock-handler';
import { isLater } from '../replies/is-later';
import { failure, toResponse } from '../replies/to-response';
import { CollectionRegistry } from '../state/collection-registry';
import type { Variant } from '../state/compile-variants';
import { MockState } from '../state/mock-state';
import type { RegisteredRoute } from '../state/registered-route';
import { RouteRegistry } from '../state/route-registry';
import type { Door } from './door';
import type { Exchange } from './exchange';
import type { Upstream } from './upstream';

/** Runs the user's code: handlers, and the steps of middleware. */
export class Handlers {
  readonly #collections = inject(CollectionRegistry);
  readonly #routes = inject(RouteRegistry);
  readonly #sequences = inject(MockState).sequences;
  readonly #upstream: Upstream;

  constructor(upstream: Upstream) {
    this.#upstream = upstream;
  }

  /** Runs a variant's handler, once the rows that it needs have loaded. */
  answer(
    exchange: Exchange,
    who: string,
    route: RegisteredRoute,
    variant: Variant,
    next: (response: HttpResponse<unknown>) => void,
  ): void {
    const handler = variant.handler as MockHandler;
    const run = (): void =>
      this.run(exchange, who, route.injectors[0], handler, (result) => {
        const response = toResponse(result);
        const contract = !variant.builtIn && this.#routes.contractOver(route, exchange.place);
        if (contract) contract(exchange.request, response, this.#contextFor(exchange));
        next(response);
      });
    const loading = this.#collections.waitFor?.(handler);
    if (loading) void loading.then(() => exchange.attempt(run));
    else run();
  }

  /**
   * Hands on the result once that is no Promise or Observable any more: at once where it can, so
   * that the delay's timer is set by the time that the caller's `subscribe()` returns.
   */
  run(
    exchange: Exchange,
    who: string,
    injector: EnvironmentInjector,
    code: MockHandler,
    next: (result: unknown) => void,
  ): void {
    const { request } = exchange;
    let result: unknown;
    try {
      result = runInInjectionContext(injector, () => code(request, this.#contextFor(exchange)));
    } catch (error) {
      result = failure(who, error);
    }
    if (!isLater(result)) return next(result);
    exchange.isRelayed = result === exchange.forwarding;
    const settle = (value: unknown): void => {
      if (!isLater(value)) return exchange.attempt(() => next(value));
      const error = (cause: unknown): void => settle(failure(who, cause));
      exchange.lifetime.add(from(value).pipe(first(null, null)).subscribe({ next: settle, error }));
    };
    settle(result);
  }

  #contextFor(exchange: Exchange): HandlerContext & { ɵdoor: Door } {
    return {
      ɵdoor: exchange.door,
      forward: (changes) =>
        (exchange.forwarding = this.#upstream.forward<never>(exchange, changes)),
      collection: (definition) => this.#collections.open(definition).handle,
      random: exchange.random,
      ɵsequences: this.#sequences,
      ɵnote: (text) => exchange.remark(text),
    };
  }
}
