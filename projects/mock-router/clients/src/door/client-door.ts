import type { HttpHandler, HttpRequest } from '@angular/common/http';
import type {
  ɵDoor as Door,
  ɵHead as Head,
  ɵLoss as Loss,
  ɵPlace as Place,
  ɵRealAnswer as RealAnswer,
  ɵWire as Wire,
} from 'ngx-mock-router';
import { map, type Observable, type Subscription } from 'rxjs';
import type { Call } from '../calls/call';
import { kindOf } from '../calls/media-type';
import type { Receiver, ResponseHead } from '../calls/receiver';
import { isRedirect, redirected } from '../calls/redirect';
import { toRequest } from '../calls/to-request';
import type { Entrance } from '../entrance/entrance';
import { type Part, toOutgoing } from '../upstream/outgoing';
import { relay, TIMEOUT } from '../upstream/relay';
import { type Arrivals, toEvents } from '../upstream/to-events';
import { transfer } from '../upstream/transfer';

/** The one who made a call. */
export interface Caller {
  readonly entrance: Entrance;
  readonly receiver: Receiver;
  /** Lets the browser make the app's own call, if it still can. The answer is only for the log. */
  readonly passOn?: () => Observable<RealAnswer> | undefined;
}

/** One request of `fetch`, XHR or `EventSource`. Each redirect is another. */
export class ClientDoor implements Door {
  readonly request: HttpRequest<unknown>;
  readonly cookies: Door['cookies'];
  readonly readAs = kindOf;
  #arrivals?: Arrivals;
  #hasGrown = false;
  readonly #call: Call;
  readonly #caller: Caller;
  readonly #lifetime: Subscription;
  readonly #follow: (call: Call) => void;

  constructor(call: Call, caller: Caller, lifetime: Subscription, follow: (call: Call) => void) {
    this.#call = call;
    this.#caller = caller;
    this.#lifetime = lifetime;
    this.#follow = follow;
    this.request = toRequest(call);
    const { page, pipeline } = caller.entrance;
    const { credentials, url } = call;
    if (credentials === 'include' || (credentials !== 'omit' && page.locate(url).isPage)) {
      this.cookies = pipeline.pageCookies;
    }
  }

  get backend(): HttpHandler {
    return {
      handle: (request) =>
        toEvents(
          this.#transfer(request),
          request.responseType === 'json',
          (arrivals) => (this.#arrivals = arrivals),
        ),
    };
  }

  passOn(
    request: HttpRequest<unknown>,
    accepts: (status: number) => boolean,
  ): Observable<RealAnswer> {
    const { receiver, passOn } = this.#caller;
    const { hops, timeout } = this.#call;
    // Where even a network error is accepted, nothing has to be kept from the caller.
    const isUntouched = request === this.request && !hops && accepts(0);
    let answers = isUntouched ? passOn?.() : undefined;
    if (!answers) {
      receiver.begin?.();
      answers = relay(this.#transfer(request), accepts, receiver, timeout);
    }
    return answers.pipe(
      map((answer) => ({ ...answer, deliver: () => this.#finish(() => answer.deliver()) })),
    );
  }

  admit(): void {
    this.#caller.receiver.begin?.();
  }

  progress(_wire: Wire, _place: Place, delay: number): (() => void)[] | undefined {
    return this.#caller.receiver.uploadSteps?.(delay);
  }

  deliver(wire: Wire, place: Place): void {
    const { receiver } = this.#caller;
    if (this.#hasGrown) return this.#finish(() => receiver.end());
    if (isRedirect(wire)) return this.#redirect(wire, place);
    // The pipeline has read a Blob, since this request does not ask for one.
    const body = wire.body as Exclude<Wire['body'], Blob>;
    this.#finish(() => receiver.whole(this.#headOf(wire, place), body));
  }

  pipe(wire: Wire, chunks: Observable<Uint8Array>, place: Place): void {
    if (isRedirect(wire)) return this.#redirect(wire, place);
    const { receiver, entrance } = this.#caller;
    receiver.open(this.#headOf(wire, place));
    if (this.#lifetime.closed) return;
    // The timers of an endless source would keep the zone from ever being stable.
    entrance.zone.runOutsideAngular(() =>
      this.#lifetime.add(
        chunks.subscribe({
          next: (chunk) => receiver.write(chunk as Uint8Array<ArrayBuffer>),
          complete: () => this.#finish(() => receiver.end()),
        }),
      ),
    );
  }

  grow(head: Head, place: Place): void {
    const { receiver } = this.#caller;
    if (!this.#hasGrown) receiver.open(this.#headOf(head, place));
    this.#hasGrown = true;
    for (const chunk of this.#arrivals?.take() ?? []) {
      if (!this.#lifetime.closed) receiver.write(chunk);
    }
  }

  drop({ isTimeout }: Loss): void {
    this.#finish(() => this.#caller.receiver.fail(isTimeout));
  }

  refuse(message: string, place: Place): void {
    const headers = { 'content-type': 'text/plain; charset=utf-8' };
    const head = this.#headOf({ status: 501, statusText: 'Not Implemented', headers }, place);
    this.admit();
    this.#finish(() => this.#caller.receiver.whole(head, message));
  }

  fail(error: unknown): void {
    // These callers have no way to hear the cause.
    if (error && error !== TIMEOUT) console.error(error);
    this.drop({ url: this.#call.url, isTimeout: error === TIMEOUT });
  }

  /** Closes the request first, so that the caller may start its next one as it hears of the end. */
  #finish(tell: () => void): void {
    if (this.#lifetime.closed) return;
    this.#lifetime.unsubscribe();
    tell();
  }

  #redirect(wire: Wire, place: Place): void {
    const { receiver } = this.#caller;
    this.#finish(() => {
      if (this.#call.redirect === 'manual') {
        const head = this.#headOf({ status: 0, statusText: '', headers: {} }, place);
        return receiver.whole({ ...head, type: 'opaqueredirect' }, '');
      }
      const next = redirected(this.#call, place.href, wire);
      return next ? this.#follow(next) : receiver.fail();
    });
  }

  #headOf({ status, statusText, headers }: Head, { href, isPage }: Place): ResponseHead {
    const type = isPage ? 'basic' : 'cors';
    return { status, statusText, headers, url: href, redirected: !!this.#call.hops, type };
  }

  #transfer(request: HttpRequest<unknown>): Observable<Part> {
    const { href } = this.#caller.entrance.page.locate(request.urlWithParams);
    const isOwnBody = request.body === this.request.body;
    return transfer(toOutgoing(request, href, this.#call, isOwnBody)).pipe(
      map((part) =>
        this.#call.hops && !ArrayBuffer.isView(part) ? { ...part, redirected: true } : part,
      ),
    );
  }
}
