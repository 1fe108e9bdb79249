import type { HttpResponse } from '@angular/common/http';
import { DestroyRef, inject, untracked } from '@angular/core';
import type { Subscription } from 'rxjs';
import type { MockRoute } from '../contract/mock-route';
import { MockState } from '../state/mock-state';
import { Page } from '../state/page';
import { RequestLog } from '../state/request-log';
import { RouteRegistry } from '../state/route-registry';
import { Startup } from '../state/startup';
import { Delivery, type Source } from './delivery';
import type { Door } from './door';
import { Exchange } from './exchange';
import { Handlers } from './handlers';
import { type EarlyAnswer, Middleware } from './middleware';
import { Misses } from './misses';
import { OpenCalls } from './open-calls';
import { Upstream } from './upstream';

/** The path of every request: middleware → match → variant → handler → reply → delay → log. */
export class Pipeline {
  readonly #startup = inject(Startup);
  readonly #page = inject(Page);
  readonly #state = inject(MockState);
  readonly #routes = inject(RouteRegistry);
  readonly #log = inject(RequestLog);
  readonly #upstream = new Upstream();
  readonly #handlers = new Handlers(this.#upstream);
  readonly #middleware = new Middleware(this.#handlers);
  readonly #misses = new Misses();
  readonly #delivery = new Delivery();
  readonly #held = new OpenCalls();
  /** For the doors of the page. */
  readonly pageCookies = this.#state.cookies;

  constructor() {
    // A late answer would set its cookies in the next test.
    inject(DestroyRef).onDestroy(() => this.#held.closeAll());
  }

  /** @param lifetime The door closes it when the caller has its answer, or has given up. */
  run(door: Door, lifetime: Subscription): void {
    // Untracked, since a template or an effect may call, and mocks read and write signals.
    untracked(() => {
      this.#startup.run();
      const place = this.#page.locate(door.request.urlWithParams, door.request.method);
      const exchange = new Exchange(door, lifetime, place, this.#state, this.#log);
      this.#hold(exchange);
      exchange.attempt(() =>
        this.#middleware.pre(exchange, this.#routes.covers(place), (early) =>
          early ? this.#answerEarly(exchange, early) : this.#route(exchange),
        ),
      );
    });
  }

  #route(exchange: Exchange): void {
    const route = this.#routes.match(exchange);
    if (!route) return this.#misses.refuse(exchange) ? undefined : this.#passOn(exchange);

    const { variant, byHand } = this.#state.choiceFor(route);
    this.#routes.countHit(route, variant);
    exchange.note({ route, variant: variant.name });
    if (!variant.handler) return this.#passOn(exchange);

    const mock = (): void => {
      if (!this.#admits(exchange)) return;
      const who = `Route "${route.label}"`;
      const source = { who, route: route.definition, delay: this.#state.delayFor(route, variant) };
      this.#handlers.answer(exchange, who, route, variant, (response) =>
        this.#send(exchange, source, response),
      );
    };
    if (byHand || !this.#state.rollsReal(exchange.random)) return mock();
    this.#passOn(exchange, () => {
      this.#hold(exchange);
      mock();
    });
  }

  #answerEarly(exchange: Exchange, { name, who, response }: EarlyAnswer): void {
    const { method, url } = exchange.original;
    const route = { name, method, url, handler: () => response } as MockRoute;
    exchange.note({ middleware: name });
    if (this.#admits(exchange)) this.#send(exchange, { who, route, delay: 0 }, response);
  }

  #send(exchange: Exchange, source: Source, response: HttpResponse<unknown>): void {
    this.#middleware.post(exchange, response, (last) =>
      this.#delivery.send(exchange, source, last),
    );
  }

  #admits(exchange: Exchange): boolean {
    const refusal = exchange.door.admit();
    if (refusal) exchange.wait(0, () => exchange.fail(refusal));
    return !refusal;
  }

  /** While the mocks have a request, it ends with their app, or at its own `timeout`. */
  #hold(exchange: Exchange): void {
    const { timeout, url } = exchange.original;
    this.#held.add(exchange.lifetime);
    if (timeout) exchange.limit(timeout, () => exchange.drop({ url, isTimeout: true }));
  }

  #passOn(exchange: Exchange, fallback?: () => void): void {
    this.#held.delete(exchange.lifetime);
    exchange.limit();
    this.#upstream.passOn(exchange, fallback);
  }
}
