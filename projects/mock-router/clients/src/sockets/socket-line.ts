import { ɵisBlob as isBlob, ɵreadBlob as readBlob, ɵTAG as TAG } from 'ngx-mock-router';
import { Subscription } from 'rxjs';
import { BROKEN, type Closing, GOING_AWAY } from './closing';
import type { Frame } from './frame';
import { FrameLog } from './frame-log';
import type { MockConnection } from './mock-connection';
import type { SocketEntry, SocketTransport } from './socket-transport';

/** Who is at the far end of a line: a mock's handler, or the real backend. */
export interface Server {
  receive(frame: Frame): void;
  /** The caller has closed. The server answers with the line's `close`. */
  leave(closing: Closing): void;
}

/** The route that serves a line. */
export interface Serving {
  /** Its name, else method and url. */
  readonly label: string;
  readonly signature: string;
  readonly variant: string;
  readonly connection: MockConnection;
}

const CUT: Closing = { code: BROKEN, reason: '' };

/**
 * One socket, from its handshake to its end. It carries frames both ways, in their order and never
 * within the sender's call, and logs them.
 */
export class SocketLine implements SocketEntry {
  state: 'connecting' | 'open' | 'closing' | 'closed' = 'connecting';
  source: 'mock' | 'real' = 'mock';
  protocol = '';
  serving?: Serving;
  closing?: Closing;
  /** Why the handshake failed. */
  refusal?: string;
  readonly frames = new FrameLog();
  /** Closes with the line. Whoever closes it first, as the app's end does, takes the line along. */
  readonly lifetime = new Subscription(() => this.#end({ code: GOING_AWAY, reason: '' }));
  #server?: Server;
  #up = Promise.resolve();
  #down = Promise.resolve();
  readonly #changed: () => void;

  constructor(
    readonly id: number,
    readonly transport: SocketTransport,
    changed: () => void,
  ) {
    this.#changed = changed;
  }

  open(protocol: string, server: Server): void {
    if (this.state === 'closed') return;
    // A handler may have closed it already, and that waits behind what it has sent.
    if (this.state === 'connecting') this.state = 'open';
    this.protocol = protocol;
    this.#server = server;
    this.#changed();
    this.transport.open(protocol);
  }

  refuse(answer?: Parameters<SocketTransport['refuse']>[0]): void {
    this.refusal ??= answer ? `${answer.status} ${answer.statusText}` : 'network error';
    this.#end(CUT, answer);
  }

  fromCaller(data: Frame | Blob): void {
    this.#up = this.#after(this.#up, data, (frame) => {
      this.#log('app', frame);
      this.#server?.receive(frame);
    });
  }

  callerClosed(closing: Closing): void {
    const server = this.#server;
    if (!server) return this.#end(CUT);
    this.#up = this.#after(this.#up, '', () => server.leave(closing));
  }

  send(data: Frame | Blob, from: 'server' | 'hand' = 'server'): void {
    if (this.state === 'closing' || this.state === 'closed') return;
    this.#down = this.#after(this.#down, data, (frame) => {
      this.#log(from, frame);
      this.transport.send(frame);
    });
  }

  /** Ends it behind the frames that have been sent. */
  close(closing: Closing = CUT): void {
    if (this.state === 'closing' || this.state === 'closed') return;
    this.state = 'closing';
    this.#down = this.#after(this.#down, '', () => this.#end(closing));
  }

  /** Promises, since Jest's fake timers also hold back `queueMicrotask()`. */
  #after(last: Promise<void>, data: Frame | Blob, step: (frame: Frame) => void): Promise<void> {
    return last
      .then<Frame>(() => (isBlob(data) ? readBlob(data) : data))
      .then((frame) => (this.state === 'closed' ? undefined : step(frame)))
      .catch((error: unknown) => {
        console.error(`${TAG} A frame of ${this.transport.url} could not be carried:`, error);
        this.#end(CUT);
      });
  }

  #log(from: 'app' | 'server' | 'hand', frame: Frame): void {
    this.frames.add(from, frame);
    this.#changed();
  }

  #end(closing: Closing, answer?: Parameters<SocketTransport['refuse']>[0]): void {
    if (this.state === 'closed') return;
    const wasOpen = !!this.#server;
    this.state = 'closed';
    this.closing = wasOpen ? closing : CUT;
    this.#server = undefined;
    if (wasOpen) this.transport.close(closing);
    else this.transport.refuse(answer);
    this.#changed();
    try {
      this.lifetime.unsubscribe();
    } catch (error) {
      console.error(`${TAG} The clean-up of ${this.transport.url} threw:`, error);
    }
  }
}
