import type { HttpEvent, HttpHandler, HttpInterceptor, HttpRequest } from '@angular/common/http';
import { inject, untracked } from '@angular/core';
import { defer, mergeMap, Observable } from 'rxjs';
import { MOCK_CONFIG } from '../contract/mock-config';
import { Exchange, injectSurroundings } from '../pipeline/exchange';
import { Misses } from '../pipeline/misses';
import { passOn } from '../pipeline/pass-on';
import { Responder } from '../pipeline/responder';
import { runPre } from '../pipeline/run-middleware';
import { tryReal } from '../pipeline/try-real';
import { MockState } from '../state/mock-state';
import { RequestLog } from '../state/request-log';
import { RouteRegistry } from '../state/route-registry';
import { Startup } from '../state/startup';

type Events = Observable<HttpEvent<unknown>>;

/**
 * The interceptor that answers the routes. `provideMockRouter()` and `forRoot()` register it after
 * all of the app's interceptors, so do not list it under `HTTP_INTERCEPTORS`.
 */
export class MockRouterInterceptor implements HttpInterceptor {
  private readonly disabled = inject(MOCK_CONFIG).disabled;
  private readonly startup = inject(Startup);
  private readonly state = inject(MockState);
  private readonly routes = inject(RouteRegistry);
  private readonly log = inject(RequestLog);
  private readonly surroundings = injectSurroundings();
  private readonly responder = new Responder();
  private readonly misses = new Misses();

  intercept(request: HttpRequest<unknown>, next: HttpHandler): Observable<HttpEvent<unknown>> {
    if (this.disabled) return next.handle(request);
    // Untracked, since a template or an effect may subscribe, and mocks read and write signals.
    return new Observable((subscriber) =>
      untracked(() => {
        this.startup.run();
        const exchange = new Exchange(request, next, this.surroundings, subscriber);
        this.log.follow(exchange.record, () => this.answer(exchange), subscriber);
      }),
    );
  }

  private answer(exchange: Exchange): Events {
    const { middleware } = this.state;
    if (!middleware.length || !this.routes.covers(exchange.place)) return this.route(exchange);
    return runPre(middleware, exchange).pipe(
      mergeMap((early) => (early ? this.responder.early(exchange, early) : this.route(exchange))),
    );
  }

  private route(exchange: Exchange): Events {
    const route = this.routes.match(exchange);
    if (!route) return this.misses.refuse(exchange) ?? passOn(exchange);

    const { variant, byHand } = this.state.choiceFor(route);
    this.routes.countHit(route, variant);
    exchange.record.route = route;
    exchange.record.variant = variant.name;

    const { handler } = variant;
    if (!handler) return passOn(exchange);
    const mock = (): Events => this.responder.answer(exchange, route, variant, handler);
    return !byHand && this.state.rollsReal(exchange.random)
      ? tryReal(exchange, defer(mock))
      : mock();
  }
}
