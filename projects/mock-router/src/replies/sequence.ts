import { check } from '../contract/mock-error';
import { type HandlerContext, type MockHandler } from '../contract/mock-handler';
import type { MockRequest } from '../contract/mock-request';

/**
 * Answers with each handler in turn, and then stays on the last. `MockRouter.reset()` rewinds it.
 *
 * @example
 * handler: sequence(() => reply(503), () => ({ state: 'done' }))
 */
export function sequence<Request = MockRequest>(
  ...handlers: MockHandler<Request>[]
): MockHandler<Request> {
  const areHandlers = handlers.length && handlers.every((step) => typeof step === 'function');
  check(areHandlers, 'The argument list of sequence()', handlers, 'one or more handler functions');

  const handler: MockHandler<Request> = (request, context) => {
    const positions = (context as HandlerContext).ɵsequences;
    const position = positions.get(handler) ?? 0;
    positions.set(handler, Math.min(position + 1, handlers.length - 1));
    return handlers[position](request, context);
  };
  return handler;
}
