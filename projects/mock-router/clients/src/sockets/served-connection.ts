import type { HttpResponse } from '@angular/common/http';
import {
  type MockRequest,
  ɵasResponse as asResponse,
  ɵfromSource as fromSource,
  ɵTAG as TAG,
  ɵwarn as warn,
} from 'ngx-mock-router';
import { AsyncSubject, EmptyError, isObservable, type Observable, Subscription } from 'rxjs';
import {
  BROKEN,
  checkClosing,
  type Closing,
  NORMAL,
  REFUSED,
  SERVER_ERROR,
  toReason,
} from './closing';
import { type Frame, toFrame } from './frame';
import { GuardedObservable } from './guarded-observable';
import { Inbox } from './inbox';
import type { MockConnection } from './mock-connection';
import type { SocketHub } from './socket-hub';
import type { Server, SocketLine } from './socket-line';

export interface Handshake {
  readonly label: string;
  readonly request: MockRequest<null>;
  readonly protocol: string;
}

/** A mock's end of a line. It gives the handler its connection, and takes what that returns. */
export class ServedConnection implements Server {
  readonly connection: MockConnection;
  readonly #inbox = new Inbox();
  readonly #line: SocketLine;
  readonly #who: string;

  constructor(line: SocketLine, hub: SocketHub, { label, request, protocol }: Handshake) {
    this.#line = line;
    this.#who = `Route "${label}"`;
    const closed = new AsyncSubject<Closing>();
    const fail = (error: unknown): void => this.#fail(error);
    line.lifetime.add(() => {
      closed.next(line.closing as Closing);
      closed.complete();
      this.#inbox.end();
    });
    this.connection = {
      request,
      protocol,
      messages: new GuardedObservable(this.#inbox.messages, fail),
      closed: new GuardedObservable(closed, fail),
      send: (data) => line.send(toFrame(data)),
      broadcast: (data, { self = true } = {}) => {
        const room = hub.of(label, request.pathParams);
        hub.send(self ? room : room.filter((other) => other !== line), data);
      },
      close: (code = NORMAL, reason = '') => {
        checkClosing({ code, reason });
        line.close({ code, reason: code === BROKEN ? '' : reason });
      },
    };
  }

  /** Runs the handler. Returns the response, if it refuses the handshake with one. */
  start(handler: (connection: MockConnection) => unknown): HttpResponse<unknown> | undefined {
    let result: unknown;
    try {
      result = handler(this.connection);
    } catch (error) {
      result = asResponse(error) ?? this.#fail(error);
    }
    const refusal = asResponse(result);
    if (!refusal) this.#take(result);
    return refusal;
  }

  receive(frame: Frame): void {
    this.#inbox.add(frame);
  }

  leave(closing: Closing): void {
    this.#line.close(closing);
  }

  #take(result: unknown): void {
    const { lifetime } = this.#line;
    const fail = (error: unknown): void => this.#fail(error);
    if (isObservable(result) || Symbol.asyncIterator in Object(result)) {
      const values = fromSource(result as Observable<unknown>, 'socket');
      lifetime.add(new GuardedObservable(values, fail).subscribe(this.connection.send));
    } else if (result instanceof Subscription || typeof result === 'function') {
      lifetime.add(result as Subscription);
    } else if (typeof (result as PromiseLike<unknown>)?.then === 'function') {
      this.#inbox.expect(true);
      Promise.resolve(result)
        .then((value) => this.#take(value))
        .catch(fail)
        .finally(() => this.#inbox.expect(false));
    } else if (asResponse(result)) {
      fail(result);
    } else if (Array.isArray(result) || result?.constructor === Object) {
      warn(`${this.#who} returned data, which is ignored. Use connection.send(data).`);
    }
  }

  #fail(error: unknown): undefined {
    const line = this.#line;
    const response = asResponse(error);
    if (response) {
      // It is too late to refuse the handshake.
      const { status, statusText } = response;
      line.close(
        status ? { code: REFUSED, reason: toReason(`${status} ${statusText}`) } : undefined,
      );
    } else if (!(error instanceof EmptyError && line.state === 'closed')) {
      // An EmptyError is how the wait for a next frame ends with the connection.
      console.error(`${TAG} ${this.#who} threw, so ${line.transport.url} is closed:`, error);
      const reason = toReason(`${this.#who} threw: ${(error as Error)?.message ?? String(error)}`);
      line.close({ code: SERVER_ERROR, reason });
    }
    return undefined;
  }
}
