import { HttpBackend } from '@angular/common/http';
import { inject, Injector } from '@angular/core';
import { ɵSOCKET as SOCKET } from 'ngx-mock-router';
import type { Entrance } from '../entrance/entrance';
import { passFor } from '../globals/pass-for';
import { patch } from '../globals/patch';
import { unpatched } from '../globals/unpatched';
import { enterSocket } from '../sockets/enter-socket';
import { MockWebSocket } from './mock-web-socket';
import type { SocketHost } from './page-transport';
import { readArguments } from './read-arguments';

/** Vite's socket has no path of its own. */
const DEV_SERVER_PROTOCOL = /^vite-(hmr|ping)$/;

/** Lets `new WebSocket()` enter the pipeline. */
export function openWebSocketDoor(entrance: Entrance): void {
  const injector = inject(Injector);
  const host: SocketHost = {
    cookies: entrance.pipeline.pageCookies,
    backend: { handle: (request) => injector.get(HttpBackend).handle(request) },
    // Not of the app's subclass, whose overrides would see each frame twice.
    connect: (url, protocols) => unpatched(() => new standIn(url, [...protocols])),
    outside: (task) => entrance.zone.runOutsideAngular(task),
  };
  patch<unknown[], object, unknown>(globalThis, 'WebSocket', (args, next, newTarget) => {
    const isNew = typeof newTarget === 'function';
    const target = isNew && readArguments(args, entrance.page.document?.baseURI);
    const isOurs =
      target &&
      !target.protocols.some((name) => DEV_SERVER_PROTOCOL.test(name)) &&
      entrance.takes(target.url, SOCKET);
    if (!isOurs) return next(...args);
    const socket = new MockWebSocket(target, host, (transport) => enterSocket(injector, transport));
    return passFor(socket, newTarget);
  });
  const standIn = globalThis.WebSocket;
}
