import {
  HttpErrorResponse,
  type HttpEvent,
  HttpEventType,
  type HttpHandler,
  type HttpRequest,
} from '@angular/common/http';
import type { Observable, Subscriber } from 'rxjs';
import type { Door, Loss, RealAnswer } from '../pipeline/door';
import { networkError } from '../replies/network-error';
import { timeoutError } from '../replies/timeout-error';
import type { Wire } from '../replies/wire';
import type { Place } from '../routing/locate';
import type { Cookies } from '../routing/served-request';
import { fromWire } from './from-wire';
import { progressEvents, wantsProgress } from './progress';
import { relay } from './relay';

/** One subscription to one request of `HttpClient`. */
export class HttpClientDoor implements Door {
  private isSent = false;

  constructor(
    readonly request: HttpRequest<unknown>,
    readonly backend: HttpHandler,
    readonly cookies: Cookies,
    private readonly app: Subscriber<HttpEvent<unknown>>,
  ) {}

  passOn(
    request: HttpRequest<unknown>,
    accepts: (status: number) => boolean,
  ): Observable<RealAnswer> {
    this.isSent = true;
    return relay(this.backend.handle(request), request.responseType, accepts, this.app);
  }

  admit(): void {
    if (!this.isSent) this.app.next({ type: HttpEventType.Sent });
  }

  progress(wire: Wire, { href }: Place, delay: number, uploadSize: () => number): (() => void)[] {
    const { request, app } = this;
    if (!wantsProgress(request)) return [];
    const events = progressEvents({ request, uploadSize: uploadSize(), wire, url: href, delay });
    return events.map((event) => () => app.next(event));
  }

  deliver(wire: Wire, { href }: Place): void {
    const response = fromWire(wire, this.request.responseType, href);
    if (response instanceof HttpErrorResponse) return this.fail(response);
    this.app.next(response);
    this.app.complete();
  }

  drop({ url, isTimeout, error }: Loss): void {
    this.fail(
      isTimeout
        ? timeoutError(url)
        : new HttpErrorResponse({
            error: error ?? networkError().error,
            statusText: 'Unknown Error',
            url,
          }),
    );
  }

  refuse(message: string, { href }: Place): void {
    const init = { status: 501, statusText: 'Not Implemented', url: href, error: message };
    this.fail(Object.assign(new HttpErrorResponse(init), { message }));
  }

  fail(error: unknown): void {
    this.app.error(error);
  }
}
