import { HttpContext, type HttpRequest } from '@angular/common/http';
import { inject } from '@angular/core';
import { ɵisRecord as isRecord, ɵPipeline as Pipeline, ɵwarn as warn } from 'ngx-mock-router';
import { type MockConnection, type ɵSocketDoor, ɵtoReason } from 'ngx-mock-router/clients';
import { Subscription } from 'rxjs';
import { CONNECTION_PARAMS } from '../contract/connection-params';
import { parseJson } from '../requests/parse-json';
import { RealOperations } from './real-operations';
import { runPart } from './run-part';

export const PROTOCOL = 'graphql-transport-ws';

/** The close codes of the protocol. */
const [BAD_REQUEST, UNAUTHORIZED, ID_TAKEN, SECOND_INIT] = [4400, 4401, 4409, 4429];

/** The server's side of one connection of graphql-ws. */
export class SocketSession {
  readonly #pipeline = inject(Pipeline);
  readonly #running = new Map<string, Subscription>();
  #accepted?: { params: Record<string, unknown>; real: RealOperations };

  constructor(
    private readonly connection: MockConnection,
    private readonly door: ɵSocketDoor,
  ) {}

  start(): void {
    this.connection.messages.subscribe({
      next: (frame) => this.#receive(parseJson(frame)),
      complete: () => this.#running.forEach((operation) => operation.unsubscribe()),
    });
  }

  #receive(message: unknown): void {
    const { type, id, payload } = isRecord(message) ? message : ({} as Record<string, unknown>);
    const hasId = typeof id === 'string' && id !== '';
    if (type === 'connection_init') this.#accept(payload);
    else if (type === 'ping') this.connection.send({ type: 'pong', payload });
    else if (type === 'complete' && hasId) this.#running.get(id)?.unsubscribe();
    else if (type === 'subscribe' && hasId && isRecord(payload)) this.#subscribe(id, payload);
    else if (type !== 'pong') {
      const shown = typeof message === 'string' ? message : JSON.stringify(message);
      this.#refuse(BAD_REQUEST, `Invalid message received: ${shown}`);
    }
  }

  #accept(payload: unknown): void {
    if (this.#accepted) return this.#refuse(SECOND_INIT, 'Too many initialisation requests');
    const real = new RealOperations(this.door, this.connection, payload);
    this.#accepted = { params: isRecord(payload) ? payload : {}, real };
    this.connection.send({ type: 'connection_ack' });
  }

  #subscribe(id: string, payload: object): void {
    if (!this.#accepted) return this.#refuse(UNAUTHORIZED, 'Unauthorized');
    if (this.#running.has(id)) return this.#refuse(ID_TAKEN, `Subscriber for ${id} already exists`);
    const { params, real } = this.#accepted;
    const { send, close } = this.connection;
    const operation = new Subscription(() => this.#running.delete(id));
    this.#running.set(id, operation);
    const request = this.#requestFor(payload, params);
    operation.add(
      runPart(this.#pipeline, this.door, request, real.passOn(id, payload)).subscribe({
        next: (message) => {
          send({ id, ...message });
          if (message.type === 'error') operation.unsubscribe();
        },
        error: () => close(1006),
        complete: () => {
          if (!operation.closed) send({ id, type: 'complete' });
          operation.unsubscribe();
        },
      }),
    );
  }

  #requestFor(body: object, params: Record<string, unknown>): HttpRequest<unknown> {
    const { request } = this.door;
    const headers = request.headers
      .keys()
      .filter((name) => /^(upgrade|connection|sec-websocket-.*)$/i.test(name))
      .reduce((rest, name) => rest.delete(name), request.headers);
    const url = request.url.replace(/^ws/i, 'http');
    const context = new HttpContext().set(CONNECTION_PARAMS, params);
    return request.clone({ method: 'POST', url, body, headers, context });
  }

  #refuse(code: number, reason: string): void {
    const short = ɵtoReason(reason);
    warn(`The GraphQL socket ${this.door.request.url} is closed with ${code}. ${short}`);
    this.connection.close(code, short);
  }
}
