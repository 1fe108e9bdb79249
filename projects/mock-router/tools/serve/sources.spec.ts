/** @jest-environment node */
import { rmSync } from 'node:fs';
import { serve } from './public-api';
import { eventually, project, start } from './testing/start';

const PETS = {
  openapi: '3.0.3',
  info: { title: 'Pets', version: '1' },
  servers: [{ url: 'https://pets.example/api/v1' }],
  paths: {
    '/pets': {
      get: {
        responses: {
          200: {
            description: '',
            content: {
              'application/json': {
                schema: { type: 'array', items: { $ref: '#/components/schemas/Pet' } },
              },
            },
          },
        },
      },
      post: {
        requestBody: {
          content: { 'application/json': { schema: { $ref: '#/components/schemas/Pet' } } },
        },
        responses: { 201: { description: '' } },
      },
    },
  },
  components: {
    schemas: {
      Pet: { type: 'object', properties: { id: { type: 'integer' }, name: { type: 'string' } } },
    },
  },
};

describe('the sources', () => {
  it('are served together, and the first wins a route', async () => {
    jest.spyOn(console, 'warn').mockImplementation();
    const { get } = await start({
      'mocks/who.GET.200.json': '"folder"',
      'config.json': {
        endpoints: [
          { path: '/who', response: { body: 'config' } },
          { path: '/hi/{name}', response: { body_file: '_hi.txt' } },
        ],
      },
      '_hi.txt': 'Hello',
      'db.json': { posts: [{ id: 1 }] },
      'pets.json': PETS,
      'routes.ts': `import { inject, InjectionToken } from '@angular/core';
        import type { MockRoute } from 'ngx-mock-router';
        import { of } from 'rxjs';
        import { n } from './_lib/n';
        const N = new InjectionToken('n', { factory: () => n });
        export const routes: MockRoute[] = [{ method: 'GET', url: 'n', handler: () => of(inject(N)) }];`,
      '_lib/n.ts': 'export const n: number = await Promise.resolve(7);',
    });
    expect([await get('/who'), await get('/hi/x'), await get('/n')]).toEqual([
      'folder',
      'Hello',
      7,
    ]);
    expect(await get('/posts/1')).toEqual({ id: 1 });
    expect(await get('/api/v1/pets')).toHaveLength(25);
  });

  it.each([
    ['api', '/api/v1/pets'],
    ['https://pets.example/api/v1', '/api/v1/pets'],
    ['mock', '/mock/api/v1/pets'],
  ])('put a document with the prefix %s at %s', async (prefix, url) => {
    const { get } = await start({ 'pets.json': PETS }, { prefix, rows: 2 });
    expect(await get(url)).toHaveLength(2);
  });

  it('take a module’s config, under the options', async () => {
    const tree = {
      'routes.mjs': `export const mockRoutes = [{ method: 'GET', url: 'a', handler: () => 1 }];
        export const config = { prefix: 'v1', server: { cors: false } };`,
    };
    const { send } = await start(tree);
    const answer = await send('/v1/a', { headers: { origin: 'http://localhost:4200' } });
    expect([answer.body, answer.headers['access-control-allow-origin']]).toEqual([1, undefined]);
    expect(await (await start(tree, { prefix: 'v2' })).get('/v2/a')).toBe(1);
  });

  it('take host, port and cors from a config’s server block, under the options', async () => {
    const { server: taken } = await start({ 'db.json': { a: [] } });
    const tree = { 'config.json': { server: { port: taken.port, cors: true }, endpoints: [] } };
    await expect(start(tree)).rejects.toThrow(`Port ${taken.port} is in use.`);
    const { send } = await start(tree, { port: 0 });
    const { headers } = await send('/', { headers: { origin: 'https://app.example' } });
    expect(headers['access-control-allow-origin']).toBe('https://app.example');
  });

  it.each([
    [{ 'a.ts': 'export const routes = [;' }, /a\.ts:1:24: Unexpected ";"/],
    [{ 'a.ts': 'export const other = 1;' }, /exports other\. Add "export const routes/],
    [{ 'a.ts': 'throw new Error("no")' }, /a\.ts: no$/],
    [{ 'a.ts': 'export const routes = [{ url: "a", method: "GET" }];' }, /The handler of route/],
    [{ 'a.json': { server: { port: '80' }, endpoints: [] } }, /a\.json: The port is "80"/],
    [{ 'mocks/a.GET.200.json': '{' }, /a\.GET\.200\.json:1:2/],
  ])('refuse to start from %j', async (tree, message) => {
    await expect(start(tree)).rejects.toThrow(message);
  });

  it('name a source that is not there', async () => {
    await expect(serve(project({}).path('nope'))).rejects.toThrow(/nope: There is no such file/);
  });
});

describe('an edit', () => {
  it('is picked up, reported while it is broken, and keeps the selections and the log', async () => {
    const { server, get, write, messages, path } = await start(
      { 'mocks/a.GET.200.json': '1', 'mocks/a.GET.404.json': '2' },
      { watch: true },
    );
    await server.select('GET a', '404');
    expect(await get('/a')).toBe(2);
    write({ 'mocks/a.GET.404.json': '{' });
    await eventually(() => expect(messages.join()).toMatch(/404\.json:1:2.*last good mocks/s));
    expect(await get('/a')).toBe(2);

    // The new file gives the selected one another name.
    write({
      'mocks/a.GET.404.json': '3',
      'mocks/a.GET.404.txt': 'no',
      'mocks/b.GET.200.json': '4',
    });
    await eventually(async () => expect(await get('/b')).toBe(4));
    expect(await get('/a')).toBe(3);
    expect((await server.requests())[0]).toMatchObject({ id: 1, responseBody: 2 });
    rmSync(path('mocks/b.GET.200.json'));
    await eventually(async () => expect((await get('/b')).message).toContain('No route'));
  });

  it('of an imported file is picked up, also of one that was missing', async () => {
    const routes = (from: string) => `import n from './${from}';
      export const routes = [{ method: 'GET', url: 'n', handler: () => n }];`;
    const { get, write, messages } = await start(
      { 'routes.ts': routes('_a'), '_a.ts': 'export default 1' },
      { watch: true },
    );
    write({ '_a.ts': 'export default 2' });
    await eventually(async () => expect(await get('/n')).toBe(2));
    write({ 'routes.ts': routes('_b') });
    await eventually(() => expect(messages.join()).toContain('Could not resolve "./_b"'));
    write({ '_b.ts': 'export default 3' });
    await eventually(async () => expect(await get('/n')).toBe(3));
  });

  it('of starting rows is merged with what the clients have done', async () => {
    const posts = [1, 2, 3].map((id) => ({ id, title: 'old', views: 0 }));
    const { server, send, get, write } = await start({ 'db.json': { posts, tags: [{ id: 1 }] } });
    await send('/posts/1', { method: 'PATCH', json: { views: 5, title: 'mine' } });
    await send('/posts/2', { method: 'DELETE' });
    await send('/posts', { json: { title: 'posted' } });
    const edited = [{ ...posts[0], title: 'new' }, posts[1], { id: 4, title: 'written' }];
    write({ 'db.json': { posts: edited, tags: [{ id: 2 }] } });
    await server.reload();

    expect(await get('/posts')).toEqual([
      { id: 1, title: 'new', views: 5 },
      { id: 4, title: 'written' },
      { id: 5, title: 'posted' },
    ]);
    expect(await get('/tags')).toEqual([{ id: 2 }]);
    await server.reset();
    expect(await get('/posts')).toEqual(edited);
  });

  it('keeps the rows of a document, the added routes and the proxy', async () => {
    const { server, send, get } = await start({ 'pets.json': PETS }, { rows: 1 });
    await send('/api/v1/pets', { json: { name: 'Rex' } });
    await server.add([{ path: '/extra', response: { body: [1] } }]);
    await server.setProxy({ target: server.url });
    await server.reload();
    expect((await get('/api/v1/pets'))[1].name).toBe('Rex');
    expect(await get('/extra')).toEqual([1]);
    expect((await server.settings()).proxy).toEqual({ target: server.url });

    await server.reset();
    await server.reload();
    expect((await send('/extra')).status).toBe(404);
  });

  it('tells the client of a socket to connect again', async () => {
    const { server, socket } = await start({
      'routes.ts': `import { socket } from 'ngx-mock-router/clients';
        export const routes = [socket('live', () => undefined)];`,
    });
    const { closed } = await socket('/live');
    await server.reload();
    expect(await closed).toBe(1001);
    await socket('/live');
  });

  it('lets a request that is under way end', async () => {
    const { server, get } = await start({ 'mocks/a.GET.200.json': '1' }, { delay: 700 });
    const answer = get('/a');
    await eventually(async () => expect(await server.requests()).toHaveLength(1));
    await server.reload();
    expect(await answer).toBe(1);
  });
});
