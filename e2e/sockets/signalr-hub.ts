// signalr-hub.ts
import type { MockRoute } from 'ngx-mock-router';
import { type MockConnection, socket } from 'ngx-mock-router/clients';
import { interval, map } from 'rxjs';

type Method = (connection: MockConnection, ...args: never[]) => unknown;

const END = '\x1e';
const [INVOCATION, COMPLETION, PING] = [1, 3, 6];
const frame = (message: object) => JSON.stringify(message) + END;

/** A frame for `send()` or `broadcast()`, which the client gets in `on(target, …)`. */
export const call = (target: string, ...args: unknown[]) =>
  frame({ type: INVOCATION, target, arguments: args });

export function hub(url: string, methods: Record<string, Method>): MockRoute[] {
  async function receive(connection: MockConnection, text: string) {
    const { protocol, type, target, arguments: args, invocationId } = JSON.parse(text);
    if (protocol) connection.send(frame({}));
    if (type !== INVOCATION) return;
    let outcome: object;
    try {
      if (!Object.hasOwn(methods, target)) throw new Error(`The hub has no method "${target}".`);
      outcome = { result: await methods[target](connection, ...(args as never[])) };
    } catch (error) {
      outcome = { error: String(error) };
    }
    if (invocationId) connection.send(frame({ type: COMPLETION, invocationId, ...outcome }));
  }

  const availableTransports = [{ transport: 'WebSockets', transferFormats: ['Text'] }];
  return [
    {
      method: 'POST',
      url: `${url}/negotiate`,
      handler: () => ({ connectionId: 'mock', availableTransports }),
    },
    socket(url, (connection) => {
      connection.messages.subscribe((data) => {
        const texts = String(data).split(END).slice(0, -1);
        return Promise.all(texts.map((text) => receive(connection, text)));
      });
      // The client gives up after 30 seconds of silence.
      return interval(15_000).pipe(map(() => frame({ type: PING })));
    }),
  ];
}
