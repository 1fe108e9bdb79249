import type { PlainDelay } from '../contract/plain-delay';

export function describeDelay(delay: PlainDelay): string {
  return delay === 'computed' ? delay : `${[delay].flat().join('–')} ms`;
}
