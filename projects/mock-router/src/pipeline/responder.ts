import {
  HttpErrorResponse,
  type HttpEvent,
  HttpEventType,
  type HttpResponse,
} from '@angular/common/http';
import { inject } from '@angular/core';
import { from, mergeMap, Observable } from 'rxjs';
import { type Delay, resolveDelay } from '../contract/delay';
import { MOCK_CONFIG } from '../contract/mock-config';
import { TAG } from '../contract/mock-error';
import type { MockHandler } from '../contract/mock-handler';
import type { MockRoute } from '../contract/mock-route';
import { isBlob, readBlob } from '../encoding/bytes';
import { networkError } from '../replies/network-error';
import { failure, settle, toResponse } from '../replies/settle';
import { toWire, type Wire } from '../replies/to-wire';
import type { Variant } from '../state/compile-variants';
import { Page } from '../state/page';
import type { RegisteredRoute } from '../state/route-registry';
import { deliver } from './deliver';
import type { Exchange } from './exchange';
import { fromWire } from './from-wire';
import { logGroup, logLine } from './log-response';
import { progressEvents, wantsProgress } from './progress';
import { type EarlyAnswer, runPost } from './run-middleware';
import { timeLimit } from './time-limit';

type Events = Observable<HttpEvent<unknown>>;

/** Who answers a request, and how slowly. */
interface Source {
  readonly who: string;
  readonly route: MockRoute;
  readonly delay: Delay;
}

/** Turns what a mock returns into the events that a real backend would cause. */
export class Responder {
  private readonly logResponse =
    inject(MOCK_CONFIG).logResponse ?? (inject(Page).document ? logGroup : logLine);

  answer(
    exchange: Exchange,
    route: RegisteredRoute,
    variant: Variant,
    handler: MockHandler,
  ): Events {
    const delay = exchange.surroundings.state.delayFor(route, variant);
    const source = { who: `Route "${route.label}"`, route: route.definition, delay };
    return this.respond(exchange, source, () =>
      settle(source.who, route.injectors[0], () =>
        handler(exchange.request, exchange.createContext()),
      ),
    );
  }

  early(exchange: Exchange, { name, who, result }: EarlyAnswer): Events {
    const { method, url } = exchange.original;
    const route = { name, method, url, handler: () => result } as MockRoute;
    exchange.record.middleware = name;
    return this.respond(exchange, { who, route, delay: 0 }, () => from([result]));
  }

  private respond(exchange: Exchange, source: Source, run: () => Observable<unknown>): Events {
    const { record, surroundings } = exchange;
    const events = new Observable<HttpEvent<unknown>>((subscriber) => {
      // After a failed try at the real backend, the app has had its Sent event.
      if (!record.fallback) subscriber.next({ type: HttpEventType.Sent });
      // There is exactly one result and no error, so the cost of a mergeMap() buys nothing.
      return runPost(surroundings.state.middleware, exchange, run()).subscribe((result) =>
        this.send(exchange, source, toResponse(result)).subscribe(subscriber),
      );
    });
    return timeLimit(events, exchange.timeLeft(), exchange.original.url);
  }

  private send(exchange: Exchange, source: Source, response: HttpResponse<unknown>): Events {
    const { request, random } = exchange;
    let delay = 0;
    try {
      delay = resolveDelay(source.delay, request, random);
      if (response.status === 0) {
        const error = response.body ?? networkError().error;
        return deliver(delay, [], () => {
          this.log(source, exchange, response);
          return new HttpErrorResponse({
            error,
            status: 0,
            statusText: 'Unknown Error',
            url: request.url,
          });
        });
      }
      const wire = toWire(response, request);
      const transmit = (ready: Wire): Events =>
        this.transmit(exchange, source, response, ready, delay);
      if (!isBlob(wire.body) || request.responseType === 'blob') return transmit(wire);
      return from(readBlob(wire.body)).pipe(
        mergeMap((bytes) => transmit({ ...wire, body: new Uint8Array(bytes) })),
      );
    } catch (error) {
      return this.send(exchange, { ...source, delay }, failure(source.who, error));
    }
  }

  private transmit(
    exchange: Exchange,
    source: Source,
    response: HttpResponse<unknown>,
    wire: Wire,
    delay: number,
  ): Events {
    const { original: request, place, record, surroundings } = exchange;
    const url = place.href;
    const progress = wantsProgress(request)
      ? progressEvents({ request, uploadSize: record.requestSize(), wire, url, delay })
      : [];
    return deliver(delay, progress, () => {
      // A page cannot hold another site's cookies.
      if (wire.cookies.length && place.isOurs) surroundings.state.setCookies(wire.cookies);
      record.wire = wire;
      this.log(source, exchange, response);
      return fromWire(wire, request.responseType, url);
    });
  }

  private log({ route }: Source, { request }: Exchange, response: HttpResponse<unknown>): void {
    try {
      if (this.logResponse) this.logResponse(route, request, response);
    } catch (error) {
      console.error(`${TAG} logResponse threw:`, error);
    }
  }
}
