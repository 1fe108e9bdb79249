import type { HttpHandler, HttpRequest } from '@angular/common/http';
import type {
  MockRouter,
  ɵDoor as Door,
  ɵHead as Head,
  ɵLoss as Loss,
  ɵNotebook as Notebook,
  ɵRealAnswer as RealAnswer,
  ɵWire as Wire,
} from 'ngx-mock-router';
import type { IncomingMessage } from 'node:http';
import { type Observable, Subscription } from 'rxjs';
import type { SentBody } from '../../../clients/src/calls/call';
import { kindOf } from '../../../clients/src/calls/media-type';
import { toRequest } from '../../../clients/src/calls/to-request';
import type { Part } from '../../../clients/src/upstream/outgoing';
import type { Arrivals } from '../../../clients/src/upstream/to-events';
import { cutRange, rangeOf } from '../../../files/src/folder/byte-range';
import { MEGABYTE } from '../../io/read-text';
import { Refusal } from '../http/refusal';
import type { Sender } from '../http/sender';
import { ClientCookies, type Presets } from './client-cookies';
import { answerAlone, answerByProxy } from './pass-on';
import { toCall } from './read-call';
import { toBackendEvents } from './to-backend-events';
import type { Uplink } from './uplink';

/** A stream has the pace of its source, so a client that does not read would fill the memory. */
const MOST_UNREAD_BYTES = 256 * MEGABYTE;

/** What the doors of one server share. */
export interface DoorHost {
  readonly mocks: { readonly router: MockRouter };
  readonly presets: Presets;
  readonly uplink: Uplink;
}

/** One request to the server. */
export class HttpDoor implements Door {
  readonly request: HttpRequest<unknown>;
  readonly plainHeaders: Record<string, string>;
  readonly cookies: ClientCookies;
  readonly readAs = kindOf;
  readonly incoming: IncomingMessage;
  readonly lifetime: Subscription;
  #arrivals?: Arrivals;

  constructor(
    private readonly sender: Sender,
    private readonly host: DoorHost,
    body: SentBody = null,
    readonly sentBytes?: Buffer,
  ) {
    const { response } = sender;
    this.incoming = response.req;
    this.request = toRequest(toCall(this.incoming, body));
    this.plainHeaders = this.incoming.headers as Record<string, string>;
    this.cookies = new ClientCookies(this.incoming.headers.cookie, host.presets);
    // The pipeline closes it too, when its mocks are destroyed.
    this.lifetime = new Subscription(() => response.writableEnded || sender.cut());
    response.on('close', () => this.lifetime.unsubscribe());
  }

  get backend(): HttpHandler {
    return {
      handle: (request) =>
        toBackendEvents(this.#transfer(request), request, (it) => (this.#arrivals = it)),
    };
  }

  passOn(
    request: HttpRequest<unknown>,
    accepts: (status: number) => boolean,
    log: Notebook,
  ): Observable<RealAnswer> {
    const { sender } = this;
    if (request === this.request) return answerAlone(request, sender, accepts, log);
    const target = this.host.mocks.router.settings().proxy?.target ?? '';
    return answerByProxy(this.#transfer(request, true), target, sender, accepts);
  }

  admit(): undefined {
    return undefined;
  }

  deliver(wire: Wire): void {
    const { sender } = this;
    if (sender.response.headersSent) return void sender.response.end();
    const { status, statusText } = wire;
    const cookies = this.cookies.toSet();
    // The pipeline has read a Blob, since this request does not ask for one.
    const body = wire.body as string | Uint8Array;
    let { headers } = wire;
    if (typeof body === 'string' && headers['content-encoding']) {
      // In the page it means nothing. Here it would have the client unpack plain text.
      headers = { ...headers };
      if (body) delete headers['content-encoding'];
    }
    const range = status === 200 && typeof body !== 'string' && rangeOf(this.request);
    if (!range) return sender.whole({ status, statusText, headers, cookies }, body);

    const part = cutRange(body, range);
    const length = String(part.body?.length ?? 0);
    headers = { ...headers, 'content-range': part.contentRange, 'content-length': length };
    sender.whole({ status: part.status, headers, cookies }, part.body ?? '');
  }

  pipe(wire: Wire, chunks: Observable<Uint8Array>): void {
    const { sender } = this;
    sender.open({ ...wire, cookies: this.cookies.toSet() });
    const next = (chunk: Uint8Array): void => this.#write(chunk);
    this.lifetime.add(chunks.subscribe({ next, complete: () => sender.response.end() }));
  }

  grow({ status, statusText, headers }: Head): void {
    if (!this.sender.response.headersSent) this.sender.open({ status, statusText, headers });
    this.#arrivals?.take().forEach((chunk) => this.#write(chunk));
  }

  drop({ url, isTimeout }: Loss): void {
    if (isTimeout)
      this.sender.refuse(new Refusal(504, `The backend did not answer ${url} in time.`));
    this.lifetime.unsubscribe();
  }

  refuse(message: string): void {
    this.sender.refuse(new Refusal(501, message));
  }

  fail(error: unknown): void {
    if (error) console.error(error);
    this.sender.refuse(new Refusal(500, `The request failed: ${(error as Error)?.message}`));
    this.lifetime.unsubscribe();
  }

  #write(chunk: Uint8Array): void {
    const { response } = this.sender;
    response.write(chunk);
    if (response.writableLength <= MOST_UNREAD_BYTES) return;
    response.destroy();
    this.lifetime.unsubscribe();
  }

  #transfer(request: HttpRequest<unknown>, isRelayed = false): Observable<Part> {
    const own = request.body === this.request.body ? this.sentBytes : undefined;
    return this.host.uplink.transfer(request, own, isRelayed ? this.sender.response : undefined);
  }
}
