import type { HttpRequest } from '@angular/common/http';
import type { MockLogEntry } from '../contract/mock-log-entry';
import { joinBytes } from '../encoding/bytes';
import { plainHeaders } from '../replies/plain-headers';
import { type Outcome, textOf, type Wire } from '../replies/wire';
import { hasJsonBody } from '../routing/served-request';
import { KeptBody, MOST_KEPT } from './kept-body';
import type { RegisteredRoute } from './registered-route';

const NO_BODY = /* @__PURE__ */ new KeptBody(null);

/** What the pipeline finds out on its way. */
export interface LogFacts extends Pick<
  MockLogEntry,
  | 'source'
  | 'variant'
  | 'notes'
  | 'explanation'
  | 'fallback'
  | 'middleware'
  | 'forwarded'
  | 'proxiedTo'
> {
  readonly route?: RegisteredRoute;
}

/** A request in the log. It becomes a `MockLogEntry` only when that is read. */
export class LogRecord {
  readonly facts: LogFacts = {
    source: 'mock',
    route: undefined,
    variant: null,
    notes: undefined,
    explanation: undefined,
    fallback: undefined,
    middleware: undefined,
    forwarded: undefined,
    proxiedTo: undefined,
  };
  state: MockLogEntry['state'] = 'pending';

  // Plain fields only: each object that the log keeps alive costs the garbage collector a copy.
  private readonly startedAt = Date.now();
  private readonly method: string;
  private readonly url: string;
  private readonly responseType: MockLogEntry['responseType'];
  private readonly requestHeaders: Record<string, string>;
  private readonly requestBody: KeptBody;
  private status: number | null = null;
  private statusText = '';
  private responseHeaders?: Record<string, string>;
  private responseBody = NO_BODY;
  private duration: number | null = null;
  /** The first chunks of a streamed answer, and the bytes of all. */
  private chunks?: Uint8Array[];
  private received = 0;
  private entry?: MockLogEntry;

  constructor(
    readonly id: number,
    request: HttpRequest<unknown>,
    sentBody: unknown,
    private readonly absoluteUrl: string,
  ) {
    this.method = request.method;
    this.url = request.urlWithParams;
    this.responseType = request.responseType;
    this.requestHeaders = plainHeaders(request.headers);
    const type = request.detectContentTypeHeader();
    if (type) this.requestHeaders['content-type'] ??= type;
    this.requestBody =
      sentBody === null ? NO_BODY : new KeptBody(sentBody, hasJsonBody(request, sentBody));
  }

  note(facts: Partial<LogFacts>): void {
    Object.assign(this.facts, facts);
    this.entry = undefined;
  }

  requestSize(): number {
    return this.requestBody.size;
  }

  /** Takes the head of a streamed answer, or its next chunk. */
  receive(head: Outcome, chunk?: Uint8Array): void {
    this.takeHead(head);
    this.chunks ??= [];
    if (chunk && this.received <= MOST_KEPT) this.chunks.push(chunk.slice(0, MOST_KEPT + 1));
    this.received += chunk?.length ?? 0;
  }

  /** Ends it with an outcome, or with none where it was cancelled. */
  end(outcome?: Outcome): void {
    this.state = outcome ? 'done' : 'cancelled';
    this.duration = Date.now() - this.startedAt;
    this.keepChunks();
    this.entry = this.chunks = undefined;
    if (outcome) this.takeHead(outcome);
    if (outcome?.body) this.responseBody = this.keep(outcome.body);
  }

  get weight(): number {
    return this.requestBody.weight + this.responseBody.weight;
  }

  /** Gives up the bodies that are larger than that, and says whether there were any. */
  cap(most: number): boolean {
    const wereLarge = +this.requestBody.cap(most) + +this.responseBody.cap(most) > 0;
    if (wereLarge) this.entry = undefined;
    return wereLarge;
  }

  toEntry(): MockLogEntry {
    // A pending request may yet be routed, so only an ended one keeps its entry.
    if (this.entry && this.state !== 'pending') return this.entry;
    this.keepChunks();
    const { requestBody, responseBody } = this;
    const { route, ...facts } = this.facts;
    return (this.entry = {
      id: this.id,
      method: this.method,
      url: this.url,
      absoluteUrl: this.absoluteUrl,
      state: this.state,
      status: this.status,
      statusText: this.statusText,
      route: route?.label ?? null,
      routeId: route?.id ?? null,
      startedAt: this.startedAt,
      duration: this.duration,
      requestHeaders: this.requestHeaders,
      requestBody: requestBody.read(),
      requestSize: requestBody.size,
      responseType: this.responseType,
      responseHeaders: { ...this.responseHeaders },
      responseBody: responseBody.read(),
      responseSize: responseBody.size,
      truncated: { request: requestBody.truncated, response: responseBody.truncated },
      ...facts,
    });
  }

  private takeHead({ status, statusText, headers }: Outcome): void {
    this.status = status;
    this.statusText = statusText;
    this.responseHeaders = headers;
  }

  private keepChunks(): void {
    if (!this.chunks) return;
    this.responseBody = this.keep(joinBytes(this.chunks));
    this.responseBody.knownSize = this.received;
    this.responseBody.truncated = this.received > MOST_KEPT;
  }

  /** In the form that the caller asked for. */
  private keep(body: unknown): KeptBody {
    const headers = this.responseHeaders ?? {};
    const { responseType } = this;
    const isRaw = typeof body === 'string' || ArrayBuffer.isView(body);
    if (!isRaw) return new KeptBody(body);
    return responseType === 'json' || responseType === 'text'
      ? new KeptBody(textOf({ body, headers } as Wire), responseType === 'json')
      : new KeptBody(new Blob([body as BlobPart], { type: headers['content-type'] }));
  }
}
