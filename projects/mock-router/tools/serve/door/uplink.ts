import type { HttpRequest } from '@angular/common/http';
import { ɵmockError as mockError, ɵplainHeaders as plainHeaders } from 'ngx-mock-router';
import { randomUUID } from 'node:crypto';
import { request as http, type IncomingMessage } from 'node:http';
import { request as https } from 'node:https';
import { pipeline, type Readable, type Writable } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { Observable } from 'rxjs';
import type { ResponseHead } from '../../../clients/src/calls/receiver';
import type { Part } from '../../../clients/src/upstream/outgoing';
import { HOP_BY_HOP } from '../http/sender';

const NOT_SENT = /^(host|content-length|expect|accept-encoding|sec-websocket-.*)$/;

/** The way from one server to other hosts. It follows no redirect, so it reaches only the one named. */
export class Uplink {
  /** By which the server knows a request of its own that has come back. */
  readonly via = `1.1 mock-router-${randomUUID().slice(0, 8)}`;

  headersFor(given: Record<string, string>): Record<string, string> {
    const kept = Object.entries(given).filter(([it]) => !HOP_BY_HOP.test(it) && !NOT_SENT.test(it));
    return {
      ...Object.fromEntries(kept),
      via: [given['via'], this.via].filter(Boolean).join(', '),
    };
  }

  /**
   * Repeated Set-Cookie headers come on lines of their own.
   *
   * @param own The bytes of the body, where it is still the caller's.
   * @param sink Where the answer goes. It is read no faster than that takes it.
   */
  transfer(request: HttpRequest<unknown>, own?: Buffer, sink?: Writable): Observable<Part> {
    return new Observable((subscriber) => {
      const { method, urlWithParams: url } = request;
      if (!/^https?:\/\//i.test(url)) {
        throw mockError(`There is no backend to send ${method} ${url} to. Give one with --proxy.`);
      }
      const fail = (error: unknown): void => subscriber.error(error);
      const receive = (response: IncomingMessage): void => {
        if (Number(response.statusCode) < 200) return fail({ code: 'a status below 200' });
        const body = decoded(response, method);
        subscriber.next(headOf(response, url, body !== response));
        body.on('error', fail).on('end', () => subscriber.complete());
        body.on('data', (chunk: Buffer) => {
          subscriber.next(new Uint8Array(chunk));
          if (!sink?.writableNeedDrain) return;
          body.pause();
          sink.once('drain', () => body.resume());
        });
      };
      const send = ({ bytes, type }: Payload): void => {
        if (subscriber.closed) return;
        const headers = this.headersFor(plainHeaders(request.headers));
        if (type) headers['content-type'] = type;
        if (bytes?.length) headers['content-length'] = String(bytes.length);
        const outgoing = (/^https/i.test(url) ? https : http)(url, { method, headers }, receive);
        outgoing.on('error', fail).end(bytes);
        subscriber.add(() => void outgoing.destroy());
      };
      (own ? Promise.resolve({ bytes: own }) : serialise(request)).then(send).catch(fail);
    });
  }
}

interface Payload {
  readonly bytes?: Buffer;
  readonly type?: string | null;
}

async function serialise(request: HttpRequest<unknown>): Promise<Payload> {
  const body = request.serializeBody();
  if (body === null) return {};
  const encoded = new Response(body);
  // A form gets a new boundary, which only the new header names.
  const type =
    body instanceof FormData
      ? encoded.headers.get('content-type')
      : (request.headers.get('content-type') ?? request.detectContentTypeHeader());
  return { bytes: Buffer.from(await encoded.arrayBuffer()), type };
}

/** The log and a recording need the plain body, and some backends compress without being asked. */
function decoded(response: IncomingMessage, method: string): Readable {
  const { headers, statusCode } = response;
  const coding = /^(gzip|deflate|br)$/i.exec(headers['content-encoding'] ?? '')?.[0].toLowerCase();
  const isEmpty = method === 'HEAD' || statusCode === 204 || statusCode === 304;
  if (!coding || isEmpty || headers['content-length'] === '0') return response;
  return pipeline(response, coding === 'br' ? createBrotliDecompress() : createUnzip(), () => null);
}

function headOf(response: IncomingMessage, url: string, isDecoded: boolean): ResponseHead {
  const headers: Record<string, string> = {};
  for (const [name, value = ''] of Object.entries(response.headers)) {
    const isStale = isDecoded && (name === 'content-encoding' || name === 'content-length');
    // Who may call this server is its own business.
    if (isStale || HOP_BY_HOP.test(name) || name.startsWith('access-control-')) continue;
    // A browser would refuse a cookie for the backend's domain.
    headers[name] = Array.isArray(value)
      ? value.join('\n').replace(/;\s*domain=[^;\n]*/gi, '')
      : value;
  }
  const { statusCode: status = 0, statusMessage: statusText = '' } = response;
  return { status, statusText, headers, url, redirected: false, type: 'basic' };
}
