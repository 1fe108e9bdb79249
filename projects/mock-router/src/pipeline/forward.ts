import { HttpErrorResponse, HttpParams, HttpResponse } from '@angular/common/http';
import type { MockContext } from '../contract/mock-handler';
import { toHeaders } from '../replies/reply';
import type { Exchange } from './exchange';
import { sendUpstream } from './pass-on';

/** `context.forward()`. Once the request is cancelled, the promise never settles. */
export function forward<Body>(
  exchange: Exchange,
  changes: Parameters<MockContext['forward']>[0] = {},
): Promise<HttpResponse<Body>> {
  const { original, lifetime, record } = exchange;
  const { url, method } = changes;
  const { body = /^(GET|HEAD)$/i.test(method ?? '') ? null : undefined } = changes;
  const extra = toHeaders(changes.headers);
  const headers = extra
    .keys()
    .reduce((all, name) => all.set(name, extra.getAll(name) ?? []), original.headers);
  const request = original.clone({
    url,
    method,
    body,
    headers,
    params: url ? new HttpParams() : undefined,
  });

  return new Promise((resolve, reject) => {
    if (lifetime.closed) return;
    record.forwarded = true;
    const answer = (response: HttpResponse<unknown>, isParsed: boolean): void => {
      // With its Content-Type, a string that was parsed from JSON would be sent on as raw text.
      const needsQuotes =
        isParsed && request.responseType === 'json' && typeof response.body === 'string';
      const headers = needsQuotes ? response.headers.delete('content-type') : undefined;
      resolve(response.clone({ headers }) as HttpResponse<Body>);
    };
    const subscription = sendUpstream(exchange, request).subscribe({
      next: (event) => event instanceof HttpResponse && answer(event, true),
      error: (error: unknown) => {
        // Below 300, there was no response, or its JSON did not parse.
        if (!(error instanceof HttpErrorResponse) || error.status < 300) return reject(error);
        const { error: body, headers, status, statusText } = error;
        const isParsed = /json/.test(headers.get('content-type') ?? '');
        answer(
          new HttpResponse({ body, headers, status, statusText, url: error.url ?? undefined }),
          isParsed,
        );
      },
    });
    lifetime.add(subscription);
  });
}
