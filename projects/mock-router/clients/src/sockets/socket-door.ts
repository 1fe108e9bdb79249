import { type HttpHandler, HttpHeaders, HttpRequest } from '@angular/common/http';
import {
  type ɵCookies as Cookies,
  type ɵDoor as Door,
  ɵplainHeaders as plainHeaders,
  type ɵRealAnswer as RealAnswer,
  ɵSOCKET as SOCKET,
  ɵTAG as TAG,
  type ɵWire as Wire,
} from 'ngx-mock-router';
import type { Observable } from 'rxjs';
import { relaySocket } from './relay-socket';
import type { SocketLine } from './socket-line';
import type { RealSocket } from './socket-transport';

export const PROTOCOL_HEADER = 'sec-websocket-protocol';

/** The handshake of one socket. Any answer but a socket's own refuses it. */
export class SocketDoor implements Door {
  readonly request: HttpRequest<unknown>;
  readonly cookies?: Cookies;

  constructor(readonly line: SocketLine) {
    const { url, protocols, headers, cookies } = line.transport;
    const offer = protocols.length > 0 && { [PROTOCOL_HEADER]: protocols.join(', ') };
    this.cookies = cookies;
    this.request = new HttpRequest(SOCKET, url, null, {
      headers: new HttpHeaders({ upgrade: 'websocket', ...headers, ...offer }),
    });
  }

  get backend(): HttpHandler {
    return this.line.transport.backend;
  }

  /** Opens a socket to where the pipeline has aimed a request. */
  dial({ urlWithParams, headers }: HttpRequest<unknown>): RealSocket {
    const { transport } = this.line;
    const url = urlWithParams.replace(/^http/i, 'ws');
    return transport.dial(url, transport.protocols, plainHeaders(headers));
  }

  passOn(request: HttpRequest<unknown>): Observable<RealAnswer> {
    return relaySocket(this.line, () => this.dial(request));
  }

  admit(): undefined {
    return undefined;
  }

  deliver(wire: Wire): void {
    this.line.refuse(wire);
  }

  pipe(wire: Wire): void {
    this.line.refuse(wire);
  }

  drop(): void {
    this.line.refuse();
  }

  refuse(body: string): void {
    this.line.refuse({ status: 501, statusText: 'Not Implemented', headers: {}, body });
  }

  fail(error: unknown): void {
    console.error(`${TAG} The socket ${this.request.url} failed:`, error);
    this.line.refuse();
  }
}
