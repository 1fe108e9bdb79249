import {
  type HttpDownloadProgressEvent,
  HttpErrorResponse,
  HttpEventType,
  HttpHeaderResponse,
  type HttpHandler,
  type HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import { ReplaySubject, type Subject, Subscription } from 'rxjs';
import { encodeText } from '../encoding/bytes';
import { StreamBody } from '../replies/stream-body';
import { timeoutError } from '../replies/timeout-error';

/** A request as it goes upstream. */
export interface Outbound {
  readonly request: HttpRequest<unknown>;
  readonly proxiedTo?: string;
  readonly timeoutMs?: number;
}

const STREAM_TYPE = /event-stream|nd-?json|jsonl|stream\+json/i;

/**
 * Resolves with the backend's response whatever its status, and never once `lifetime` has closed.
 * Text that the app follows as it grows resolves at its headers, with a stream for a body, where its
 * type is that of a stream or the handler will not look at it.
 */
export function askBackend<Body>(
  backend: HttpHandler,
  { request, timeoutMs }: Outbound,
  lifetime = new Subscription(),
  isRelayed?: () => boolean,
): Promise<HttpResponse<Body>> {
  return new Promise((resolve, reject) => {
    if (lifetime.closed) return;
    const answer = (response: HttpResponse<unknown>, isParsed: boolean): void => {
      // With its Content-Type, a string that was parsed from JSON would be sent on as raw text.
      const needsQuotes =
        isParsed && request.responseType === 'json' && typeof response.body === 'string';
      const headers = needsQuotes ? response.headers.delete('content-type') : undefined;
      resolve(response.clone({ headers }) as HttpResponse<Body>);
    };
    let timer: ReturnType<typeof setTimeout> | undefined;
    let chunks: Subject<Uint8Array> | undefined;
    let seen = 0;
    const grow = (text = ''): void => {
      if (text.length > seen) chunks?.next(encodeText(text.slice(seen)));
      seen = text.length;
    };
    const call = backend.handle(request).subscribe({
      next: (event) => {
        if (event instanceof HttpHeaderResponse && request.responseType === 'text' && event.ok) {
          const { headers, status, statusText } = event;
          if (!STREAM_TYPE.test(headers.get('content-type') ?? '') && !isRelayed?.()) return;
          if (!isRelayed || headers.has('content-length')) return;
          clearTimeout(timer);
          const body = new StreamBody((chunks = new ReplaySubject()));
          answer(new HttpResponse({ body, headers, status, statusText }), false);
        } else if (event instanceof HttpResponse) {
          if (chunks) grow(event.body);
          chunks?.complete();
          answer(event, true);
        } else if (chunks && event.type === HttpEventType.DownloadProgress) {
          grow((event as HttpDownloadProgressEvent).partialText);
        }
      },
      error: (error: unknown) => {
        chunks?.error(error);
        // Below 300, there was no response, or its JSON did not parse.
        if (!(error instanceof HttpErrorResponse) || error.status < 300) return reject(error);
        const { error: body, headers, status, statusText } = error;
        answer(
          new HttpResponse({ body, headers, status, statusText, url: error.url ?? undefined }),
          /json/.test(headers.get('content-type') ?? ''),
        );
      },
    });
    lifetime.add(call);
    if (!timeoutMs || chunks) return;
    timer = setTimeout(() => {
      call.unsubscribe();
      reject(timeoutError(request.url));
    }, timeoutMs);
    call.add(() => clearTimeout(timer));
  });
}
