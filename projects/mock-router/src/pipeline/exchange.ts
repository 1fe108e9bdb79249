import type { HttpRequest } from '@angular/common/http';
import type { Subscription } from 'rxjs';
import type { Outcome } from '../replies/wire';
import type { Place } from '../routing/locate';
import { ServedRequest } from '../routing/served-request';
import type { LogFacts, LogRecord } from '../state/log-record';
import type { MockState } from '../state/mock-state';
import type { RequestLog } from '../state/request-log';
import type { Door, Loss } from './door';

type Timer = ReturnType<typeof setTimeout>;

/** One call on its way through the pipeline. It is the log's one writer. */
export class Exchange {
  /** The door's own object, which only the real backend may get. */
  readonly original: HttpRequest<unknown>;
  /** What `forward()` last returned, and whether the handler has returned just that. */
  forwarding?: Promise<unknown>;
  isRelayed = false;
  readonly #sentBody: unknown;
  readonly #record: LogRecord;
  #served?: ServedRequest;
  #ownRandom?: () => number;
  #deadline?: Timer;
  #pause?: Timer;
  readonly #chance: Pick<MockState, 'randomFor'>;
  readonly #log: RequestLog;

  constructor(
    readonly door: Door,
    /** Closes when the caller has its answer, or has given up. */
    readonly lifetime: Subscription,
    readonly place: Place,
    chance: Pick<MockState, 'randomFor'>,
    log: RequestLog,
  ) {
    this.#chance = chance;
    this.#log = log;
    this.original = door.request;
    this.#sentBody = serialise(door.request);
    this.#record = log.begin(door.request, this.#sentBody, place.href, door.plainHeaders);
    this.#record.readAs = door.readAs;
    lifetime.add(() => {
      this.limit();
      if (this.#pause !== undefined) clearTimeout(this.#pause);
      this.end();
    });
  }

  /** The copy that mocks get. A request that only passes through never needs one. */
  get request(): ServedRequest {
    const { original, place, door } = this;
    return (this.#served ??= new ServedRequest(original, this.#sentBody, place, door.cookies));
  }

  /** Makes every random choice about this request. */
  get random(): () => number {
    return (this.#ownRandom ??= this.#chance.randomFor(this.original.method, this.place.pathname));
  }

  get uploadSize(): number {
    return this.#record.requestSize();
  }

  get facts(): Partial<LogFacts> {
    return this.#record.facts;
  }

  note(facts: Partial<LogFacts>): void {
    this.#log.note(this.#record, facts);
  }

  remark(text: string): void {
    this.note({ notes: [...(this.#record.facts.notes ?? []), text] });
  }

  /** Logs an answer that is still growing. It is read only when the entry is. */
  receive(soFar: Outcome): void {
    this.note({ soFar });
  }

  /** Ends the log's entry: with an outcome, or as cancelled. */
  end(outcome?: Outcome): void {
    this.#log.end(this.#record, outcome);
  }

  drop(loss: Loss): void {
    this.end(noResponse(loss.isTimeout));
    this.door.drop(loss);
  }

  fail(error: unknown): void {
    this.end(noResponse());
    this.door.fail(error);
  }

  /** Runs a step, and hands the caller what it throws. */
  attempt(step: () => void): void {
    try {
      if (!this.lifetime.closed) step();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Runs a step later, never synchronously, unless the call has ended by then. */
  wait(ms: number, step: () => void): void {
    if (this.lifetime.closed) return;
    const run = (): void => this.attempt(step);
    // A promise, since Jest's fake timers also hold back queueMicrotask().
    if (ms) this.#pause = setTimeout(run, ms);
    else void Promise.resolve().then(run);
  }

  /** Sets the time limit in place of the last one. With no time, there is none. */
  limit(ms?: number, expire?: () => void): void {
    if (this.#deadline !== undefined) clearTimeout(this.#deadline);
    this.#deadline = ms && expire && !this.lifetime.closed ? setTimeout(expire, ms) : undefined;
  }
}

function noResponse(isTimeout?: boolean): Outcome {
  return { status: 0, statusText: isTimeout ? 'Request timeout' : 'Unknown Error', headers: {} };
}

/** A body that JSON cannot hold fails once a mock reads it; a miss must still pass on untouched. */
function serialise(request: HttpRequest<unknown>): unknown {
  try {
    return request.serializeBody();
  } catch {
    return undefined;
  }
}
