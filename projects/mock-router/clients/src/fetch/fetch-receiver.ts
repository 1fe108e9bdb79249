import { ɵencodeText as encodeText } from 'ngx-mock-router';
import type { Subscription } from 'rxjs';
import type { Receiver, ResponseHead } from '../calls/receiver';
import type { ResponseClass } from './fetched-response';
import type { FetchCall } from './read-fetch';

/** Settles the promise of one `fetch`, and feeds the body of its response. */
export class FetchReceiver implements Receiver {
  #body?: ReadableByteStreamController;
  /** Ends the body, once the app has read what came before. */
  #ending?: () => void;
  readonly #asked: FetchCall;
  readonly #Response: ResponseClass;
  readonly #resolve: (response: Response) => void;
  readonly #reject: (error: unknown) => void;
  readonly #interest: Subscription;

  constructor(
    asked: FetchCall,
    responseClass: ResponseClass,
    resolve: (response: Response) => void,
    reject: (error: unknown) => void,
    interest: Subscription,
  ) {
    this.#asked = asked;
    this.#Response = responseClass;
    this.#resolve = resolve;
    this.#reject = reject;
    this.#interest = interest;
    asked.signal?.addEventListener('abort', this);
  }

  /** The signal's `abort`. */
  handleEvent(): void {
    const reason: unknown = this.#asked.signal?.reason;
    this.#body?.error(reason);
    this.#stop();
    this.#reject(reason);
  }

  /** Stops heeding the signal, which may well outlive the request. */
  release(): void {
    this.#asked.signal?.removeEventListener('abort', this);
  }

  whole(head: ResponseHead, body: string | Uint8Array<ArrayBuffer>): void {
    // A stream costs more, but an abort can still fail it, and it brings no type of its own.
    if (this.#asked.signal || !head.headers['content-type'] || this.#isBodiless(head)) {
      this.open(head);
      if (body.length) this.write(typeof body === 'string' ? encodeText(body) : body);
      this.end();
    } else {
      this.#resolve(new this.#Response(head, body));
    }
  }

  open(head: ResponseHead): void {
    if (this.#isBodiless(head)) {
      this.release();
      return this.#resolve(new this.#Response(head, null));
    }
    const body = new ReadableStream({
      type: 'bytes',
      start: (controller) => void (this.#body = controller),
      pull: () => this.#ending?.(),
      cancel: () => this.#stop(),
    });
    this.#resolve(new this.#Response(head, body, this.#asked.signal));
  }

  write(chunk: Uint8Array<ArrayBuffer>): void {
    this.#body?.enqueue(chunk);
  }

  end(): void {
    this.#endWith((body) => {
      body.close();
      body.byobRequest?.respond(0);
    });
  }

  fail(): void {
    if (this.#body) return this.#endWith((body) => body.error(new TypeError('network error')));
    this.release();
    this.#reject(new TypeError('Failed to fetch'));
  }

  #endWith(end: (body: ReadableByteStreamController) => void): void {
    const body = this.#body;
    if (!body) return;
    this.#ending = () => {
      this.#stop();
      end(body);
    };
    if (body.desiredSize === 0) this.#ending();
  }

  #stop(): void {
    this.#body = this.#ending = undefined;
    this.release();
    this.#interest.unsubscribe();
  }

  #isBodiless({ status }: ResponseHead): boolean {
    return this.#asked.method === 'HEAD' || [0, 204, 205, 304].includes(status);
  }
}
