import { reply, stream } from 'ngx-mock-router';
import { type IncomingMessage, type OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { finalize, Observable, type Subscriber } from 'rxjs';

/** A `ServerResponse` that keeps what a function does with it, and makes a reply of that. */
export class NodeResponse extends ServerResponse {
  /** Whether the function has begun to send by itself, or has piped something in. */
  isSending = false;
  #hasEnded = false;
  #waiting: Uint8Array[] = [];
  #reader?: Subscriber<Uint8Array>;
  readonly #begin: () => void;

  /** @param begin Is called at the first `write()`, or at `end()`. */
  constructor(request: IncomingMessage, status: number, begin: () => void) {
    super(request);
    this.statusCode = status;
    this.#begin = begin;
    this.on('pipe', () => (this.isSending = true));
  }

  override writeHead(status: number, ...rest: unknown[]): this {
    this.statusCode = status;
    const given = rest.find((it) => typeof it === 'object') ?? {};
    const list = (Array.isArray(given) ? given : Object.entries(given)).flat() as string[];
    for (let i = 0; i < list.length; i += 2) this.setHeader(list[i], list[i + 1]);
    return this;
  }

  override flushHeaders(): void {
    this.isSending = true;
    this.#begin();
  }

  override write(chunk: unknown, ...rest: unknown[]): boolean {
    const encoding = rest.find((it) => typeof it === 'string') as BufferEncoding | undefined;
    const bytes = Buffer.from(chunk as string, encoding);
    if (this.#reader) this.#reader.next(bytes);
    else this.#waiting.push(bytes);
    this.flushHeaders();
    callLater(rest);
    return true;
  }

  override end(...args: unknown[]): this {
    if (this.#hasEnded) return this;
    const [chunk, encoding] = args.filter((it) => typeof it !== 'function');
    if (chunk) this.write(chunk, encoding);
    this.#hasEnded = true;
    this.flushHeaders();
    this.#reader?.complete();
    callLater(args);
    return this;
  }

  /** What has been sent so far, and whatever is yet to come. */
  toReply(): unknown {
    if (this.#hasEnded) {
      queueMicrotask(() => this.#close());
      const body = Buffer.concat(this.#waiting);
      const text = body.toString();
      return this.replyWith(text.includes('\ufffd') ? body : text);
    }
    const chunks = new Observable<Uint8Array>((reader) => {
      this.#reader = reader;
      this.#waiting.splice(0).forEach((chunk) => reader.next(chunk));
      if (this.#hasEnded) reader.complete();
    });
    const init = { status: this.statusCode, headers: this.#headers() };
    return stream(chunks.pipe(finalize(() => this.#close())), init);
  }

  /** Text and bytes go as they are, as JSON unless the function has named another type. */
  replyWith(body: unknown): unknown {
    return reply(this.statusCode, body, this.#headers());
  }

  #headers(): Record<string, string | number | string[]> {
    const given: OutgoingHttpHeaders = { 'content-type': 'application/json', ...this.getHeaders() };
    return given as Record<string, string | number | string[]>;
  }

  #close(): void {
    if (this.#hasEnded) this.emit('finish');
    this.emit('close');
    this.req.emit('close');
  }
}

function callLater(args: unknown[]): void {
  const done = args.at(-1);
  if (typeof done === 'function') queueMicrotask(done as () => void);
}
