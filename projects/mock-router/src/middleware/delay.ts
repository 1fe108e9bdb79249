import { Observable } from 'rxjs';
import { checkDelay, type Delay, resolveDelay } from '../contract/delay';
import { warnOfUnknown } from '../contract/mock-error';
import type { MockMiddleware } from '../contract/mock-middleware';

/** Holds back every request under the prefix, mocked or real, on top of any route's own delay. */
export function delay(options: { ms: Delay }): MockMiddleware {
  warnOfUnknown('delay()', options, 'ms');
  const { ms } = options;
  checkDelay('The "ms" of delay()', ms ?? NaN);
  return {
    name: 'delay',
    pre: (request, { random }) => {
      const wait = resolveDelay(ms, request, random);
      if (!wait) return undefined;
      return new Observable((subscriber) => {
        const timer = setTimeout(() => subscriber.complete(), wait);
        return () => clearTimeout(timer);
      });
    },
  };
}
