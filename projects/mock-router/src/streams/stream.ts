import type { HttpHeaders, HttpResponse } from '@angular/common/http';
import { concatWith, defer, filter, map, type Observable, of } from 'rxjs';
import { check, warnOfUnknown } from '../contract/mock-error';
import { copyBytes, encodeText } from '../encoding/bytes';
import { LiveBody } from '../replies/live-body';
import { reply, toHeaders } from '../replies/reply';
import { sendStream } from './send-stream';
import { fromSource, type StreamSource } from './stream-source';

type Chunk = string | ArrayBuffer | ArrayBufferView;

/**
 * A response whose body arrives at the pace of its source. A source that fails cuts the connection,
 * and a caller that gives up stops the source.
 *
 * @param init The status is 200 by default, and the Content-Type is plain text.
 * @example
 * handler: () => stream(interval(100).pipe(take(5), map((n) => `line ${n}\n`)))
 */
export function stream(
  source: StreamSource<Chunk>,
  init: {
    status?: number;
    headers?: HttpHeaders | Record<string, string | number | string[]>;
  } = {},
): HttpResponse<unknown> {
  warnOfUnknown('stream()', init, 'status headers');
  const headers = toHeaders(init.headers);
  const type = headers.get('Content-Type') ?? 'text/plain; charset=utf-8';
  const chunks = toBytes(fromSource(source, 'stream'));
  const body = new LiveBody((exchange, wire) => sendStream(chunks, exchange, wire));
  return reply(init.status ?? 200, body, headers.set('Content-Type', type));
}

function toBytes(source: Observable<Chunk>): Observable<Uint8Array> {
  return defer(() => {
    // The first half of a surrogate pair, which has no bytes without the second.
    let held = '';
    const encode = (chunk: Chunk): Uint8Array => {
      if (typeof chunk !== 'string') {
        const bytes = copyBytes(chunk);
        check(bytes, 'A chunk of stream()', chunk, 'text or bytes, as from JSON.stringify()');
        return bytes;
      }
      const text = held + chunk;
      held = /[\ud800-\udbff]$/.test(text) ? text.slice(-1) : '';
      return encodeText(held ? text.slice(0, -1) : text);
    };
    return source.pipe(
      map(encode),
      concatWith(defer(() => of(encodeText(held)))),
      filter((bytes) => bytes.length > 0),
    );
  });
}
