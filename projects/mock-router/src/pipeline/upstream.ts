import { HttpParams, type HttpRequest, type HttpResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { Subscription } from 'rxjs';
import { warnOfUnknown } from '../contract/mock-error';
import type { MockContext } from '../contract/mock-handler';
import { toHeaders } from '../replies/reply';
import type { Place } from '../routing/locate';
import { MockState } from '../state/mock-state';
import { Page } from '../state/page';
import { askBackend, type Outbound } from './ask-backend';
import type { Exchange } from './exchange';
import { followStream } from './follow-stream';

const DEFAULT_TIMEOUT = 30_000;

/** The way to the real backend, or to the proxy. */
export class Upstream {
  readonly #state = inject(MockState);
  readonly #page = inject(Page);

  /** Lets the real backend answer. With a `fallback`, that takes over from a failure or a 5xx. */
  passOn(exchange: Exchange, fallback?: () => void): void {
    const { request, proxiedTo, timeoutMs } = this.aim(exchange.original);
    const call = new Subscription();
    const isWanted = (status: number): boolean => !fallback || (status > 0 && status < 500);
    const fallBack = (status: number, isTimeout?: boolean): void => {
      call.unsubscribe();
      const cause = status || (isTimeout ? 'timeout' : 'network error');
      const why = `The real backend failed (${cause}), so the mock answered.`;
      exchange.note({ source: 'mock', fallback: why });
      exchange.attempt(() => fallback?.());
    };
    // An answer that has begun may be a stream, which the proxy's time limit must not cut.
    const accepts = (status: number): boolean => isWanted(status) && (exchange.limit(), true);

    exchange.note({ source: 'real', proxiedTo });
    exchange.limit(timeoutMs, () =>
      fallback ? fallBack(0, true) : exchange.drop({ url: request.url, isTimeout: true }),
    );
    exchange.lifetime.add(call);
    call.add(
      exchange.door.passOn(request, accepts, exchange).subscribe({
        next: (answer) => {
          if (!accepts(answer.status)) return fallBack(answer.status, answer.isTimeout);
          exchange.end(answer);
          answer.deliver();
        },
        error: (error: unknown) => exchange.fail(error),
      }),
    );
  }

  /** `context.forward()`. Once the request is cancelled, the promise never settles. */
  forward<Body>(
    exchange: Exchange,
    changes: Parameters<MockContext['forward']>[0] = {},
  ): Promise<HttpResponse<Body>> {
    const { original, lifetime, door } = exchange;
    warnOfUnknown('forward()', changes, 'url method headers body');
    const { url, method } = changes;
    const { body = /^(GET|HEAD)$/i.test(method ?? '') ? null : undefined } = changes;
    const extra = toHeaders(changes.headers);
    const headers = extra
      .keys()
      .reduce((all, name) => all.set(name, extra.getAll(name) ?? []), original.headers);
    const params = url ? new HttpParams() : undefined;
    const outbound = this.aim(
      original.clone({ url, method, body, headers, params }),
      url ? exchange.place : undefined,
    );
    if (!lifetime.closed) exchange.note({ forwarded: true, proxiedTo: outbound.proxiedTo });
    return askBackend(door.backend, outbound, lifetime, followStream(exchange));
  }

  /**
   * Leaves a request untouched, unless a proxy is set and the request is under the prefix. A url
   * that a handler gave in place of `asked` goes to the proxy unless it names another host.
   */
  aim(request: HttpRequest<unknown>, asked?: Place): Outbound {
    const { proxy } = this.#state.settings;
    if (!proxy) return { request };
    const place = this.#page.locate(request.urlWithParams, request.method);
    const isForProxy = asked
      ? place.isPage ||
        (place.isOurs && [asked.origin, this.#page.prefix.origin].includes(place.origin))
      : place.isApi || (place.isPage && this.#page.isMockServer);
    if (!isForProxy) return { request };

    const url = proxy.target.replace(/\/+$/, '') + place.pathname + place.search;
    return {
      request: request.clone({ url, params: new HttpParams(), setHeaders: proxy.headers }),
      proxiedTo: url,
      timeoutMs: proxy.timeoutMs ?? DEFAULT_TIMEOUT,
    };
  }
}
