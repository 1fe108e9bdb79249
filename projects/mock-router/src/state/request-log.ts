import type { HttpRequest } from '@angular/common/http';
import { untracked } from '@angular/core';
import { TAG } from '../contract/mock-error';
import type { MockLogEntry } from '../contract/mock-log-entry';
import { plainHeaders } from '../replies/plain-headers';
import type { Outcome } from '../replies/wire';
import { Changes } from './changes';
import { MOST_KEPT } from './kept-body';
import { type LogFacts, LogRecord } from './log-record';

const CAPACITY = 1000;
/** In bytes. Past it, the oldest entries lose their bodies. */
const MOST_WEIGHT = 50_000_000;
const LIGHT = 1000;

/** The last requests of one injector. */
export class RequestLog {
  readonly listeners = new Set<(entry: MockLogEntry) => void>();
  readonly changes = new Changes();
  /** A ring: the record with a given id is at `id % CAPACITY`. */
  #ring: LogRecord[] = [];
  #lastId = 0;
  /** The weight of each ended record that has one of note, oldest first, and their sum. */
  readonly #weights = new Map<LogRecord, number>();
  #weight = 0;
  #isRead = false;

  readonly entries = this.changes.derive(() => {
    this.#isRead = true;
    const oldest = (this.#lastId + 1) % CAPACITY;
    const records = [...this.#ring.slice(oldest), ...this.#ring.slice(0, oldest)];
    return records.filter(Boolean).map((record) => record.toEntry());
  });

  begin(
    request: HttpRequest<unknown>,
    sentBody: unknown,
    absoluteUrl: string,
    headers = plainHeaders(request.headers),
  ): LogRecord {
    const record = new LogRecord(++this.#lastId, request, sentBody, absoluteUrl, headers);
    if (this.#weight) this.#forget(this.#ring[record.id % CAPACITY]);
    this.#ring[record.id % CAPACITY] = record;
    this.changes.notify();
    return record;
  }

  note(record: LogRecord, facts: Partial<LogFacts>): void {
    record.note(facts);
    this.changes.notify();
  }

  clear(): void {
    this.#ring = [];
    this.#weights.clear();
    this.#weight = 0;
    this.#release();
  }

  /** The first end counts. With no outcome, the request was cancelled. */
  end(record: LogRecord, outcome?: Outcome): void {
    if (record.state !== 'pending') return;
    record.end(outcome);
    this.changes.notify();
    for (const listener of this.listeners) {
      try {
        untracked(() => listener(record.toEntry('ɵbrief' in listener)));
      } catch (error) {
        console.error(`${TAG} A listener of onRequestEnd() threw:`, error);
      }
    }
    if (+record.cap(MOST_KEPT) + +this.#weigh(record)) this.#release();
  }

  /** Says whether older records had to give up their bodies. */
  #weigh(record: LogRecord): boolean {
    const { weight } = record;
    // A full log of lighter ones takes next to nothing.
    if (weight < LIGHT || this.#ring[record.id % CAPACITY] !== record) return false;
    this.#weights.set(record, weight);
    const isOver = (this.#weight += weight) > MOST_WEIGHT;
    for (const oldest of this.#weights.keys()) {
      if (this.#weight <= MOST_WEIGHT) break;
      oldest.cap(0);
      this.#forget(oldest);
    }
    return isOver;
  }

  #forget(record: LogRecord): void {
    this.#weight -= this.#weights.get(record) ?? 0;
    this.#weights.delete(record);
  }

  /** The signal would keep the bodies of its last value alive until it is read again. */
  #release(): void {
    this.changes.notify();
    if (this.#isRead) untracked(this.entries);
  }
}
