import {
  type HttpEvent,
  HttpHandler,
  type HttpInterceptor,
  type HttpRequest,
} from '@angular/common/http';
import { EnvironmentInjector, inject } from '@angular/core';
import { Observable } from 'rxjs';
import { MOCK_CONFIG } from '../contract/mock-config';
import { Pipeline } from '../pipeline/pipeline';
import { Page } from '../state/page';
import { HttpClientDoor } from './http-client-door';
import { type Ways, waysOf } from './ways';

/**
 * The interceptor that answers the routes. `provideMockRouter()` and `forRoot()` register it after
 * all of the app's interceptors, so do not list it under `HTTP_INTERCEPTORS`.
 */
export class MockRouterInterceptor implements HttpInterceptor {
  readonly #disabled = inject(MOCK_CONFIG).disabled;
  readonly #pipeline = inject(Pipeline);
  readonly #injector = inject(EnvironmentInjector);
  readonly #isServer = !inject(Page).document;
  #ownWays?: Ways;

  intercept(request: HttpRequest<unknown>, next: HttpHandler): Observable<HttpEvent<unknown>> {
    if (this.#disabled) return next.handle(request);
    // The handler of a feature's own client names its backend. That of the router's is looked up once.
    const ways =
      'backend' in next
        ? waysOf(next, this.#isServer)
        : (this.#ownWays ??= waysOf(this.#injector.get(HttpHandler, null), this.#isServer));
    return new Observable((app) =>
      this.#pipeline.run(
        new HttpClientDoor(request, next, app, ways, this.#pipeline.pageCookies),
        app,
      ),
    );
  }
}
