/** @jest-environment node */
import { connect } from './public-api';
import { eventually, start } from './testing/start';

const TREE = {
  'mocks/a(default).GET.200.json': '1',
  'mocks/a(empty).GET.200.json': '[]',
  'mocks/logo.GET.200.png': Buffer.from([255, 0]),
  'db.json': { posts: [{ id: 1, title: 'a' }] },
};

describe('the client', () => {
  it('selects, and keeps and restores a snapshot', async () => {
    const { server, get, send } = await start(TREE);
    const client = connect(server.url);
    await client.scenario('empty');
    expect(await get('/a')).toEqual([]);
    await client.setDelay([1, 2], 'GET a');
    await client.setSeed(4);
    const snapshot = await client.snapshot();
    await client.setEnabled('GET a', false);
    expect((await send('/a')).status).toBe(404);
    await client.reset();
    expect(await get('/a')).toBe(1);
    await client.restore(snapshot);
    expect((await client.routes())[0]).toMatchObject({
      id: 'GET a',
      variant: 'empty',
      delay: [1, 2],
    });
    expect(await client.settings()).toMatchObject({ scenario: 'empty', seed: 4 });
    expect(await client.scenarios()).toContain('empty');
  });

  it('changes rows', async () => {
    const { server, get } = await start(TREE);
    const posts = server.collection<{ id: number; title: string }>('posts');
    expect(await posts.insert({ title: 'b' })).toEqual({ id: 2, title: 'b' });
    expect(await posts.update(2, { title: 'c' })).toEqual({ id: 2, title: 'c' });
    expect([await posts.remove(1), await posts.findById(1)]).toEqual([true, null]);
    expect(await get('/posts')).toEqual([{ id: 2, title: 'c' }]);
    await posts.clear();
    expect(await server.collections()).toMatchObject([{ name: 'posts', count: 0 }]);
    await posts.reset();
    expect(await get('/__mock-router/rows?collection=posts')).toEqual([{ id: 1, title: 'a' }]);
  });

  it('adds routes, and follows the log', async () => {
    const { server, get } = await start(TREE);
    const bodies: unknown[] = [];
    const stop = await server.onRequestEnd(({ responseBody }) => bodies.push(responseBody));
    const remove = await server.add([{ path: '/a', response: { body: { added: true } } }]);
    await get('/a');
    await remove();
    await get('/a');
    await get('/logo');
    await eventually(() => expect(bodies).toEqual([{ added: true }, 1, { base64: '/wA=' }]));
    stop();
    await server.clearRequests();
    expect(await server.requests()).toEqual([]);
  });

  it('rejects with the server’s words', async () => {
    const { server, send } = await start(TREE);
    await expect(server.select('GET a', 'emty')).rejects.toThrow('has no variant "emty". It has:');
    await expect(server.collection('x').rows()).rejects.toThrow('It has: posts.');
    expect((await send('/__mock-router/scenario', { json: { nme: 'empty' } })).status).toBe(422);
    expect((await send('/__mock-router/reset', { body: '{' })).status).toBe(400);
    await server.close();
    await expect(server.reset()).rejects.toThrow('No server answers at');
  });
});

it('the dashboard’s socket drives the mocks, also after an edit', async () => {
  const { server, socket, get, write } = await start(TREE);
  const { socket: port, frames } = await socket('/__mock-router/port');
  port.send(JSON.stringify({ kind: 'watch', id: 1, name: 'settings', args: [] }));
  write({ 'mocks/a(late).GET.200.json': '2' });
  await server.reload();
  await eventually(() => expect(frames.at(-1)).toContain('"late"'));
  port.send(JSON.stringify({ kind: 'run', id: 2, name: 'setScenario', args: ['late'] }));
  await eventually(async () => expect(await get('/a')).toBe(2));
});
