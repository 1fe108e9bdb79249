import {
  HttpErrorResponse,
  type HttpEvent,
  type HttpHandler,
  type HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import { Subscription } from 'rxjs';
import { timeoutError } from '../replies/timeout-error';

/** A request as it goes upstream. */
export interface Outbound {
  readonly request: HttpRequest<unknown>;
  readonly proxiedTo?: string;
  readonly timeoutMs?: number;
}

/**
 * Resolves with the backend's response whatever its status, and never once `lifetime` has closed.
 *
 * @param follow Sees the events before the last, and says whether they belong to a stream.
 */
export function askBackend<Body>(
  backend: HttpHandler,
  { request, timeoutMs }: Outbound,
  lifetime = new Subscription(),
  follow?: (event: HttpEvent<unknown>) => boolean,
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
    const giveUp = (): void => {
      call.unsubscribe();
      reject(timeoutError(request.url));
    };
    const timer = timeoutMs && setTimeout(giveUp, timeoutMs);
    const call = backend.handle(request).subscribe({
      next: (event) => {
        if (event instanceof HttpResponse) answer(event, true);
        else if (follow?.(event)) clearTimeout(timer);
      },
      error: (error: unknown) => {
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
    call.add(() => clearTimeout(timer));
  });
}
