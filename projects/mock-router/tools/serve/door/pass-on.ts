import type { HttpRequest } from '@angular/common/http';
import type { ɵNotebook as Notebook, ɵRealAnswer as RealAnswer } from 'ngx-mock-router';
import { type Observable, of, tap } from 'rxjs';
import { noAnswer } from '../../../clients/src/upstream/no-answer';
import type { Part } from '../../../clients/src/upstream/outgoing';
import { relay } from '../../../clients/src/upstream/relay';
import { Refusal } from '../http/refusal';
import type { Sender } from '../http/sender';

type Accepts = (status: number) => boolean;

/** Hands the proxy's answer to the client as it comes. */
export function answerByProxy(
  parts: Observable<Part>,
  target: string,
  sender: Sender,
  accepts: Accepts,
): Observable<RealAnswer> {
  const { response } = sender;
  const base = target.replace(/\/+$/, '');
  let cause = '';
  const noted = parts.pipe(tap({ error: (error) => (cause = error.code ?? error.message) }));
  return relay(noted, accepts, {
    open: ({ status, statusText, headers: { 'set-cookie': cookies, ...headers } }) => {
      // A redirect within the backend keeps the client on this server.
      if (headers['location']?.startsWith(`${base}/`)) {
        headers['location'] = headers['location'].slice(base.length).replace(/^[/\\]+/, '/');
      }
      sender.open({ status, statusText, headers, cookies: cookies?.split('\n') });
    },
    write: (chunk) => void response.write(chunk),
    end: () => void response.end(),
    fail: () => sender.refuse(new Refusal(502, `The backend ${base} gave no answer (${cause}).`)),
  });
}

/** With no proxy, a miss is a 404, and a route that is set to `real` has nowhere to go. */
export function answerAlone(
  { method, url }: HttpRequest<unknown>,
  sender: Sender,
  accepts: Accepts,
  log: Notebook,
): Observable<RealAnswer> {
  // The reality ratio asks, and falls back on the mock.
  if (!accepts(0)) return of(noAnswer());
  const { route, explanation = `No route answers ${method} ${url.split('?')[0]}.` } = log.facts;
  const refusal = route
    ? new Refusal(502, `Route "${route.label}" is set to "real". Give a backend with --proxy.`)
    : new Refusal(404, explanation);
  log.note({ source: 'mock', explanation: refusal.reason });
  return of({
    status: refusal.status,
    statusText: route ? 'Bad Gateway' : 'Not Found',
    headers: { 'content-type': 'application/json' },
    body: refusal.body,
    deliver: () => sender.refuse(refusal),
  });
}
