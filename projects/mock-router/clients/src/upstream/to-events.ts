import {
  HttpErrorResponse,
  type HttpEvent,
  HttpEventType,
  HttpHeaderResponse,
  HttpHeaders,
  HttpResponse,
} from '@angular/common/http';
import { ɵjoinBytes as joinBytes } from 'ngx-mock-router';
import { Observable } from 'rxjs';
import { asText, kindOf } from '../calls/media-type';
import type { ResponseHead } from '../calls/receiver';
import { MOST_READ } from './body-start';
import type { Part } from './outgoing';

/** The chunks of a forwarded answer, which the door takes if the pipeline calls it a stream. */
export class Arrivals {
  readonly all: Uint8Array<ArrayBuffer>[] = [];
  #taken?: number;
  #size = 0;

  add(chunk: Uint8Array<ArrayBuffer>): number {
    this.all.push(chunk);
    return (this.#size += chunk.length);
  }

  /** Copies of the new chunks. Of a stream that the caller gets this way, only the start is kept. */
  take(): Uint8Array<ArrayBuffer>[] {
    const taken = this.#taken ?? 0;
    const chunks = this.all.slice(taken).map((chunk) => chunk.slice());
    if (this.#size > MOST_READ) this.all.length = taken;
    this.#taken = this.all.length;
    return chunks;
  }
}

/**
 * A real answer as `forward()` expects it of a backend, with a body that suits its type.
 *
 * @param announce Is told whose progress the next event reports.
 */
export function toEvents(
  parts: Observable<Part>,
  quotesStrings: boolean,
  announce: (arrivals: Arrivals) => void,
): Observable<HttpEvent<unknown>> {
  return new Observable((subscriber) => {
    const arrivals = new Arrivals();
    let head: ResponseHead;
    const init = (): Pick<ResponseHead, 'status' | 'statusText' | 'url'> & {
      headers: HttpHeaders;
    } => ({ ...head, headers: new HttpHeaders(head.headers) });

    return parts.subscribe({
      next: (part) => {
        const isChunk = ArrayBuffer.isView(part);
        const loaded = isChunk ? arrivals.add(part) : 0;
        if (!isChunk) head = part;
        // One JSON document is no stream, and middleware may yet change it.
        if (/^application\/json\b(?!-)/i.test(head.headers['content-type'])) return;
        if (!isChunk) subscriber.next(new HttpHeaderResponse(init()));
        announce(arrivals);
        subscriber.next({ type: HttpEventType.DownloadProgress, loaded });
      },
      error: (error: unknown) => subscriber.error(new HttpErrorResponse({ status: 0, error })),
      complete: () => {
        const body = read(joinBytes(arrivals.all), head.headers, quotesStrings);
        const { headers, ...rest } = init();
        // An empty type tells the pipeline to add none.
        const typed = headers.set('content-type', head.headers['content-type'] ?? '');
        subscriber.next(new HttpResponse({ ...rest, headers: typed, body }));
        subscriber.complete();
      },
    });
  });
}

/** Parsed JSON or text, unless the pipeline would send that on as other bytes than came. */
function read(
  bytes: Uint8Array<ArrayBuffer>,
  headers: Record<string, string>,
  quotesStrings: boolean,
): unknown {
  if (!bytes.length) return null;
  const text = asText(bytes, headers);
  if (text === undefined) return bytes.buffer;
  const asItCame = quotesStrings ? bytes.buffer : text;
  try {
    const value: unknown = kindOf(headers) === 'json' ? JSON.parse(text) : null;
    return value === null || (typeof value === 'string' && !quotesStrings) ? asItCame : value;
  } catch {
    return asItCame;
  }
}
