/** @jest-environment node */
import { backend, start } from './testing/start';

describe('a function for Node', () => {
  const serveCode = (code: string, name = 'f.POST.201.js') => start({ [`mocks/${name}`]: code });

  it.each([
    ['returns JSON text', `() => JSON.stringify({ a: 1 })`, 201, '{"a":1}'],
    [
      'reads the request',
      `(req) => JSON.stringify([req.method, req.url, req.headers['x-a']])`,
      201,
      '["POST","/f?q=1","b"]',
    ],
    ['sets the status', `(req, res) => { res.statusCode = 418; return '1'; }`, 418, '1'],
    ['ends by itself', `(req, res) => { res.writeHead(202).end('own'); }`, 202, 'own'],
    ['ends with nothing', `(req, res) => { res.statusCode = 200; }`, 200, ''],
    ['returns bytes', `(req, res) => Buffer.from('hi')`, 201, 'hi'],
    [
      'listens for the body',
      `(req, res) => { let s = ''; req.on('data', (c) => (s += c)).on('end', () => res.end(s)); }`,
      201,
      '{"n":1}',
    ],
    [
      'iterates the body',
      `async (req) => { for await (const c of req) return String(c); }`,
      201,
      '{"n":1}',
    ],
    ['pipes', `(req, res) => req.pipe(res)`, 201, '{"n":1}'],
    [
      'streams',
      `(req, res) => new Promise(() => { res.write('a'); setTimeout(() => res.end('b'), 5); })`,
      201,
      'ab',
    ],
    [
      'writes, and returns the rest',
      `async (req, res) => { res.write('a'); await 0; return 'b'; }`,
      201,
      'ab',
    ],
    [
      'is a handler after all',
      `({ body, query, headers }, { random }) => [body.n, query.q, headers.get('X-A'), typeof random]`,
      201,
      '[1,"1","b","function"]',
    ],
  ])('that %s runs unchanged', async (_, code, status, text) => {
    const { send } = await serveCode(`export default ${code}`);
    const headers = { 'x-a': 'b', accept: 'application/json' };
    const answer = await send('/f?q=1', { json: { n: 1 }, headers });
    expect([answer.status, answer.text]).toEqual([status, text]);
    expect(answer.headers['content-type']).toBe('application/json');
  });

  it('has Node’s modules, its own place, and Mockaton’s helpers', async () => {
    const { send } = await serveCode(
      `import { basename } from 'node:path';
      import { parseJSON, parseQueryParams, parseSegments } from 'mockaton';
      let calls = 0;
      export default async function (req: any, res: any) {
        res.setHeader('Content-Type', 'text/plain');
        res.setHeader('Set-Cookie', ['a=1', 'b=2']);
        const { id } = parseSegments(req.url, import.meta.filename);
        const { n } = await parseJSON(req);
        return [basename(import.meta.dirname), id, parseQueryParams(req.url).get('q'), n, ++calls].join();
      }`,
      'api/[id].POST.200.ts',
    );
    await send('/api/7', { json: {} });
    expect(await send('/api/7?q=x', { json: { n: 1 } })).toMatchObject({
      text: 'api,7,x,1,2',
      headers: { 'content-type': 'text/plain', 'set-cookie': ['a=1', 'b=2'] },
    });
    expect((await send('/api/7', { body: '{' })).status).toBe(422);
  });
});

describe('the calls of Mockaton', () => {
  const TREE = {
    'mocks/api/user/[id](default).GET.200.json': '"plain"',
    'mocks/api/user/[id](demo a).GET.200.json': '"demo"',
    'mocks/api/user/[id].GET.404.json': '"gone"',
    'mocks/v.GET.200.txt': 'text',
    'mocks/v.GET.500.txt': 'fault',
    'mocks/v(up).GET.200.mjs': 'export default (text) => text.toUpperCase()',
    'mocks/index.html': '<p>',
  };
  const USER = ['GET', '/api/user/[id]'];

  it('select by file, by comment and by status', async () => {
    const { patch, get, send } = await start(TREE);
    const file = 'api/user/[id].GET.404.json';
    expect((await patch('select', file)).body).toMatchObject({ file, status: 404, autoStatus: 0 });
    expect(await get('/api/user/1')).toBe('gone');
    await patch('bulk-select-by-comment', 'mo a)');
    expect(await get('/api/user/1')).toBe('demo');

    const toggle = async (status: number) => [
      (await patch('toggle-status', [...USER, status])).body.autoStatus,
      (await send('/api/user/1')).status,
    ];
    expect([await toggle(500), await toggle(404), await toggle(503), await toggle(503)]).toEqual([
      [500, 500],
      [0, 404],
      [503, 503],
      [0, 200],
    ]);
    await patch('select', 'api/user/[id](Mockaton 500).GET.500.empty');
    expect((await send('/api/user/1')).status).toBe(500);
    expect((await patch('reset')).status).toBe(200);
    expect(await get('/api/user/1')).toBe('plain');
    expect(await patch('select', 'x.json')).toMatchObject({
      status: 422,
      text: 'Missing Mock: x.json',
    });
  });

  it('delay a route by the global delay, in the form of any version', async () => {
    const { server, patch } = await start(TREE);
    const delay = async () =>
      (await server.routes()).find(({ url }) => url === 'api/user/:id')?.delay;
    expect((await patch('delay', [...USER, true])).body.delayed).toBe(true);
    expect(await delay()).toBe(1200);
    await patch('global-delay', 100);
    await patch('global-delay-jitter', 0.5);
    expect(await delay()).toEqual([100, 150]);
    await patch('delay', { route_method: 'GET', route_url_mask: '/api/user/7', delayed: false });
    expect(await delay()).toBeNull();
    await patch('edit', { file: 'api/user/[id].GET.404.json', delayed: true });
    expect(await delay()).toEqual([100, 150]);
    expect((await patch('delay', [...USER, 'yes'])).text).toBe('Expected boolean for "delayed"');
  });

  it('let a new file take over a toggled status', async () => {
    const { server, patch, get, write } = await start(TREE);
    await patch('toggle-status', [...USER, 503]);
    write({ 'mocks/api/user/[id].GET.503.json': '"later"' });
    await server.reload();
    expect(await get('/api/user/1')).toBe('later');
  });

  it('proxy a route', async () => {
    const real = await backend((_, res) => res.end('real'));
    const { patch, get } = await start(TREE);
    expect((await patch('proxied', [...USER, true])).status).toBe(422);
    await patch('fallback', real.url);
    expect((await patch('proxied', [...USER, true])).body.proxied).toBe(true);
    expect(await get('/api/user/1')).toBe('real');
    await patch('fallback', '');
    expect(await get('/api/user/1')).toBe('plain');
  });

  it('pick a transform and its mock apart, as the oldest did', async () => {
    const { patch, get } = await start(TREE);
    expect(await get('/v')).toBe('text');
    await patch('transform', { file: 'v(up).GET.200.mjs' });
    expect(await get('/v')).toBe('TEXT');
    await patch('edit', { file: 'v.GET.500.txt' });
    expect(await get('/v')).toBe('FAULT');
    await patch('transform', { file: '', method: 'GET', url_mask: '/v' });
    expect(await get('/v')).toBe('fault');
    await patch('bulk-select', { comment: 'demo' });
    expect(await get('/api/user/1')).toBe('demo');
  });

  it('tell the state, with what a mockaton.config.js sets', async () => {
    const { patch, get, send, messages } = await start({
      ...TREE,
      'mockaton.config.js': `import { defineConfig } from 'mockaton';
        export default defineConfig({ delay: 5, plugins: [], extraHeaders: ['X-A', 'b'],
          cookies: { Admin: 'u=1;Path=/;SameSite=strict', User: 'u=2;Path=/' } });`,
    });
    const state = await get('/mockaton/state');
    expect(state).toMatchObject({
      comments: ['(default)', '(demo a)', '(up)'],
      delay: 5,
      readOnly: true,
    });
    expect(Object.keys(state.brokersByMethod.GET)).toEqual(['/api/user/[id]', '/index.html', '/v']);
    expect(await get('/mockaton/mocks')).toEqual(state.brokersByMethod);
    expect((await send('/v')).headers).toMatchObject({
      'set-cookie': ['u=1;Path=/;SameSite=strict'],
      'x-a': 'b',
    });
    await patch('cookies', { current_cookie_key: 'User' });
    expect((await send('/v')).headers['set-cookie']).toEqual(['u=2;Path=/']);
    expect((await patch('cookies', 'Admin')).body).toEqual([
      ['Admin', true],
      ['User', false],
    ]);
    expect(messages.join()).toContain('These have no effect: plugins.');
  });
});
