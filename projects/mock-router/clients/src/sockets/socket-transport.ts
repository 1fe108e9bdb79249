import type { HttpHandler } from '@angular/common/http';
import type { ɵCookies as Cookies, ɵWire as Wire } from 'ngx-mock-router';
import type { Closing } from './closing';
import type { Frame } from './frame';

/**
 * The caller's end of one socket: a page's `WebSocket`, or a server's connection. It gets either
 * `refuse`, or `open`, any number of `send`, and `close`.
 */
export interface SocketTransport {
  /** Absolute. */
  readonly url: string;
  /** The subprotocols that the caller offers. */
  readonly protocols: readonly string[];
  readonly headers?: Record<string, string>;
  readonly cookies?: Cookies;
  /** Sends what a handler forwards over HTTP. */
  readonly backend: HttpHandler;

  /** Completes the handshake. A mock's Set-Cookie headers have gone to `cookies` by then. */
  open(protocol: string): void;
  /** Fails the handshake: with an HTTP answer, or else as the network would. */
  refuse(answer?: Pick<Wire, 'status' | 'statusText' | 'headers' | 'body'>): void;
  send(frame: Frame): void;
  /** With 1006 it cuts the connection. It also answers the caller's own close. */
  close(closing: Closing): void;
  /** Opens a socket to the real backend. The url starts with `ws:` or `wss:`. */
  dial(url: string, protocols: readonly string[], headers: Record<string, string>): RealSocket;
}

/** What a browser's `WebSocket` and that of the package `ws` have in common. */
export interface RealSocket {
  binaryType: string;
  readonly protocol: string;
  addEventListener(type: 'open' | 'error', listener: () => void): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close', listener: (event: Closing) => void): void;
  send(frame: Frame): void;
  close(code?: number, reason?: string): void;
}

/** What the transport calls when its caller acts. */
export interface SocketEntry {
  /** The frame is handed over: the caller may not change its bytes afterwards. */
  fromCaller(frame: Frame | Blob): void;
  /** Also for a caller that gives up the handshake, or has vanished (1006). */
  callerClosed(closing: Closing): void;
}
