import type { HttpHandler } from '@angular/common/http';
import type { Injector } from '@angular/core';
import {
  ɵenterSocket as enterSocket,
  type ɵRealSocket as RealSocket,
  type ɵSocketEntry as SocketEntry,
  type ɵSocketTransport as SocketTransport,
} from 'ngx-mock-router/clients';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocket, WebSocketServer } from 'ws';
import { BROKEN, type Closing, NO_CODE } from '../../../clients/src/sockets/closing';
import { Refusal, refuseUpgrade } from '../http/refusal';
import { HOP_BY_HOP } from '../http/sender';
import { ClientCookies } from './client-cookies';
import type { DoorHost } from './http-door';
import { toBackendEvents } from './to-backend-events';

export interface Upgrade {
  readonly request: IncomingMessage;
  readonly socket: Duplex;
  readonly head: Buffer;
  readonly maxPayload: number;
}

/** A client's WebSocket, from its handshake on. */
export class NodeTransport implements SocketTransport {
  readonly url: string;
  readonly protocols: readonly string[];
  readonly headers: Record<string, string>;
  readonly cookies: ClientCookies;
  readonly backend: HttpHandler = {
    handle: (request) => toBackendEvents(this.host.uplink.transfer(request), request),
  };
  #entry?: SocketEntry;
  #client?: WebSocket;
  /** Why a handshake that was passed on has failed. */
  #refusal?: Refusal;

  constructor(
    private readonly upgrade: Upgrade,
    private readonly host: DoorHost,
  ) {
    const { url = '/', headers } = upgrade.request;
    this.url = url;
    this.headers = headers as Record<string, string>;
    this.protocols = headers['sec-websocket-protocol']?.split(/\s*,\s*/).filter(Boolean) ?? [];
    this.cookies = new ClientCookies(headers.cookie, host.presets);
  }

  enter(injector: Injector): void {
    const { socket } = this.upgrade;
    this.#entry = enterSocket(injector, this);
    socket.once('end', () => this.#client ?? socket.destroy());
    socket.once(
      'close',
      () => this.#client ?? this.#entry?.callerClosed({ code: BROKEN, reason: '' }),
    );
  }

  open(protocol: string): void {
    const { request, socket, head, maxPayload } = this.upgrade;
    const handleProtocols = (): string | false => protocol || false;
    const server = new WebSocketServer({ noServer: true, maxPayload, handleProtocols });
    server.on('headers', (lines) => lines.push(...this.#cookieLines()));
    server.handleUpgrade(request, socket, head, (client) => {
      this.#client = client;
      client.binaryType = 'arraybuffer';
      client.addEventListener('message', ({ data }) => this.#entry?.fromCaller(data as string));
      client.addEventListener('close', (closing) => this.#entry?.callerClosed(closing));
      // A `close` follows.
      client.on('error', () => undefined);
    });
  }

  refuse(answer?: Parameters<SocketTransport['refuse']>[0]): void {
    const { socket } = this.upgrade;
    const own = this.#refusal;
    answer ??= own && {
      ...own,
      statusText: '',
      headers: { 'content-type': 'application/json' },
      body: own.body,
    };
    if (!answer) return void socket.destroy();
    const lines = Object.entries(answer.headers)
      .filter(([name]) => !HOP_BY_HOP.test(name) && name !== 'content-length')
      .map(([name, value]) => `${name}: ${value}`);
    const body = answer.body instanceof Blob ? '' : answer.body;
    refuseUpgrade(socket, answer.status, [...lines, ...this.#cookieLines()], body);
  }

  send(frame: string | ArrayBuffer): void {
    this.#client?.send(frame);
  }

  close({ code, reason }: Closing): void {
    if (code === BROKEN) this.#client?.terminate();
    else if (code === NO_CODE) this.#client?.close();
    else this.#client?.close(code, reason);
  }

  dial(url: string, protocols: readonly string[], headers: Record<string, string>): RealSocket {
    if (/^wss?:\/\//i.test(url)) {
      this.#refusal = new Refusal(502, `The backend did not open ${url}.`);
      const options = { headers: this.host.uplink.headersFor(headers) };
      return new WebSocket(url, [...protocols], options) as RealSocket;
    }
    this.#refusal = new Refusal(404, `No socket() answers ${url}, and there is no --proxy.`);
    return unreachable();
  }

  #cookieLines(): string[] {
    return this.cookies.toSet().map((cookie) => `set-cookie: ${cookie}`);
  }
}

function unreachable(): RealSocket {
  return {
    binaryType: '',
    protocol: '',
    addEventListener: (type: string, listener: (event: never) => void) => {
      if (type === 'close') queueMicrotask(() => listener({ code: BROKEN, reason: '' } as never));
    },
    send: () => undefined,
    close: () => undefined,
  };
}
