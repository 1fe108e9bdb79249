import type { MockContext, MockRequest } from 'ngx-mock-router';
import type { Observable } from 'rxjs';
import type { Closing } from './closing';
import type { Frame } from './frame';

/** The server's end of one open socket. Its functions may be destructured. */
export interface MockConnection {
  /** The handshake, with `pathParams`, `query` and `cookies`. */
  readonly request: MockRequest<null>;
  /** The subprotocol that was agreed, or `''`. */
  readonly protocol: string;
  /** The app's frames as it sent them: text, or binary data. It completes with the connection. */
  readonly messages: Observable<Frame>;
  /** Emits once, when the connection has ended, also to those who subscribe later. */
  readonly closed: Observable<Closing>;
  /** Sends text and bytes as they are, and anything else as JSON. Once closed, it does nothing. */
  readonly send: (data: unknown) => void;
  /**
   * Sends to every connection of this route that has the same path parameters. `{ self: false }`
   * leaves this one out.
   */
  readonly broadcast: (data: unknown, options?: { self?: boolean }) => void;
  /** The code is 1000 by default. 1006 cuts the connection, as a failing network does. */
  readonly close: (code?: number, reason?: string) => void;
}

/**
 * Serves one connection. It may call `inject()` before its first `await`, and may return:
 *
 * - an Observable or an async iterable, whose values are sent until the connection ends;
 * - a `Subscription` or a function, to clean up when it ends;
 * - a `reply()` or a `networkError()`, to refuse the handshake.
 */
export type MockSocketHandler = (connection: MockConnection, context: MockContext) => unknown;
