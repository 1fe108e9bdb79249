import { HttpErrorResponse, type HttpRequest, type HttpResponse } from '@angular/common/http';
import type { MockLogEntry } from '../contract/mock-log-entry';
import { textOf } from '../pipeline/from-wire';
import { plainHeaders } from '../replies/plain-headers';
import { toHeaders } from '../replies/reply';
import type { Wire } from '../replies/to-wire';
import { hasJsonBody } from '../routing/served-request';
import { KeptBody } from './kept-body';
import type { RegisteredRoute } from './route-registry';

const NO_BODY = /* @__PURE__ */ new KeptBody(null);

/** What the pipeline notes about a request. It becomes a `MockLogEntry` only when that is read. */
export class LogRecord {
  readonly startedAt = Date.now();
  id = 0;
  source: MockLogEntry['source'] = 'mock';
  state: MockLogEntry['state'] = 'pending';
  route?: RegisteredRoute;
  variant?: string;
  explanation?: string;
  fallback?: string;
  middleware?: string;
  forwarded?: boolean;
  proxiedTo?: string;
  /** The mock's answer, which saves serialising it again. */
  wire?: Wire;

  // Plain fields only: each object that the log keeps alive costs the garbage collector a copy.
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
  private entry?: MockLogEntry;

  constructor(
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

  requestSize(): number {
    return this.requestBody.size;
  }

  /** Ends it with a response or an error, or with neither where it was cancelled. */
  end(outcome?: HttpResponse<unknown> | HttpErrorResponse): void {
    this.state = outcome ? 'done' : 'cancelled';
    this.duration = Date.now() - this.startedAt;
    this.entry = undefined;
    if (!outcome) return;
    this.status = outcome.status;
    this.statusText = outcome.statusText;
    this.responseHeaders = this.wire?.headers ?? plainHeaders(toHeaders(outcome.headers));
    if (outcome.status) this.responseBody = this.keep(outcome);
    this.wire = undefined;
  }

  /** Gives up the bodies that are too large for the log, and says whether there were any. */
  cap(): boolean {
    const wereLarge = [this.requestBody.cap(), this.responseBody.cap()].includes(true);
    if (wereLarge) this.entry = undefined;
    return wereLarge;
  }

  toEntry(): MockLogEntry {
    // A pending request may yet be routed, so only an ended one keeps its entry.
    if (this.entry && this.state !== 'pending') return this.entry;
    const { requestBody, responseBody, route } = this;
    return (this.entry = {
      id: this.id,
      method: this.method,
      url: this.url,
      absoluteUrl: this.absoluteUrl,
      source: this.source,
      state: this.state,
      status: this.status,
      statusText: this.statusText,
      route: route?.label ?? null,
      routeId: route?.id ?? null,
      variant: this.variant ?? null,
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
      explanation: this.explanation,
      fallback: this.fallback,
      middleware: this.middleware,
      forwarded: this.forwarded,
      proxiedTo: this.proxiedTo,
    });
  }

  private keep(outcome: HttpResponse<unknown> | HttpErrorResponse): KeptBody {
    const isError = outcome instanceof HttpErrorResponse;
    const body: unknown = isError ? outcome.error : outcome.body;
    if (this.responseType !== 'json') return new KeptBody(body);
    if (this.wire) return new KeptBody(textOf(this.wire), true);
    if (isError && outcome.status < 300) return new KeptBody(outcome.error?.text);
    try {
      return new KeptBody(body === null ? null : JSON.stringify(body), true);
    } catch {
      // A testing backend can answer with any object, a circular one too.
      return NO_BODY;
    }
  }
}
