import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { sendReply } from '../support/wire-table';
import { echoOf, eventsAfter, STREAM } from './script';

/** The URLs of the endless streams whose callers have hung up. */
export const hungUp: string[] = [];
/** The page asks for the cut once it has the start, which an earlier cut could overtake. */
let toCut: ServerResponse | undefined;

/** The real backend. mocks.ts answers the same paths in the same way. */
export function backend(request: IncomingMessage, response: ServerResponse): void {
  const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
  const name = pathname.split('/').at(-1) ?? '';
  const send = (type: string, body: string) =>
    void response
      .writeHead(200, { 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) })
      .end(body);
  const open = (type: string) => response.writeHead(200, { 'Content-Type': type });

  switch (name) {
    case 'drop':
      return void request.socket.destroy();
    case 'hang':
      return;
    case 'cut':
      toCut = response;
      return void open('text/event-stream').write('a');
    case 'cut-now':
      toCut?.destroy();
      return void response.writeHead(204).end();
    case 'streamed':
      open('text/plain; charset=utf-8');
      STREAM.forEach((chunk) => response.write(Buffer.from(chunk)));
      return void response.end();
    case 'endless':
      // To reuse a kept-alive socket, Chromium may go on reading a cancelled body for 5 seconds.
      response.setHeader('Connection', 'close');
      response.on('close', () => hungUp.push(request.url ?? ''));
      return void open(searchParams.get('type') ?? 'text/event-stream').write('data: 1\n\n');
    case 'events': {
      const text = eventsAfter(request.headers['last-event-id'] as string | undefined);
      return void (text ? open('text/event-stream').end(text) : response.writeHead(204).end());
    }
    case 'xml':
      return send('application/xml', '<a>é</a>');
    case 'redirect': {
      const headers = { Location: searchParams.get('to') ?? request.url, 'Content-Length': 0 };
      return void response.writeHead(Number(searchParams.get('status')), headers).end();
    }
    case 'echo':
      return void echo(request).then((value) => send('application/json', JSON.stringify(value)));
    default:
      if (/^\w+-\d{3}$/.test(name)) sendReply(name, request, response);
      else response.writeHead(404).end();
  }
}

async function echo(request: IncomingMessage) {
  const type = request.headers['content-type'] ?? '';
  const sent = new Response(new Uint8Array(await buffer(request)), {
    headers: { 'content-type': type },
  });
  const body = type.startsWith('multipart') ? await sent.formData() : await sent.arrayBuffer();
  return echoOf(request.method ?? '', (name) => request.headers[name] as string, body);
}
