import { check, checkRatio, warnOfUnknown } from '../contract/mock-error';
import type { MockMiddleware } from '../contract/mock-middleware';
import { networkError } from '../replies/network-error';
import { reply, statusTextOf } from '../replies/reply';

/**
 * Fails a share of the requests under the prefix.
 *
 * @param options `rate` is from 0 to 1. `status` is 500 by default, and 0 for a network error.
 */
export function errorInjection(options: { rate: number; status?: number }): MockMiddleware {
  warnOfUnknown('errorInjection()', options, 'rate status');
  const { rate, status = 500 } = options;
  checkRatio('The "rate" of errorInjection()', rate);
  const isFailure = status === 0 || (Number.isInteger(status) && status >= 400 && status <= 599);
  check(
    isFailure,
    'The "status" of errorInjection()',
    status,
    '400 to 599, or 0 for a network error',
  );
  return {
    name: 'errorInjection',
    pre: (_, { random }) => {
      if (random() >= rate) return undefined;
      return status ? reply(status, { message: statusTextOf(status) }) : networkError();
    },
  };
}
