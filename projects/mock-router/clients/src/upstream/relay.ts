import type { ɵRealAnswer as RealAnswer } from 'ngx-mock-router';
import { Observable } from 'rxjs';
import type { Receiver, ResponseHead } from '../calls/receiver';
import { BodyStart } from './body-start';
import { noAnswer } from './no-answer';
import type { Part } from './outgoing';

/** Hands a real answer to the caller as it comes, and its end by way of the pipeline. */
export function relay(
  parts: Observable<Part>,
  accepts: (status: number) => boolean,
  receiver: Omit<Receiver, 'whole'>,
  timeout?: number,
): Observable<RealAnswer> {
  return new Observable((pipeline) => {
    const start = new BodyStart();
    let head: ResponseHead | undefined;
    const fail = (isTimeout: boolean): void => {
      // No mock may take over from an answer that has begun, nor after the caller's own time limit.
      if (head || isTimeout) pipeline.error(isTimeout ? TIMEOUT : undefined);
      else pipeline.next(noAnswer(false, () => receiver.fail()));
    };
    if (timeout) {
      const timer = setTimeout(() => fail(true), timeout);
      pipeline.add(() => clearTimeout(timer));
    }
    return parts.subscribe({
      next: (part) => {
        if (ArrayBuffer.isView(part)) {
          start.add(part);
          receiver.write(part);
        } else if (accepts(part.status)) {
          receiver.open((head = part));
        } else {
          pipeline.next({ ...part, deliver: () => undefined });
        }
      },
      error: () => fail(false),
      complete: () =>
        head && pipeline.next({ ...head, ...start.outcome, deliver: () => receiver.end() }),
    });
  });
}

/** The error by which a door learns that the caller's own time limit has passed. */
export const TIMEOUT = /* @__PURE__ */ Symbol('timeout');
