import type { HttpRequest } from '@angular/common/http';
import { ɵisRecord as isRecord } from 'ngx-mock-router';
import type { MockConnection, ɵRealSocket, ɵSocketDoor } from 'ngx-mock-router/clients';
import { map, Observable, of, ReplaySubject, type Subscriber } from 'rxjs';
import { errorMessage, type Message } from '../contract/message';
import { parseJson } from '../requests/parse-json';
import type { PassOn } from './run-part';

const UNREACHED =
  'No mock answers this operation, and the socket of the real backend did not open.';

/** The operations of one socket that the real backend answers, over a socket that they share. */
export class RealOperations {
  /** Emits the socket once the backend has acknowledged it, or nothing if it could not be opened. */
  #ready?: ReplaySubject<ɵRealSocket | undefined>;
  readonly #running = new Map<unknown, Subscriber<Message>>();

  constructor(
    private readonly door: ɵSocketDoor,
    private readonly connection: MockConnection,
    /** What the app sent with its `connection_init`. */
    private readonly initPayload: unknown,
  ) {}

  passOn(id: string, payload: unknown): PassOn {
    return (request) =>
      (this.#ready ??= this.#open(request)).pipe(
        map((real) => ({
          headers: {},
          ...(real
            ? { status: 200, statusText: 'OK', messages: this.#run(real, id, payload) }
            : { status: 0, statusText: 'Unknown Error', messages: of(errorMessage(UNREACHED)) }),
        })),
      );
  }

  #run(real: ɵRealSocket, id: string, payload: unknown): Observable<Message> {
    return new Observable((subscriber) => {
      this.#running.set(id, subscriber);
      send(real, { id, type: 'subscribe', payload });
      return () => this.#running.delete(id) && this.#ready && send(real, { id, type: 'complete' });
    });
  }

  #open(request: HttpRequest<unknown>): ReplaySubject<ɵRealSocket | undefined> {
    const ready = new ReplaySubject<ɵRealSocket | undefined>(1);
    const real = this.door.dial(request);
    let isOpen = false;
    const leaving = this.connection.closed.subscribe(() => {
      this.#ready = undefined;
      real.close(1000);
    });
    real.addEventListener('open', () => {
      isOpen = true;
      send(real, { type: 'connection_init', payload: this.initPayload });
    });
    real.addEventListener('message', ({ data }) => {
      const message = parseJson(data);
      if (!isRecord(message)) return;
      if (message['type'] === 'connection_ack') ready.next(real);
      else if (message['type'] === 'ping') send(real, { type: 'pong' });
      else this.#receive(message);
    });
    // A `close` follows. In Node, an error that nobody listens to would end the process.
    real.addEventListener('error', () => undefined);
    real.addEventListener('close', ({ code, reason }) => {
      leaving.unsubscribe();
      this.#ready = undefined;
      // The app's client knows what each code means, and subscribes again where it should.
      if (isOpen) this.connection.close(code === 1015 ? 1006 : code, reason);
      else ready.next(undefined);
    });
    return ready;
  }

  #receive({ id, type, payload }: Record<string, unknown>): void {
    const subscriber = this.#running.get(id);
    if (type !== 'next') this.#running.delete(id);
    if (type === 'next' || type === 'error') subscriber?.next({ type, payload } as Message);
    if (type !== 'next') subscriber?.complete();
  }
}

function send(real: ɵRealSocket, message: object): void {
  real.send(JSON.stringify(message));
}
