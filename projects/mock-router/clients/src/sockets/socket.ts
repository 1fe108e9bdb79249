import {
  type MockMethod,
  type MockRoute,
  type MockVariant,
  ɵcheck as check,
  ɵSOCKET as SOCKET,
} from 'ngx-mock-router';
import { answerHandshake } from './answer-handshake';
import type { MockSocketHandler } from './mock-connection';

/** The options of `socket()`. The `delay` is that of the handshake. */
export interface MockSocketOptions extends Omit<
  MockRoute,
  'url' | 'method' | 'handler' | 'variants'
> {
  /** The subprotocols that it speaks. By default it agrees to the first that the app offers. */
  protocols?: readonly string[];
  /** Other ways to serve a connection, for `MockRouter.select()` and `scenario()`. */
  variants?: Record<
    string,
    MockSocketHandler | (Omit<MockVariant, 'handler'> & { handler: MockSocketHandler })
  >;
}

/**
 * A route for `WebSocket`, which `MockRouter` knows as `'WS <url>'`. In a page it needs
 * `withBrowserClients()`.
 *
 * @example
 * socket('rooms/:room', ({ messages, broadcast }) => messages.subscribe((text) => broadcast(text)))
 */
export function socket(
  url: string,
  handler: MockSocketHandler,
  options: MockSocketOptions = {},
): MockRoute {
  const { protocols, variants = {}, ...rest } = options;
  const signature = `${SOCKET} ${url}`;
  const label = rest.name ?? signature;
  check(
    !protocols || (Array.isArray(protocols) && protocols.every((it) => typeof it === 'string')),
    `The "protocols" of route "${label}"`,
    protocols,
    'a list of names, such as ["v2.chat"]',
  );
  const answer = (serve: MockSocketHandler, variant: string): MockRoute['handler'] =>
    answerHandshake(serve, { label, signature, variant, protocols });

  const answers = Object.entries(variants).map(([name, variant]) => [
    name,
    typeof variant === 'function'
      ? answer(variant, name)
      : { ...variant, handler: answer(variant?.handler, name) },
  ]);
  return {
    ...rest,
    url,
    method: SOCKET as MockMethod,
    handler: answer(handler, 'default'),
    variants: Object.fromEntries(answers),
  };
}
