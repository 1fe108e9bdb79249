import type { HttpResponse } from '@angular/common/http';
import { map } from 'rxjs';
import { check } from '../contract/mock-error';
import { isRecord } from '../state/check-rows';
import { stream } from './stream';
import { fromSource, type StreamSource } from './stream-source';

interface ServerSentEvent {
  /** Anything but text goes as JSON. */
  readonly data?: unknown;
  readonly event?: string;
  readonly id?: string | number;
  /** How many milliseconds an `EventSource` waits before it reconnects. */
  readonly retry?: number;
}

/**
 * A `text/event-stream` response. It ends, fails and stops as `stream()` does.
 *
 * @example
 * handler: () => sse(interval(1000).pipe(map((id) => ({ id, data: { price: 10 + id } }))))
 */
export function sse(source: StreamSource<ServerSentEvent>): HttpResponse<unknown> {
  const headers = { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-cache' };
  return stream(fromSource(source, 'sse').pipe(map(format)), { headers });
}

function format(given: ServerSentEvent): string {
  const isEvent =
    isRecord(given as unknown) && ['data', 'event', 'id', 'retry'].some((key) => key in given);
  check(isEvent, 'An item of sse()', given, '{ data, event?, id?, retry? }');
  const { data, event, id, retry } = given;
  check(
    retry === undefined || (Number.isInteger(retry) && retry >= 0),
    'The "retry" of an event',
    retry,
    'whole milliseconds',
  );
  const lines = Object.entries({ event, id, retry }).flatMap(([field, value]) => {
    check(!/[\r\n\0]/.test(`${value}`), `The "${field}" of an event`, value, 'text on one line');
    return value === undefined ? [] : `${field}: ${value}`;
  });
  const text = typeof data === 'string' ? data : (JSON.stringify(data) as string | undefined);
  const dataLines = text?.split(/\r\n|[\r\n]/).map((line) => `data: ${line}`) ?? [];
  return `${[...lines, ...dataLines].join('\n')}\n\n`;
}
