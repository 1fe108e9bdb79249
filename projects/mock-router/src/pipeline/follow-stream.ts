import {
  type HttpDownloadProgressEvent,
  type HttpEvent,
  HttpHeaderResponse,
} from '@angular/common/http';
import { plainHeaders } from '../replies/plain-headers';
import type { Head } from '../replies/wire';
import type { Exchange } from './exchange';

const STREAM_TYPE = /event-stream|nd-?json|jsonl|stream\+json/i;

/**
 * Shows the caller a forwarded stream as it grows, since its end may never come. That is any answer
 * with the type of a stream, or with no length where the handler will not look at it.
 */
export function followStream(exchange: Exchange): (event: HttpEvent<unknown>) => boolean {
  let head: Head | undefined;
  return (event) => {
    if (event instanceof HttpHeaderResponse) {
      const headers = plainHeaders(event.headers);
      const isStream = exchange.isRelayed || STREAM_TYPE.test(headers['content-type']);
      if (isStream && event.ok && !headers['content-length']) head = { ...event, headers };
    } else if (head) {
      const { loaded, partialText } = event as HttpDownloadProgressEvent;
      exchange.door.grow?.(head, exchange.place, loaded, partialText);
    }
    return !!head;
  };
}
