import type { HttpResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { type Delay, resolveDelay } from '../contract/delay';
import { MOCK_CONFIG } from '../contract/mock-config';
import { TAG } from '../contract/mock-error';
import type { MockRoute } from '../contract/mock-route';
import { isBlob, readBlob } from '../encoding/bytes';
import { failure } from '../replies/to-response';
import { toWire } from '../replies/to-wire';
import type { Wire } from '../replies/wire';
import { Page } from '../state/page';
import type { Exchange } from './exchange';
import { logGroup, logLine } from './log-response';

/** Who answers a request, and how slowly. */
export interface Source {
  readonly who: string;
  readonly route: MockRoute;
  readonly delay: Delay;
}

/** Takes a mock's response to the door: as a wire, and after its delay. */
export class Delivery {
  readonly #logResponse =
    inject(MOCK_CONFIG).logResponse ?? (inject(Page).document ? logGroup : logLine);

  send(exchange: Exchange, source: Source, response: HttpResponse<unknown>): void {
    const { request, random } = exchange;
    let delay = 0;
    let wire: Wire | undefined;
    try {
      delay = resolveDelay(source.delay, request, random);
      if (response.status) wire = toWire(response, request);
    } catch (error) {
      return this.send(exchange, { ...source, delay }, failure(source.who, error));
    }

    const print = (): void => {
      try {
        if (this.#logResponse) this.#logResponse(source.route, request, response);
      } catch (error) {
        console.error(`${TAG} logResponse threw:`, error);
      }
    };
    if (!wire) {
      exchange.wait(delay, () => {
        print();
        exchange.drop({ url: request.url, error: response.body });
      });
    } else if (isBlob(wire.body) && request.responseType !== 'blob') {
      readBlob(wire.body).then(
        (bytes) => transmit(exchange, { ...wire, body: new Uint8Array(bytes) }, delay, print),
        (error) => exchange.fail(error),
      );
    } else {
      transmit(exchange, wire, delay, print);
    }
  }
}

function transmit(exchange: Exchange, wire: Wire, delay: number, print: () => void): void {
  const { door, place } = exchange;
  const arrive = (): void => {
    if (wire.cookies.length) door.cookies?.write(wire.cookies, place);
    print();
    if (wire.live) return wire.live.send(exchange as never, wire as never);
    exchange.end(wire);
    door.deliver(wire, place);
  };
  const steps = door.progress?.(wire, place, delay, () => exchange.uploadSize);
  if (steps) spread(exchange, steps, delay, arrive);
  else exchange.wait(delay, arrive);
}

/** Runs the steps evenly over the delay, and `last` at its end. */
function spread(exchange: Exchange, steps: (() => void)[], delay: number, last: () => void): void {
  let done = 0;
  const nextDue = (): number =>
    done + 1 < steps.length ? Math.floor((delay * (done + 1)) / steps.length) : delay;
  const waitFrom = (now: number): void => {
    const then = nextDue();
    exchange.wait(then - now, () => {
      while (done < steps.length && nextDue() <= then) steps[done++]();
      if (then < delay) waitFrom(then);
      else exchange.attempt(last);
    });
  };
  waitFrom(0);
}
