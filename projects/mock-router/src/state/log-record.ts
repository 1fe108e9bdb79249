import type { HttpRequest } from '@angular/common/http';
import type { MockLogEntry } from '../contract/mock-log-entry';
import { type Outcome, textOf, type Wire } from '../replies/wire';
import { hasJsonBody } from '../routing/served-request';
import { KeptBody } from './kept-body';
import type { RegisteredRoute } from './registered-route';

const NO_FACTS: Partial<LogFacts> = {};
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
  readonly soFar?: Outcome;
}

/** A request in the log. It becomes a `MockLogEntry` only when that is read. */
export class LogRecord {
  facts = NO_FACTS;
  state: MockLogEntry['state'] = 'pending';
  readAs?: (headers: Outcome['headers']) => MockLogEntry['responseType'];

  // Plain fields only: each object that the log keeps alive costs the garbage collector a copy.
  readonly #startedAt = Date.now();
  readonly #method: string;
  readonly #url: string;
  #responseType: MockLogEntry['responseType'];
  readonly #requestHeaders: Record<string, string>;
  readonly #requestBody: KeptBody;
  #status: number | null = null;
  #statusText = '';
  #responseHeaders?: Record<string, string>;
  #responseBody = NO_BODY;
  #duration: number | null = null;
  #entry?: MockLogEntry;
  readonly #absoluteUrl: string;

  constructor(
    readonly id: number,
    request: HttpRequest<unknown>,
    sentBody: unknown,
    absoluteUrl: string,
    headers: Record<string, string>,
  ) {
    this.#absoluteUrl = absoluteUrl;
    this.#method = request.method;
    this.#url = request.urlWithParams;
    this.#responseType = request.responseType;
    this.#requestHeaders = headers;
    const type = request.detectContentTypeHeader();
    if (type) this.#requestHeaders['content-type'] ??= type;
    this.#requestBody =
      sentBody === null ? NO_BODY : new KeptBody(sentBody, hasJsonBody(request, sentBody));
  }

  note(facts: Partial<LogFacts>): void {
    // Most requests have one note, which is then kept as it is.
    this.facts = this.facts === NO_FACTS ? facts : { ...this.facts, ...facts };
    this.#entry = undefined;
  }

  requestSize(): number {
    return this.#requestBody.size;
  }

  /** Ends it with an outcome, or with none where it was cancelled. */
  end(outcome?: Outcome): void {
    this.state = outcome ? 'done' : 'cancelled';
    this.#duration = Date.now() - this.#startedAt;
    this.#take(outcome ?? this.facts.soFar);
    this.#entry = undefined;
    if (this.facts.soFar) this.note({ soFar: undefined });
  }

  get weight(): number {
    return this.#requestBody.weight + this.#responseBody.weight;
  }

  /** Gives up the bodies that are larger than that, and says whether there were any. */
  cap(most: number): boolean {
    const wereLarge = +this.#requestBody.cap(most) + +this.#responseBody.cap(most) > 0;
    if (wereLarge) this.#entry = undefined;
    return wereLarge;
  }

  /** @param isBrief Leaves out the bodies, which take most of the time. */
  toEntry(isBrief?: boolean): MockLogEntry {
    // A pending request may yet be routed, so only an ended one keeps its entry.
    if (this.#entry && this.state !== 'pending') return this.#entry;
    const { facts } = this;
    const { route, soFar, source = 'mock', variant = null } = facts;
    this.#take(soFar);
    const requestBody = this.#requestBody;
    const responseBody = this.#responseBody;
    const entry: MockLogEntry = {
      id: this.id,
      method: this.#method,
      url: this.#url,
      absoluteUrl: this.#absoluteUrl,
      state: this.state,
      status: this.#status,
      statusText: this.#statusText,
      route: route?.label ?? null,
      routeId: route?.id ?? null,
      startedAt: this.#startedAt,
      duration: this.#duration,
      requestHeaders: this.#requestHeaders,
      requestBody: isBrief ? null : requestBody.read(),
      requestSize: requestBody.size,
      responseType: this.#responseType,
      responseHeaders: { ...this.#responseHeaders },
      responseBody: isBrief ? null : responseBody.read(),
      responseSize: responseBody.size,
      truncated: { request: requestBody.truncated, response: responseBody.truncated },
      source,
      variant,
      notes: facts.notes,
      explanation: facts.explanation,
      fallback: facts.fallback,
      middleware: facts.middleware,
      forwarded: facts.forwarded,
      proxiedTo: facts.proxiedTo,
    };
    return isBrief ? entry : (this.#entry = entry);
  }

  #take(outcome?: Outcome): void {
    if (!outcome) return;
    const { body, size } = outcome;
    this.#status = outcome.status;
    this.#statusText = outcome.statusText;
    this.#responseHeaders = outcome.headers;
    if (!body) return;
    if (this.readAs) this.#responseType = this.readAs(outcome.headers);
    const kept = (this.#responseBody = this.#keep(body));
    kept.knownSize = size;
    kept.truncated = typeof body === 'object' && (body as Uint8Array).byteLength < (size ?? 0);
  }

  /** In the form that the caller asked for. */
  #keep(body: unknown): KeptBody {
    const headers = this.#responseHeaders ?? {};
    const responseType = this.#responseType;
    const isRaw = typeof body === 'string' || ArrayBuffer.isView(body);
    if (!isRaw) return new KeptBody(body);
    return responseType === 'json' || responseType === 'text'
      ? new KeptBody(textOf({ body, headers } as Wire), responseType === 'json')
      : new KeptBody(new Blob([body as BlobPart], { type: headers['content-type'] }));
  }
}
