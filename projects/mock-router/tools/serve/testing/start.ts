import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders, request, type RequestListener } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { WebSocket } from 'ws';
import { serve, type ServeOptions } from '../public-api';

export type Tree = Record<string, string | Buffer | object>;

interface Init {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Buffer;
  json?: unknown;
}

const cleanUps: (() => unknown)[] = [];
jest.setTimeout(60_000);
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** Outside the workspace, so that no package resolves from it. */
export function project(tree: Tree) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'mock-router-')));
  cleanUps.push(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const write = (files: Tree) => {
    for (const [name, content] of Object.entries(files)) {
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), isRaw ? content : JSON.stringify(content));
    }
  };
  write(tree);
  return { path, write };
}

/** Serves each top-level file and folder of the tree, but those that start with `_`. */
export async function start(tree: Tree, options: ServeOptions = {}) {
  const { path, write } = project(tree);
  const tops = new Set(Object.keys(tree).map((name) => name.split('/')[0]));
  const messages: string[] = [];
  const print = (message: string) => void messages.push(message);
  const server = await serve([...tops].filter((name) => name[0] !== '_').map(path), {
    watch: false,
    log: { info: print, warn: print, error: print },
    ...options,
  });
  cleanUps.push(server.close);
  const send = (url: string, init: Init = {}) => ask(server.port, url, init);
  return {
    server,
    path,
    write,
    messages,
    send,
    get: async (url: string, headers?: Init['headers']) => (await send(url, { headers })).body,
    patch: (name: string, json?: unknown) => send(`/mockaton/${name}`, { method: 'PATCH', json }),
    raw: (bytes: string) => text(connect(server.port, '127.0.0.1').end(bytes)),
    socket: (url: string, protocols: string[] = [], headers = {}) =>
      openSocket(server.url.replace('http', 'ws') + url, protocols, headers),
  };
}

/** Unlike `fetch`, it sends the path and the headers as they are. */
async function ask(port: number, path: string, { method, headers, body, json }: Init) {
  const sent = json === undefined ? body : JSON.stringify(json);
  const outgoing = request({
    host: '127.0.0.1',
    port,
    path,
    method: method ?? (sent === undefined ? 'GET' : 'POST'),
    headers: { ...(json !== undefined && { 'content-type': 'application/json' }), ...headers },
  });
  const [response] = await once(outgoing.end(sent), 'response');
  const bytes = await buffer(response);
  const answer = { status: response.statusCode, headers: response.headers as IncomingHttpHeaders };
  try {
    return { ...answer, bytes, text: String(bytes), body: JSON.parse(String(bytes)) };
  } catch {
    return { ...answer, bytes, text: String(bytes), body: String(bytes) };
  }
}

async function openSocket(url: string, protocols: string[], headers: object) {
  const socket = new WebSocket(url, protocols, { headers: { ...headers } });
  const frames: string[] = [];
  socket.on('message', (data) => frames.push(String(data)));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  return { socket, frames, closed };
}

/** A real backend on loopback. */
export async function backend(listener: RequestListener) {
  const seen: { url?: string; headers: IncomingHttpHeaders }[] = [];
  const server = createServer((req, res) => {
    seen.push({ url: req.url, headers: req.headers });
    listener(req, res);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  cleanUps.push(stop);
  return { server, seen, stop, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

export async function eventually(check: () => unknown): Promise<void> {
  for (let tries = 400; ; tries--) {
    try {
      return void (await check());
    } catch (error) {
      if (!tries) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}
