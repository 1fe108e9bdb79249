import {
  HttpErrorResponse,
  type HttpEvent,
  HttpEventType,
  type HttpHandler,
  HttpHeaderResponse,
  type HttpRequest,
} from '@angular/common/http';
import type { Observable, Subscriber } from 'rxjs';
import type { Door, Loss, RealAnswer } from '../pipeline/door';
import { networkError } from '../replies/network-error';
import { timeoutError } from '../replies/timeout-error';
import type { Head, Wire } from '../replies/wire';
import type { Place } from '../routing/locate';
import type { Cookies } from '../routing/served-request';
import { fromWire, headOf } from './from-wire';
import { progressEvents, type ProgressRequest, wantsDownload, wantsUpload } from './progress';
import { hasForbiddenBody, refusalOf } from './refusal';
import { relay } from './relay';
import type { Ways } from './ways';

/** A server render waits for every open request, so an endless stream would never let it end. */
const LONGEST_ON_SERVER = 3000;

/** One subscription to one request of `HttpClient`, answered in the ways of the app's backend. */
export class HttpClientDoor implements Door {
  readonly request: ProgressRequest;
  readonly cookies?: Cookies;
  readonly patience?: number;
  #isSent = false;
  #hasGrown = false;
  readonly #asked: HttpRequest<unknown>;
  readonly #app: Subscriber<HttpEvent<unknown>>;
  readonly #ways: Ways;

  constructor(
    asked: HttpRequest<unknown>,
    readonly backend: HttpHandler,
    app: Subscriber<HttpEvent<unknown>>,
    ways: Ways,
    cookies: Cookies,
  ) {
    this.#asked = asked;
    this.#app = app;
    this.#ways = ways;
    this.request = !ways.isFetch && hasForbiddenBody(asked) ? asked.clone({ body: null }) : asked;
    if (ways.isServer) this.patience = LONGEST_ON_SERVER;
    const omits = asked.credentials === 'omit' && !asked.withCredentials;
    if (!omits || ways.alwaysSendsCookies) this.cookies = cookies;
  }

  passOn(
    request: HttpRequest<unknown>,
    accepts: (status: number) => boolean,
  ): Observable<RealAnswer> {
    this.#isSent = true;
    const events = this.backend.handle(request === this.request ? this.#asked : request);
    return relay(events, request.responseType, accepts, this.#app);
  }

  admit(): unknown {
    const { request } = this;
    const refusal = refusalOf(request, this.#ways.isFetch);
    // The Sent event comes before fetch() has had its say, but after XHR and Angular have.
    const isSent = !refusal || (this.#ways.isFetch && !request.reportUploadProgress);
    if (isSent && !this.#isSent) this.#app.next({ type: HttpEventType.Sent });
    return refusal;
  }

  progress(
    wire: Wire,
    { href }: Place,
    delay: number,
    uploadSize: () => number,
  ): (() => void)[] | undefined {
    const { request } = this;
    const up = wantsUpload(request, this.#ways) ? uploadSize() : 0;
    if (wire.live || this.#hasGrown || !(up || wantsDownload(request))) return undefined;
    return progressEvents(request, up, wire, href, delay, this.#ways).map(
      (event) => () => this.#app.next(event),
    );
  }

  grow(head: Head, { href }: Place, loaded: number, partialText?: string): void {
    const { request } = this;
    if (!wantsDownload(request)) return;
    if (!this.#hasGrown) this.#app.next(new HttpHeaderResponse(headOf(head, href, this.#ways)));
    this.#hasGrown = true;
    this.#app.next({ type: HttpEventType.DownloadProgress, loaded, partialText });
  }

  deliver(wire: Wire, place: Place): void {
    const { request } = this;
    const response = fromWire(wire, request.responseType, place, this.#ways);
    if (response instanceof HttpErrorResponse) return this.fail(response);
    this.#app.next(response);
    this.#app.complete();
  }

  drop({ url, isTimeout, error }: Loss): void {
    const { isFetch } = this.#ways;
    if (isTimeout && !isFetch) return this.fail(timeoutError(url));
    error ??= networkError().error;
    if (isTimeout) error = new DOMException('signal timed out', 'TimeoutError');
    else if (isFetch && (error as Event).type === 'error') error = new TypeError('Failed to fetch');
    const isOwn = isFetch && url === this.request.url;
    this.fail(
      new HttpErrorResponse({
        error,
        status: 0,
        statusText: isFetch ? undefined : 'Unknown Error',
        url: isOwn ? this.request.urlWithParams : url,
      }),
    );
  }

  refuse(message: string, { href }: Place): void {
    const init = { status: 501, statusText: 'Not Implemented', url: href, error: message };
    this.fail(Object.assign(new HttpErrorResponse(init), { message }));
  }

  fail(error: unknown): void {
    this.#app.error(error);
  }
}
