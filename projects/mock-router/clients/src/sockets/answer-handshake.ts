import { HttpHeaders, HttpResponse } from '@angular/common/http';
import { EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import {
  type MockHandler,
  MockRouter,
  reply,
  ɵdoorOf as doorOf,
  type ɵExchange as Exchange,
  ɵLiveBody as LiveBody,
  ɵnote as note,
  ɵtoWire as toWire,
  ɵwarn as warn,
  type ɵWire as Wire,
} from 'ngx-mock-router';
import type { MockSocketHandler } from './mock-connection';
import { SWITCHED } from './relay-socket';
import { ServedConnection } from './served-connection';
import { PROTOCOL_HEADER, SocketDoor } from './socket-door';
import { hubOf } from './socket-hub';
import type { Serving } from './socket-line';

export interface SocketRoute extends Omit<Serving, 'connection'> {
  readonly protocols?: readonly string[];
}

/** The route's handler. The user's runs when the middleware and the delay have let the socket open. */
export function answerHandshake(handler: MockSocketHandler, route: SocketRoute): MockHandler {
  // The route table refuses it with a better message than a call would give.
  if (typeof handler !== 'function') return handler;
  const { label, protocols } = route;

  const answer: MockHandler = (request, context) => {
    const door = doorOf(context);
    if (!(door instanceof SocketDoor)) return reply(426, { message: `${label} is a WebSocket.` });
    const { line } = door;
    const offered = line.transport.protocols;
    const protocol = offered.find((name) => !protocols || protocols.includes(name)) ?? '';
    if (offered.length && !protocol) {
      const message = `Route "${label}" takes the subprotocols: ${protocols?.join(', ') || 'none'}. The app offers: ${offered.join(', ')}.`;
      warn(message);
      note(context, message);
      return reply(400, { message });
    }

    const injector = inject(EnvironmentInjector);
    const hub = hubOf(inject(MockRouter));
    const open = (exchange: Exchange, wire: Wire): void => {
      if (wire.status !== SWITCHED.status) return refuse(exchange, wire);
      const server = new ServedConnection(line, hub, { label, request, protocol });
      line.serving = { ...route, connection: server.connection };
      const refusal = server.start((connection) =>
        runInInjectionContext(injector, () => handler(connection, context)),
      );
      if (refusal) return refuse(exchange, refusal.status ? toWire(refusal, request) : undefined);
      exchange.end(wire);
      line.open(protocol, server);
    };
    const headers = { upgrade: 'websocket', ...(protocol && { [PROTOCOL_HEADER]: protocol }) };
    const body = new LiveBody(open);
    return new HttpResponse({ ...SWITCHED, headers: new HttpHeaders(headers), body });
  };
  // The route table knows a lazy feature's second visit by the source of its handlers.
  answer.toString = () => String(handler);
  return answer;
}

function refuse(exchange: Exchange, wire?: Wire): void {
  if (!wire) return exchange.drop({ url: exchange.original.url });
  exchange.end(wire);
  exchange.door.deliver(wire, exchange.place);
}
