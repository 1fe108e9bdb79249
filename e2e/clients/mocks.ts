import { type MockRequest, networkError, reply, stream } from 'ngx-mock-router';
import { concat, NEVER, of, Subject } from 'rxjs';
import { REPLIES } from '../support/wire-table';
import { echoOf, eventsAfter, STREAM } from './script';

const typed = (type: string) => ({ headers: { 'Content-Type': type } });
let toCut: Subject<never> | undefined;

/** Answers as backend.ts does. */
export function answer(request: MockRequest): unknown {
  const { name, to = request.urlWithParams, status, type } = request.query;
  switch (name) {
    case 'drop':
      return networkError();
    case 'hang':
      return NEVER;
    case 'cut': {
      const failure = (toCut = new Subject<never>());
      return stream(concat(of('a'), failure), typed('text/event-stream'));
    }
    case 'cut-now':
      toCut?.error(new Error('cut'));
      return null;
    case 'streamed':
      return stream(STREAM.map((chunk) => new Uint8Array(chunk)));
    case 'endless':
      return stream(concat(of('data: 1\n\n'), NEVER), typed(type ?? 'text/event-stream'));
    case 'events': {
      const text = eventsAfter(request.headers.get('Last-Event-ID'));
      // Byte by byte, so that every line break and character is split.
      const bytes = Array.from(new TextEncoder().encode(text), (byte) => Uint8Array.of(byte));
      return text ? stream(bytes, typed('text/event-stream')) : null;
    }
    case 'xml':
      return reply(200, '<a>é</a>', typed('application/xml').headers);
    case 'redirect':
      return reply(Number(status), null, { Location: to });
    case 'echo':
      return echoOf(request.method, (header) => request.headers.get(header), request.body);
  }
  const { headers, raw, asBlob, value, status: code } = REPLIES[name];
  if (value === null) return reply(code);
  const body = typeof raw === 'string' ? raw : new Uint8Array(raw);
  return reply(code, asBlob ? new Blob([body]) : body, headers);
}
