import { type HttpEvent, HttpParams, type HttpRequest } from '@angular/common/http';
import type { Observable } from 'rxjs';
import type { Exchange } from './exchange';
import { timeLimit } from './time-limit';

const DEFAULT_TIMEOUT = 30_000;

/** Hands the request to the real backend, and lets that answer it. */
export function passOn(exchange: Exchange): Observable<HttpEvent<unknown>> {
  exchange.record.source = 'real';
  return sendUpstream(exchange, exchange.original);
}

/** Sends a request to the backend: untouched, unless it is under the prefix and a proxy is set. */
export function sendUpstream(
  exchange: Exchange,
  request: HttpRequest<unknown>,
): Observable<HttpEvent<unknown>> {
  const { next, record, surroundings } = exchange;
  const { proxy } = surroundings.state.settings;
  const place = proxy && surroundings.page.locate(request.urlWithParams);
  if (!place?.isApi || !proxy) return next.handle(request);

  const url = proxy.target.replace(/\/+$/, '') + place.pathname + place.search;
  record.proxiedTo = url;
  const retargeted = request.clone({ url, params: new HttpParams(), setHeaders: proxy.headers });
  return timeLimit(next.handle(retargeted), proxy.timeoutMs ?? DEFAULT_TIMEOUT, url);
}
