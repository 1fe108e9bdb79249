import { check } from './mock-error';
import type { MockRequest } from './mock-request';

/** Milliseconds: a number, a range to pick from, or a function of the request. */
export type Delay =
  number | readonly [min: number, max: number] | ((request: MockRequest) => number);

/** Past this, `setTimeout` overflows and fires at once. */
const LONGEST = 2 ** 31 - 1;
const MILLISECONDS = `milliseconds from 0 to ${LONGEST}`;

export function isMilliseconds(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value <= LONGEST;
}

export function checkDelay(what: string, delay: unknown): void {
  const isRange =
    Array.isArray(delay) &&
    delay.length === 2 &&
    delay.every(isMilliseconds) &&
    delay[0] <= delay[1];
  const isValid = delay == null || isRange || isMilliseconds(delay) || typeof delay === 'function';
  check(
    isValid,
    what,
    delay,
    `${MILLISECONDS}, [min, max] or a function; for no answer, the "pending" variant`,
  );
}

export function resolveDelay(delay: Delay, request: MockRequest, random: () => number): number {
  if (typeof delay === 'number') return delay;
  if (typeof delay !== 'function') {
    const [min, max] = delay;
    return Math.min(max, min + Math.floor(random() * (max - min + 1)));
  }
  const ms = delay(request);
  check(isMilliseconds(ms), 'What the delay function returned', ms, MILLISECONDS);
  return ms;
}
