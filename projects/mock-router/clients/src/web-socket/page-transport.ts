import type { HttpHandler } from '@angular/common/http';
import type { ɵCookies as Cookies } from 'ngx-mock-router';
import { BROKEN, type Closing } from '../sockets/closing';
import type { Frame } from '../sockets/frame';
import type { RealSocket, SocketTransport } from '../sockets/socket-transport';
import type { Target } from './read-arguments';

export const [CONNECTING, OPEN, CLOSING, CLOSED] = [0, 1, 2, 3];

/** What the sockets of one app share. */
export interface SocketHost {
  readonly cookies: Cookies;
  readonly backend: HttpHandler;
  /** Makes one of the browser's own. */
  connect(url: string, protocols: readonly string[]): WebSocket;
  /** Runs a task where its timers do not keep the app from becoming stable. */
  outside<Result>(task: () => Result): Result;
}

/** Turns what happens on a line into the state and the events of a page's `WebSocket`. */
export class PageTransport implements SocketTransport {
  readonly url: string;
  readonly protocols: readonly string[];
  readonly cookies: Cookies;
  readonly backend: HttpHandler;
  readyState = CONNECTING;
  protocol = '';
  binaryType: BinaryType = 'blob';
  /** The last that was dialled. */
  real?: WebSocket;
  #isEnding = false;
  readonly #socket: EventTarget;
  readonly #host: SocketHost;

  constructor(socket: EventTarget, { url, protocols }: Target, host: SocketHost) {
    this.#socket = socket;
    this.#host = host;
    this.url = url;
    this.protocols = protocols;
    this.cookies = host.cookies;
    this.backend = host.backend;
  }

  open(protocol: string): void {
    this.#task(() => {
      if (this.readyState !== CONNECTING) return;
      this.readyState = OPEN;
      this.protocol = protocol;
      this.#socket.dispatchEvent(new Event('open'));
    });
  }

  send(frame: Frame): void {
    this.#task(() => {
      if (this.readyState !== OPEN) return;
      const data =
        typeof frame === 'string' || this.binaryType !== 'blob' ? frame : new Blob([frame]);
      const origin = /^[^/]+\/\/[^/]+/.exec(this.url)?.[0];
      this.#socket.dispatchEvent(new MessageEvent('message', { data, origin }));
    });
  }

  refuse(): void {
    this.#end({ code: BROKEN, reason: '' }, true);
  }

  close(closing: Closing): void {
    this.#end(closing, false);
  }

  dial(url: string, protocols: readonly string[]): RealSocket {
    return (this.real = this.#host.connect(url, protocols));
  }

  #end({ code, reason }: Closing, hasFailed: boolean): void {
    if (this.#isEnding) return;
    this.#isEnding = true;
    this.#task(() => {
      this.readyState = CLOSED;
      if (hasFailed) this.#socket.dispatchEvent(new Event('error'));
      const wasClean = code !== BROKEN;
      this.#socket.dispatchEvent(new CloseEvent('close', { code, reason, wasClean }));
    });
  }

  /** Each event is a task of its own, so that code that awaits one is listening again by the next. */
  #task(step: () => void): void {
    this.#host.outside(() => setTimeout(step));
  }
}
