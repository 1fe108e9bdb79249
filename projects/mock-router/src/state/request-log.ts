import type { HttpRequest } from '@angular/common/http';
import { untracked } from '@angular/core';
import { TAG } from '../contract/mock-error';
import type { MockLogEntry } from '../contract/mock-log-entry';
import type { Outcome } from '../replies/wire';
import { Changes } from './changes';
import { type LogFacts, LogRecord } from './log-record';

const CAPACITY = 1000;

/** The last requests of one injector. */
export class RequestLog {
  readonly listeners = new Set<(entry: MockLogEntry) => void>();
  readonly changes = new Changes();
  /** A ring: the record with a given id is at `id % CAPACITY`. */
  private ring: LogRecord[] = [];
  private lastId = 0;

  readonly entries = this.changes.derive(() => {
    const oldest = (this.lastId + 1) % CAPACITY;
    const records = [...this.ring.slice(oldest), ...this.ring.slice(0, oldest)];
    return records.filter(Boolean).map((record) => record.toEntry());
  });

  begin(request: HttpRequest<unknown>, sentBody: unknown, absoluteUrl: string): LogRecord {
    const record = new LogRecord(++this.lastId, request, sentBody, absoluteUrl);
    this.ring[record.id % CAPACITY] = record;
    this.changes.notify();
    return record;
  }

  note(record: LogRecord, facts: Partial<LogFacts>): void {
    record.note(facts);
    this.changes.notify();
  }

  clear(): void {
    this.ring = [];
    this.changes.notify();
  }

  /** The first end counts. With no outcome, the request was cancelled. */
  end(record: LogRecord, outcome?: Outcome): void {
    if (record.state !== 'pending') return;
    record.end(outcome);
    this.changes.notify();
    for (const listener of this.listeners) {
      try {
        untracked(() => listener(record.toEntry()));
      } catch (error) {
        console.error(`${TAG} A listener of onRequestEnd() threw:`, error);
      }
    }
    if (record.cap()) this.changes.notify();
  }
}
