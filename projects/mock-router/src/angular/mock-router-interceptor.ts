import type { HttpEvent, HttpHandler, HttpInterceptor, HttpRequest } from '@angular/common/http';
import { inject } from '@angular/core';
import { Observable } from 'rxjs';
import { MOCK_CONFIG } from '../contract/mock-config';
import { Pipeline } from '../pipeline/pipeline';
import { HttpClientDoor } from './http-client-door';

/**
 * The interceptor that answers the routes. `provideMockRouter()` and `forRoot()` register it after
 * all of the app's interceptors, so do not list it under `HTTP_INTERCEPTORS`.
 */
export class MockRouterInterceptor implements HttpInterceptor {
  private readonly disabled = inject(MOCK_CONFIG).disabled;
  private readonly pipeline = inject(Pipeline);

  intercept(request: HttpRequest<unknown>, next: HttpHandler): Observable<HttpEvent<unknown>> {
    if (this.disabled) return next.handle(request);
    const { pipeline } = this;
    return new Observable((app) =>
      pipeline.run(new HttpClientDoor(request, next, pipeline.pageCookies, app), app),
    );
  }
}
