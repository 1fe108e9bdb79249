import { Observable, Subject } from 'rxjs';
import type { Frame } from './frame';

const MOST_WAITING = 1000;

/** The app's frames. While an async handler is between two subscriptions, they wait for it. */
export class Inbox {
  /** Whether the handler's promise is pending. */
  #isExpected = false;
  readonly #waiting: Frame[] = [];
  readonly #subject = new Subject<Frame>();

  readonly messages = new Observable<Frame>((subscriber) => {
    this.#subject.subscribe(subscriber);
    while (this.#waiting.length && !subscriber.closed) subscriber.next(this.#waiting.shift() ?? '');
  });

  expect(isExpected: boolean): void {
    this.#isExpected = isExpected;
    if (!isExpected) this.#waiting.length = 0;
  }

  add(frame: Frame): void {
    if (this.#subject.observed) this.#subject.next(frame);
    else if (this.#isExpected && this.#waiting.length < MOST_WAITING) this.#waiting.push(frame);
  }

  end(): void {
    this.#subject.complete();
  }
}
