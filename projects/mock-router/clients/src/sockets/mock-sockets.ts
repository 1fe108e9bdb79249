import { inject, Injectable } from '@angular/core';
import {
  type MockRoute,
  MockRouter,
  ɵSOCKET as SOCKET,
  ɵunknownName as unknownName,
} from 'ngx-mock-router';
import type { MockConnection } from './mock-connection';
import { hubOf } from './socket-hub';
import type { Serving, SocketLine } from './socket-line';

type PathParams = Record<string, string | number>;

/**
 * Reaches the open connections of the `socket()` routes, from an HTTP handler, a hook or a test. A
 * route is given as `socket()` returned it, by its `name`, or as `'WS rooms/:room'`.
 *
 * @example
 * inject(MockSockets).broadcast(rooms, { text: 'Closing soon' }, { room: 'lobby' });
 */
@Injectable({ providedIn: 'root' })
export class MockSockets {
  readonly #router = inject(MockRouter);
  readonly #hub = hubOf(this.#router);

  /** Those that are open, oldest first. With `pathParams`, only those that have them. */
  connections(route: MockRoute | string, pathParams?: PathParams): MockConnection[] {
    return this.#linesOf(route, pathParams).map(({ serving }) => (serving as Serving).connection);
  }

  /** Sends to each of those connections, as its `send()` does. */
  broadcast(route: MockRoute | string, data: unknown, pathParams?: PathParams): void {
    this.#hub.send(this.#linesOf(route, pathParams), data);
  }

  #linesOf(route: MockRoute | string, pathParams?: PathParams): SocketLine[] {
    const name = typeof route === 'string' ? route : (route?.name ?? signatureOf(route));
    const lines = this.#hub.of(name, pathParams);
    // The route of a lazy feature need not be in the table yet.
    if (lines.length || (route as MockRoute)?.method === (SOCKET as string)) return lines;
    const known = this.#router.routes().filter(({ method }) => method === SOCKET);
    if (known.some((it) => it.name === name || signatureOf(it) === name)) return lines;
    const names = known.map((it) => it.name ?? signatureOf(it));
    throw unknownName('The mock router', 'socket route', name, names);
  }
}

function signatureOf(route?: { method: string; url: string }): string {
  return `${route?.method} ${route?.url}`;
}
