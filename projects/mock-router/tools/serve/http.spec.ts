/** @jest-environment node */
import { eventually, start } from './testing/start';

const ROUTES = `
import { collection, jwtCookie, reply, sse, stream } from 'ngx-mock-router';
import { socket } from 'ngx-mock-router/clients';
import { graphql } from 'ngx-mock-router/graphql';
import { concat, finalize, NEVER, of, throwError } from 'rxjs';

let stopped = 0;
const get = (url, handler) => ({ method: 'GET', url, handler });
export const config = { cookies: { admin: 'role=admin; team=a', guest: 'role=guest' } };
export const routes = [
  collection('notes', []),
  get('me', ({ cookies }) => cookies),
  get('login/:name', ({ pathParams }) => reply(204, null, { 'Set-Cookie': ['user=' + pathParams.name, 'b=1; HttpOnly'] })),
  get('header', () => reply(200, 'é', { 'X-Name': 'Ω', 'Transfer-Encoding': 'chunked', 'Content-Encoding': 'gzip' })),
  get('blob', () => new Blob([new Uint8Array([1, 2, 3, 4])], { type: 'video/mp4' })),
  get('throws', () => { throw new Error('oops'); }),
  get('events', () => sse(concat(of({ data: 1 }), NEVER).pipe(finalize(() => stopped++)))),
  get('stopped', () => stopped),
  get('broken', () => stream(concat(of('a'), throwError(() => new Error('cut'))))),
  { method: 'POST', url: 'echo', handler: ({ body, parsedBody }) => ({ type: typeof body, parsedBody }) },
  { method: 'POST', url: 'upload', handler: async ({ parsedBody: { title, file } }) => [title, file.name, await file.text()] },
  socket('rooms/:room', (connection) => {
    connection.send({ room: connection.request.pathParams.room, cookies: connection.request.cookies });
    connection.messages.subscribe((frame) => frame === 'bye' ? connection.close(4000) : connection.broadcast(frame));
  }, { protocols: ['chat'] }),
  graphql('graphql', { GetUser: ({ variables }) => ({ user: { id: variables.id } }) }),
];`;

const startRoutes = () => start({ 'routes.ts': ROUTES });

describe('the server', () => {
  it('shares rows between clients, and keeps their cookies apart', async () => {
    const { send, get } = await startRoutes();
    await send('/notes', { json: { text: 'a' } });
    expect(await get('/notes')).toEqual([{ id: 1, text: 'a' }]);
    expect((await send('/login/ada')).headers['set-cookie']).toEqual(['user=ada', 'b=1; HttpOnly']);
    expect(await get('/me')).toEqual({});
    expect(await get('/me', { cookie: 'user=a%20b; user=outer' })).toEqual({ user: 'a b' });
  });

  it('gives every client the cookie preset, and takes it back', async () => {
    const { server, send } = await startRoutes();
    const me = async (cookie: string) => {
      const { body, headers } = await send('/me', { headers: { cookie } });
      return [body, headers['set-cookie']];
    };
    await server.selectCookie('admin');
    expect(await me('own=1')).toEqual([
      { own: '1', role: 'admin', team: 'a' },
      ['role=admin;Path=/', 'team=a;Path=/'],
    ]);
    await server.selectCookie('guest');
    expect(await me('role=admin; team=a')).toEqual([
      { role: 'guest' },
      ['team=;Path=/;Max-Age=0', 'role=guest;Path=/'],
    ]);
    await server.selectCookie(null);
    expect(await me('role=guest; own=1')).toEqual([{ own: '1' }, ['role=;Path=/;Max-Age=0']]);
  });

  it('parses JSON, forms and uploads', async () => {
    const { server, send } = await startRoutes();
    expect((await send('/echo', { json: [1] })).body).toEqual({ type: 'object', parsedBody: [1] });
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    expect((await send('/echo', { headers, body: 'a=1&a=2' })).body.parsedBody).toEqual({
      a: ['1', '2'],
    });
    const body = new FormData();
    body.append('title', 'Q1');
    body.append('file', new Blob(['a,b']), 'q1.csv');
    const response = await fetch(`${server.url}/upload`, { method: 'POST', body });
    expect(await response.text()).toBe('["Q1","q1.csv","a,b"]');
    const multipart = { 'content-type': 'multipart/form-data; boundary=x' };
    expect((await send('/upload', { headers: multipart, body: 'junk' })).status).toBe(400);
  });

  it('answers HEAD, ranges and a folder’s index.html', async () => {
    const { send, get } = await start({
      'mocks/docs/index.html': '<p>Docs',
      'mocks/index.html': '<p>Home',
      'mocks/a.bin': Buffer.from([255, 1, 2, 3]),
      'routes.ts': ROUTES,
    });
    expect([await get('/'), await get('/docs'), await get('/docs/')].join()).toBe(
      '<p>Home,<p>Docs,<p>Docs',
    );
    const head = await send('/a.bin', { method: 'HEAD' });
    expect([head.headers['content-length'], head.text]).toEqual(['4', '']);
    for (const url of ['/a.bin', '/blob']) {
      const { status, headers, bytes } = await send(url, { headers: { range: 'bytes=1-2' } });
      expect([status, headers['content-range'], bytes.length]).toEqual([206, 'bytes 1-2/4', 2]);
      expect((await send(url, { headers: { range: 'bytes=9-' } })).status).toBe(416);
    }
  });

  it('sends any header that a page would take, but those that would break the transfer', async () => {
    const { headers, text } = await (await startRoutes()).send('/header');
    expect(Buffer.from(headers['x-name'] as string, 'latin1').toString()).toBe('Ω');
    expect([text, headers['transfer-encoding'], headers['content-encoding']]).toEqual([
      'é',
      undefined,
      undefined,
    ]);
  });

  it('explains a miss, survives a throw, and drops the connection for offline', async () => {
    jest.spyOn(console, 'error').mockImplementation();
    const { server, send } = await startRoutes();
    const miss = await send('/note');
    expect([miss.status, miss.body.message]).toEqual([404, expect.stringContaining('"GET notes"')]);
    expect((await send('/throws')).status).toBe(500);
    await server.select('GET me', 'real');
    expect((await send('/me')).status).toBe(502);
    await server.select('GET me', 'offline');
    await expect(send('/me')).rejects.toMatchObject({ code: 'ECONNRESET' });
    expect((await server.requests()).map(({ status }) => status)).toEqual([404, 500, 502, 0]);
  });

  it('streams, stops a source whose client has left, and cuts one that fails', async () => {
    const { server, send, get } = await startRoutes();
    const reader = (await fetch(`${server.url}/events`)).body!.getReader();
    expect(Buffer.from((await reader.read()).value!).toString()).toBe('data: 1\n\n');
    await reader.cancel();
    await eventually(async () => expect(await get('/stopped')).toBe(1));
    await expect(send('/broken')).rejects.toMatchObject({ code: 'ECONNRESET' });
  });

  it('answers GraphQL, in batches too', async () => {
    const { send } = await startRoutes();
    const json = { query: 'query GetUser($id: ID) { user { id } }', variables: { id: 3 } };
    const data = { user: { id: 3 } };
    expect((await send('/graphql', { json })).body).toEqual({ data });
    expect((await send('/graphql', { json: [json, json] })).body).toEqual([{ data }, { data }]);
  });

  it('serves sockets', async () => {
    jest.spyOn(console, 'warn').mockImplementation();
    const { server, socket } = await startRoutes();
    const ada = await socket('/rooms/a', ['other', 'chat'], { cookie: 'user=ada' });
    const lin = await socket('/rooms/a');
    expect(ada.socket.protocol).toBe('chat');
    lin.socket.send('hello');
    await eventually(() =>
      expect(ada.frames).toEqual(['{"room":"a","cookies":{"user":"ada"}}', 'hello']),
    );
    await server.broadcast('WS rooms/:room', 'all');
    await eventually(() => expect(lin.frames.at(-1)).toBe('all'));
    lin.socket.send('bye');
    expect(await lin.closed).toBe(4000);
    await expect(socket('/nowhere')).rejects.toThrow('404');
    await expect(socket('/rooms/a', ['other'])).rejects.toThrow('400');
    await server.close();
    expect(await ada.closed).toBe(1001);
  });

  it('answers a request that offers HTTP/2', async () => {
    const headers = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c' };
    const { body } = await (await startRoutes()).send('/echo', { headers, json: { a: 1 } });
    expect(body.parsedBody).toEqual({ a: 1 });
  });

  it('frees its port with a request pending', async () => {
    const { server, send } = await startRoutes();
    await server.scenario('pending');
    const cut = expect(send('/me')).rejects.toMatchObject({ code: 'ECONNRESET' });
    await eventually(async () => expect(await server.requests()).toHaveLength(1));
    await server.close();
    await cut;
    await start({ 'db.json': { a: [] } }, { port: server.port });
  });
});
