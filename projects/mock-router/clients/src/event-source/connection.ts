import { ɵencodeText as encodeText, ɵwarn as warn } from 'ngx-mock-router';
import { Subscription } from 'rxjs';
import type { Call } from '../calls/call';
import type { Receiver, ResponseHead } from '../calls/receiver';
import type { Caller } from '../door/client-door';
import { send } from '../door/send';
import type { Entrance } from '../entrance/entrance';
import { EventParser, type EventSink } from './event-parser';

export const [CONNECTING, OPEN, CLOSED] = [0, 1, 2];
/** As in Chromium. */
const DEFAULT_RETRY = 3000;
/** A longer timer would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** The connection of one `EventSource`, and those that follow when it is lost. */
export class Connection implements Receiver, EventSink {
  readyState = CONNECTING;
  lastEventId = '';
  retry = DEFAULT_RETRY;
  #origin = '';
  #parser?: EventParser;
  /** Holds the request, or the wait before the next one. */
  #interest = new Subscription();
  readonly #entrance: Entrance;
  readonly #call: Pick<Call, 'url' | 'credentials'>;
  readonly #target: EventTarget;

  constructor(entrance: Entrance, call: Pick<Call, 'url' | 'credentials'>, target: EventTarget) {
    this.#entrance = entrance;
    this.#call = call;
    this.#target = target;
  }

  connect(passOn?: Caller['passOn']): void {
    const entrance = this.#entrance;
    const headers: Record<string, string> = { accept: 'text/event-stream' };
    if (this.lastEventId) {
      headers['last-event-id'] = String.fromCharCode(...encodeText(this.lastEventId));
    }
    const call = { ...this.#call, method: 'GET', headers, body: null };
    entrance.zone.runOutsideAngular(() =>
      send(call, { entrance, receiver: this, passOn }, this.#interest),
    );
  }

  close(): void {
    this.readyState = CLOSED;
    this.#interest.unsubscribe();
  }

  whole(head: ResponseHead, body: string | Uint8Array<ArrayBuffer>): void {
    this.open(head);
    if (body.length) this.write(typeof body === 'string' ? encodeText(body) : body);
    this.end();
  }

  open({ status, headers, url }: ResponseHead): void {
    if (status === 200 && /^text\/event-stream\s*(;|$)/i.test(headers['content-type'])) {
      this.readyState = OPEN;
      this.#origin = new URL(url).origin;
      this.#parser = new EventParser(this);
      this.#target.dispatchEvent(new Event('open'));
      return;
    }
    if (status === 200) {
      warn(`The answer to the EventSource of ${url} is no text/event-stream. Return sse().`);
    }
    this.close();
    this.#target.dispatchEvent(new Event('error'));
  }

  write(chunk: Uint8Array<ArrayBuffer>): void {
    if (this.readyState === OPEN) this.#parser?.write(chunk);
  }

  dispatch(type: string, data: string): void {
    if (this.readyState !== OPEN) return;
    const { lastEventId } = this;
    this.#target.dispatchEvent(new MessageEvent(type, { data, lastEventId, origin: this.#origin }));
  }

  /** To an `EventSource`, the end of a stream is a lost connection. */
  end(): void {
    if (this.readyState === CLOSED) return;
    this.readyState = CONNECTING;
    const { zone, lifetime } = this.#entrance;
    const wait = (this.#interest = new Subscription());
    const reconnect = (): void => {
      wait.unsubscribe();
      this.#interest = new Subscription();
      this.connect();
    };
    const timer = zone.runOutsideAngular(() =>
      setTimeout(reconnect, Math.min(this.retry, LONGEST_TIMER)),
    );
    wait.add(() => clearTimeout(timer));
    lifetime.add(wait);
    this.#target.dispatchEvent(new Event('error'));
  }

  fail(): void {
    this.end();
  }
}
