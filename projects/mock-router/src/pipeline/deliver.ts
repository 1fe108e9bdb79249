import { HttpErrorResponse, type HttpEvent } from '@angular/common/http';
import { Observable } from 'rxjs';
import type { Outcome } from './from-wire';

/** Emits the `progress` events evenly over `delay` ms and then the outcome, never synchronously. */
export function deliver(
  delay: number,
  progress: HttpEvent<unknown>[],
  arrive: () => Outcome,
): Observable<HttpEvent<unknown>> {
  return new Observable((subscriber) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let sent = 0;
    const dueTime = (count: number): number =>
      count < progress.length ? Math.floor((delay * count) / progress.length) : delay;

    const emitDue = (now: number): void => {
      while (sent < progress.length && dueTime(sent + 1) <= now) subscriber.next(progress[sent++]);
      if (subscriber.closed) return;
      if (now < delay) return wait(now);
      const outcome = arrive();
      if (outcome instanceof HttpErrorResponse) return subscriber.error(outcome);
      subscriber.next(outcome);
      subscriber.complete();
    };
    const wait = (now: number): void => {
      const then = dueTime(sent + 1);
      timer = setTimeout(() => emitDue(then), then - now);
    };

    // A promise, since Jest's fake timers also hold back queueMicrotask().
    if (delay) wait(0);
    else void Promise.resolve().then(() => emitDue(0));
    return () => timer !== undefined && clearTimeout(timer);
  });
}
