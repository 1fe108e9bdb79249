import type { Delay } from 'ngx-mock-router';
import type { PlainDelay } from '../contract/plain-delay';

export function toPlainDelay(delay: Delay): PlainDelay {
  return typeof delay === 'function' ? 'computed' : delay;
}
