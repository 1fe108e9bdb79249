import { check } from '../contract/mock-error';
import type { MockHandler } from '../contract/mock-handler';
import type { MockRequest } from '../contract/mock-request';

/**
 * Picks one of the handlers for each request, in proportion to their weights.
 *
 * @example
 * handler: weighted([[8, () => user], [2, () => reply(503)]])
 */
export function weighted<Request = MockRequest>(
  choices: readonly (readonly [weight: number, handler: MockHandler<Request>])[],
): MockHandler<Request> {
  const use = 'a list of [weight, handler], with no weight below 0 and one above';
  const arePairs =
    Array.isArray(choices) &&
    choices.every(
      (pair) => Number.isFinite(pair?.[0]) && pair[0] >= 0 && typeof pair[1] === 'function',
    );
  const possible = arePairs ? choices.filter(([weight]) => weight > 0) : [];
  check(possible.length, 'The argument of weighted()', choices, use);
  const total = possible.reduce((sum, [weight]) => sum + weight, 0);

  return (request, context) => {
    let left = context.random() * total;
    const [, handler] = possible.find(([weight]) => (left -= weight) < 0) ?? possible[0];
    return handler(request, context);
  };
}
