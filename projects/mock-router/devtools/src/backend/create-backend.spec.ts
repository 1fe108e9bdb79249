import { collection, MockConfig, reply } from 'ngx-mock-router';
import { getRoute, setUp } from '../../../src/testing/set-up';
import { Queries } from '../contract/panel-port';
import { createBackend } from './create-backend';

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

function start(config: Partial<MockConfig> = {}) {
  const routes = [
    getRoute('users', () => [1], {
      variants: { filed: { handler: () => [2], preview: () => reply(201, [2]) } },
    }),
    collection('orders', [{ id: 1 }, { id: 2 }]),
  ];
  const app = setUp({ routes, ...config });
  const backend = createBackend(app.router, {
    site: () => ({ prefix: '', pageUrl: 'http://localhost/' }),
    defer: (task) => setTimeout(task),
  });
  const watch = <Name extends keyof Queries>(name: Name, ...args: Parameters<Queries[Name]>) => {
    const seen: unknown[] = [];
    const stop = backend.port.watch(name, args, (answer) =>
      seen.push('value' in answer ? answer.value : answer),
    );
    return { seen, stop };
  };
  return { ...app, ...backend, watch };
}

it('answers each query later, and with what survives JSON', async () => {
  const proxy = { target: 'http://localhost:1', headers: { 'x-key': 'secret' } };
  const { router, get, watch } = start({ proxy });
  await get('/users');
  router.setDelay(() => 1);
  router.setDelay(() => 1, 'GET users');
  const all = [
    watch('routes'),
    watch('preview', 'GET users', 'filed'),
    watch('requests'),
    watch('requestPart', 1, 'Response'),
    watch('recording'),
    watch('collections'),
    watch('rows', 'orders'),
    watch('sessions'),
    watch('settings'),
    watch('changes'),
    watch('unmatched'),
  ].map(({ seen }) => seen);
  expect(all.flat()).toEqual([]);
  await nextTask();
  expect(all.map(({ length }) => length)).toEqual(all.map(() => 1));
  expect(JSON.parse(JSON.stringify(all))).toEqual(all);
  expect(JSON.stringify(all)).not.toMatch(/secret|"error"/);
});

it("tells a command's effect before the command resolves", async () => {
  const { port, watch } = start();
  const { seen } = watch('changes');
  await port.run('select', ['GET users', '500']);
  expect(seen.at(-1)).toEqual(['GET users: 500']);
});

it('tells a burst as one change, only to whom it concerns, and not after a stop', async () => {
  const { router, watch } = start();
  const [rows, settings] = [watch('rows', 'orders'), watch('settings')];
  const { handle } = router.collections()[0];
  await nextTask();
  handle.insert({});
  handle.insert({});
  await nextTask();
  await nextTask();
  rows.stop();
  handle.clear();
  await nextTask();
  expect(rows.seen).toMatchObject([{ rows: { length: 2 } }, { rows: { length: 4 } }]);
  expect(settings.seen).toHaveLength(1);
});

it('loads a preview once, however often the route is hit', async () => {
  const preview = jest.fn(() => 'text');
  const variants = { filed: { handler: () => 1, preview } };
  const { get, watch } = start({ routes: [getRoute('a', () => 1, { variants })] });
  watch('preview', 'GET a', 'filed');
  await get('/a');
  await nextTask();
  expect(preview).toHaveBeenCalledTimes(1);
});

it('refuses what it does not know, with a plain reason', async () => {
  const { port, watch } = start();
  await expect(port.run('constructor' as never, [] as never)).rejects.toThrow(/^The panel asked/);
  await expect(port.run('select', ['GET gone', '500'])).rejects.toThrow('has been removed');
  await expect(port.run('curl', [7, false])).rejects.toThrow('no longer in the log');
  const { seen } = watch('toString' as never, ...([] as never));
  await nextTask();
  expect(seen).toEqual([{ error: expect.stringContaining('"toString"') }]);
});

it('undoes the latest change alone, and once', async () => {
  const { port, get } = start();
  const first = await port.run('removeRow', ['orders', 1]);
  const second = await port.run('removeRow', ['orders', 2]);
  await expect(port.run('undo', [first.undo])).rejects.toThrow('no longer be undone');
  await port.run('undo', [second.undo]);
  expect((await get('/orders')).body).toEqual([{ id: 2 }]);
  await expect(port.run('undo', [second.undo])).rejects.toThrow('no longer be undone');
});

it('forgets the selections that have no effect, and keeps the rest', async () => {
  const { router, port } = start();
  const routes = { 'GET users': { variant: 'gone', delay: 5 }, 'GET gone': { enabled: false } };
  const selections = { scenario: 'gone', seed: 3, routes };
  router.restore({ version: 1, selections }, { onUnknown: () => undefined });
  await port.run('forgetUnmatched', []);
  expect(router.snapshot().selections).toEqual({ seed: 3, routes: { 'GET users': { delay: 5 } } });
});
