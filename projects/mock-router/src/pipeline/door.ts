import type { HttpHandler, HttpRequest } from '@angular/common/http';
import type { Observable } from 'rxjs';
import type { Head, Outcome, Wire } from '../replies/wire';
import type { Place } from '../routing/locate';
import type { Cookies } from '../routing/served-request';
import type { LogFacts, LogRecord } from '../state/log-record';

/** The real backend's answer, which the door holds back until the log has it. */
export interface RealAnswer extends Outcome {
  readonly isTimeout?: boolean;
  deliver(): void;
}

/** A request that got no response. */
export interface Loss {
  readonly url: string;
  readonly isTimeout?: boolean;
  /** What the mock gave as the cause. */
  readonly error?: unknown;
}

/** What the log knows of a call. */
export interface Notebook {
  readonly facts: Partial<LogFacts>;
  note(facts: Partial<LogFacts>): void;
}

/**
 * One call of one kind of caller. A door supplies the request, its upstream, its cookies and the
 * delivery of a reply, and holds no rule about mocks.
 */
export interface Door {
  /** As a server would get it. */
  readonly request: HttpRequest<unknown>;
  /** The request's, for the log to keep, where the door has them by lower-case name already. */
  readonly plainHeaders?: Record<string, string>;
  /** Absent where the request neither sends nor takes any. */
  readonly cookies?: Cookies;
  /** It is one operation of a batch or of a socket, which has been through the middleware. */
  readonly isPart?: boolean;
  /** How the log reads an answer, where the request's `responseType` cannot know. */
  readonly readAs?: LogRecord['readAs'];

  /** Sends what a handler forwards. */
  readonly backend: HttpHandler;
  /**
   * Lets the real backend answer the caller. `request` is the door's own, unless the proxy has
   * retargeted it. The caller may see nothing of an answer until `accepts` has agreed to its status.
   */
  passOn(
    request: HttpRequest<unknown>,
    accepts: (status: number) => boolean,
    log: Notebook,
  ): Observable<RealAnswer>;

  /** A mock is about to answer. Returns the error, if a browser would not have sent the request. */
  admit(): unknown;
  /** What to tell the caller ahead of the reply. The steps are spread evenly over the delay. */
  progress?(
    wire: Wire,
    place: Place,
    delay: number,
    uploadSize: () => number,
  ): (() => void)[] | undefined;
  deliver(wire: Wire, place: Place): void;
  /** Delivers a stream as one. Without it, a stream goes to `grow`, and then whole to `deliver`. */
  pipe?(wire: Wire, chunks: Observable<Uint8Array>, place: Place): void;
  /** Tells the caller how much of a stream has come. */
  grow?(head: Head, place: Place, loaded: number, partialText?: string): void;
  /** The milliseconds after which `deliver` gets a stream that has not ended. */
  readonly patience?: number;
  /** Fails the call as the network would, also in the middle of a stream. */
  drop(loss: Loss): void;
  /** Fails the call with a 501 that tells the developer why no mock took it. */
  refuse(message: string, place: Place): void;
  /** Fails the call with an error of its own making, such as a body that cannot be serialised. */
  fail(error: unknown): void;
}
