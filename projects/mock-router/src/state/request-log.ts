import { HttpErrorResponse, type HttpEvent, HttpResponse } from '@angular/common/http';
import { untracked } from '@angular/core';
import type { Observable, Subscriber } from 'rxjs';
import { TAG } from '../contract/mock-error';
import type { MockLogEntry } from '../contract/mock-log-entry';
import type { Outcome } from '../pipeline/from-wire';
import { Changes } from './changes';
import type { LogRecord } from './log-record';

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

  /** Hands the events of `answer()` on to the app, each after the log has taken note of it. */
  follow(
    record: LogRecord,
    answer: () => Observable<HttpEvent<unknown>>,
    app: Subscriber<HttpEvent<unknown>>,
  ): void {
    record.id = ++this.lastId;
    this.ring[record.id % CAPACITY] = record;
    const fail = (error: unknown): void => {
      this.end(record, error instanceof HttpErrorResponse ? error : new HttpErrorResponse({}));
      app.error(error);
    };
    app.add(() => this.end(record));
    try {
      app.add(
        answer().subscribe({
          next: (event) => {
            if (event instanceof HttpResponse) this.end(record, event);
            else this.changes.notify();
            app.next(event);
          },
          error: fail,
          complete: () => app.complete(),
        }),
      );
    } catch (error) {
      fail(error);
    }
    this.changes.notify();
  }

  clear(): void {
    this.ring = [];
    this.changes.notify();
  }

  private end(record: LogRecord, outcome?: Outcome): void {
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
