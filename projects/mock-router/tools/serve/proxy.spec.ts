/** @jest-environment node */
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { WebSocketServer } from 'ws';
import { backend, eventually, start } from './testing/start';

const MOCKS = { 'mocks/user.GET.200.json': '"mock"' };

describe('the proxy', () => {
  it('takes every miss as it was sent, and hands on the answer', async () => {
    const real = await backend((req, res) => {
      res.writeHead(201, {
        'set-cookie': ['a=1; Domain=real.example; Path=/', 'b=2'],
        location: `${real.url}/next`,
        'access-control-allow-origin': '*',
      });
      req.pipe(res);
    });
    const { send, get } = await start(MOCKS, { proxy: real.url, prefix: 'api' });
    const body = '{ "big": 12345678901234567890 }';
    const headers = { 'content-type': 'application/json', cookie: 'c=3' };
    const answer = await send('/api/other?x=%20', { body, headers });
    expect([answer.status, answer.text]).toEqual([201, body]);
    expect(answer.headers).toMatchObject({
      'set-cookie': ['a=1; Path=/', 'b=2'],
      location: '/next',
    });
    expect(answer.headers['access-control-allow-origin']).toBeUndefined();
    expect(real.seen[0].headers).toMatchObject({ cookie: 'c=3', host: new URL(real.url).host });
    await send('/logo.png');
    expect(await get('/api/user')).toBe('mock');
    expect(real.seen.map(({ url }) => url)).toEqual(['/api/other?x=%20', '/logo.png']);
  });

  it('sends only to its target', async () => {
    const other = await backend((_, res) => res.end());
    const real = await backend((_, res) => res.writeHead(302, { location: other.url }).end());
    const { send } = await start(MOCKS, { proxy: `${real.url}/base` });
    const { host } = new URL(other.url);
    for (const url of [
      `//${host}/a`,
      `/\\${host}/a`,
      `http://${host}/a`,
      `/@${host}`,
      '/../a',
      '/%2e%2e/a',
      `/.//${host}`,
    ]) {
      expect((await send(url)).status).toBe(302);
    }
    expect(real.seen.filter(({ url }) => url?.startsWith('/base/'))).toHaveLength(7);
    expect(other.seen).toEqual([]);
  });

  it('answers 502 for a backend that is down, 504 for a slow one, and 508 for itself', async () => {
    const real = await backend(() => undefined);
    const { server, send } = await start(MOCKS);
    await server.setProxy({ target: real.url, timeoutMs: 20 });
    expect((await send('/a')).status).toBe(504);
    real.stop();
    await server.setProxy({ target: real.url });
    expect((await send('/a')).body.message).toContain('gave no answer (ECONNREFUSED)');
    await server.setProxy({ target: server.url });
    expect((await send('/a')).status).toBe(508);
  });

  it('takes the reality ratio’s share, and the mock answers where it fails', async () => {
    let status = 200;
    const real = await backend((_, res) => res.writeHead(status).end('"real"'));
    const { server, get } = await start(MOCKS, { proxy: real.url });
    await server.setRealityRatio(1);
    expect(await get('/user')).toBe('real');
    status = 503;
    expect(await get('/user')).toBe('mock');
    await server.setProxy(null);
    expect(await get('/user')).toBe('mock');
  });

  it('serves forward(), also with a compressed answer', async () => {
    jest.spyOn(console, 'error').mockImplementation();
    const real = await backend((_, res) => {
      const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
      res.writeHead(200, { ...headers, 'set-cookie': ['a=1', 'b=2'] }).end(gzipSync('{"n":1}'));
    });
    const routes = `export const routes = [{ method: 'GET', url: 'n', handler: async (_, { forward }) => {
      const response = await forward();
      return response.clone({ body: { n: response.body.n + 1 } });
    } }];`;
    const { server, send } = await start({ 'routes.js': routes }, { proxy: real.url });
    const { body, headers } = await send('/n');
    expect([body, headers['set-cookie']]).toEqual([{ n: 2 }, ['a=1', 'b=2']]);
    await server.setProxy(null);
    expect((await send('/n')).body.message).toContain('Give one with --proxy.');
  });

  it('passes on a stream as it comes, and ends it with its client', async () => {
    let isClosed = false;
    const real = await backend((_, res) => res.on('close', () => (isClosed = true)).write('one'));
    const { server } = await start(MOCKS, { proxy: real.url });
    const reader = (await fetch(`${server.url}/feed`)).body!.getReader();
    expect(Buffer.from((await reader.read()).value!).toString()).toBe('one');
    await reader.cancel();
    await eventually(() => expect(isClosed).toBe(true));
  });

  it('passes on a socket', async () => {
    const real = await backend(() => undefined);
    new WebSocketServer({ server: real.server }).on('connection', (client, { url, headers }) =>
      client.on('message', (data) => {
        client.send(`${url} ${headers.cookie} ${data}`);
        client.close(4001);
      }),
    );
    const { socket } = await start(MOCKS, { proxy: real.url, prefix: 'api' });
    const line = await socket('/live?a=1', ['chat'], { cookie: 'c=3' });
    line.socket.send('hi');
    expect(await line.closed).toBe(4001);
    expect([line.socket.protocol, line.frames]).toEqual(['chat', ['/live?a=1 c=3 hi']]);
  });

  it('saves its answers without credentials, and overwrites nothing', async () => {
    const token = 'k9Zx81Lq0Pw73Vb5Tn26Yd4Hs';
    const real = await backend((_, res) => {
      res.writeHead(200, { 'content-type': 'application/json', 'set-cookie': `sid=${token}` });
      res.end(JSON.stringify({ name: 'Ada', accessToken: token }));
    });
    const options = { proxy: real.url, saveProxied: true };
    await expect(start(MOCKS, options)).rejects.toThrow('--no-read-only');
    const { server, get, path, messages } = await start(MOCKS, { ...options, readOnly: false });
    await server.select('GET user', 'real');
    expect((await get('/me', { authorization: `Bearer ${token}` })).accessToken).toBe(token);
    await get('/user');
    await get('/..%2F..%2Fout');
    await eventually(() => expect(messages.filter((it) => /saved/i.test(it))).toHaveLength(3));

    expect(readdirSync(path('.'))).toEqual(['mocks']);
    const files = readdirSync(path('mocks'));
    expect(files).toEqual(
      expect.arrayContaining(['me.GET.200.json', 'user(saved 2).GET.200.json']),
    );
    expect(files.map((it) => readFileSync(path(`mocks/${it}`))).join()).not.toContain(token);
    expect(readFileSync(path('mocks/user.GET.200.json'), 'utf8')).toBe('"mock"');
    real.stop();
    expect((await get('/me')).name).toBe('Ada');
  });
});
