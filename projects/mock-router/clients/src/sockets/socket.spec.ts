import { inject, InjectionToken } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { collection, networkError, reply, signIn } from 'ngx-mock-router';
import { type MockConnection, MockSockets, socket } from 'ngx-mock-router/clients';
import { finalize, firstValueFrom, interval, map, NEVER, retry, throwError } from 'rxjs';
import { webSocket } from 'rxjs/webSocket';
import { getRoute, listenTo } from '../../../src/testing/set-up';
import {
  connect,
  FakeSocket,
  settle,
  setUpSockets,
  useFakeNetwork,
} from '../testing/set-up-sockets';

useFakeNetwork();

const FAILED = [{ error: true }, { code: 1006 }];
const echo = ({ messages }: MockConnection) => messages;
const rooms = socket('rooms/:room', ({ messages, broadcast }) =>
  messages.subscribe((text) => broadcast(text, { self: text !== 'others' })),
);

describe('a socket route', () => {
  it('gets the handshake, under the prefix, and may inject()', async () => {
    const NAME = new InjectionToken('name', { factory: () => 'Ada' });
    const route = socket('rooms/:room', ({ request, send }) =>
      send({ ...request.query, name: inject(NAME) }),
    );
    const { router } = setUpSockets({ prefix: 'api', routes: [route] });
    const { seen } = await connect('api/rooms/a%20b?token=1');
    expect(seen).toEqual(['{"token":"1","room":"a b","name":"Ada"}']);
    expect(router.requests()).toMatchObject([
      { method: 'WS', status: 101, state: 'done', source: 'mock', route: 'WS rooms/:room' },
    ]);
  });

  it.each(['wss://chat.example/live', 'https://chat.example/live', 'wss://*.example/live'])(
    'may name its host as %s',
    async (url) => {
      setUpSockets({ routes: [socket(url, ({ send }) => send('hi'))] });
      expect((await connect('wss://chat.example/live')).seen).toEqual(['hi']);
    },
  );

  it('opens after its delay, under fake timers', async () => {
    setUpSockets({ routes: [socket('x', echo, { delay: 500 })] });
    const ws = new WebSocket('ws://localhost/x');
    await settle(499);
    expect(ws.readyState).toBe(0);
    await settle(2);
    expect(ws.readyState).toBe(1);
  });

  it('keeps text, bytes and Blobs in their order, and copies bytes', async () => {
    setUpSockets({ routes: [socket('x', echo)] });
    const { ws, seen } = await connect('x');
    const bytes = new Uint8Array([1, 2, 3]);
    [new Blob([bytes]), '{"a": 1}', bytes.subarray(1), ''].forEach((frame) => ws.send(frame));
    bytes.fill(0);
    // jsdom reads a Blob on real timers.
    jest.useRealTimers();
    await new Promise((resolve) =>
      ws.addEventListener('message', (e) => e.data === '' && resolve(0)),
    );
    expect(seen).toEqual([[1, 2, 3], '{"a": 1}', [2, 3], '']);
  });

  it('agrees on a subprotocol, or refuses and says why', async () => {
    const warnings = listenTo('warn');
    setUpSockets({ routes: [socket('any', echo), socket('x', echo, { protocols: ['v2', 'v3'] })] });
    expect((await connect('any', ['a', 'b'])).ws.protocol).toBe('a');
    expect((await connect('x', ['v1', 'v3'])).ws.protocol).toBe('v3');
    expect((await connect('x')).ws).toMatchObject({ protocol: '', readyState: 1 });
    expect((await connect('x', 'v1')).seen).toEqual(FAILED);
    expect(warnings()).toEqual([expect.stringContaining('v2, v3. The app offers: v1')]);
  });

  it('closes behind what it has sent, and stops its sources', async () => {
    const stopped = jest.fn();
    const route = socket('x', ({ send, close }) => {
      send('bye');
      close(4001, 'Expired');
      send('late');
      return NEVER.pipe(finalize(stopped));
    });
    setUpSockets({ routes: [route] });
    expect((await connect('x')).seen).toEqual(['bye', { code: 4001, reason: 'Expired' }]);
    expect(stopped).toHaveBeenCalledTimes(1);
  });

  it("hears the app's last frame and its close", async () => {
    const heard: unknown[] = [];
    const route = socket('x', ({ messages, closed }) => {
      messages.subscribe({ next: (frame) => heard.push(frame), complete: () => heard.push('end') });
      closed.subscribe((closing) => heard.push(closing));
      return () => heard.push('cleaned');
    });
    setUpSockets({ routes: [route] });
    const { ws } = await connect('x');
    ws.send('last');
    ws.close(4000, 'Done');
    await settle();
    expect(heard).toEqual(['last', { code: 4000, reason: 'Done' }, 'end', 'cleaned']);
  });

  it('keeps frames for an async handler that is not listening yet', async () => {
    const errors = listenTo('error');
    const route = socket('x', async ({ messages, send }) => {
      await new Promise((resolve) => setTimeout(resolve, 100));
      for (;;) send(`got ${await firstValueFrom(messages)}`);
    });
    setUpSockets({ routes: [route] });
    const { ws, seen, say } = await connect('x');
    await say('a', 'b');
    await settle(100);
    ws.close();
    await settle();
    expect(seen).toEqual(['got a', 'got b', { code: 1005 }]);
    expect(errors()).toEqual([]);
  });

  it('is no answer to HTTP, and no HTTP route answers a socket', async () => {
    listenTo('warn');
    const any = getRoute('other/**', () => 'any', { method: 'ANY' });
    const { get } = setUpSockets({ routes: [socket('x', echo), getRoute('x', () => 'page'), any] });
    expect((await get('/x')).body).toBe('page');
    expect((await connect('x')).ws.readyState).toBe(1);
    await connect('other/live');
    expect(FakeSocket.made).toHaveLength(1);
  });

  it('ends with its app', async () => {
    setUpSockets({ routes: [socket('x', () => interval(1000))] });
    const { seen } = await connect('x');
    TestBed.resetTestingModule();
    await settle();
    expect(seen).toEqual([{ code: 1001 }]);
    expect(jest.getTimerCount()).toBe(0);
    expect(WebSocket).toBe(FakeSocket);
  });
});

describe('pushing', () => {
  it('broadcasts within a room', async () => {
    setUpSockets({ routes: [rooms] });
    const [a, b, other] = [
      await connect('rooms/1'),
      await connect('rooms/1'),
      await connect('rooms/2'),
    ];
    await a.say('all', 'others');
    expect([a.seen, b.seen, other.seen]).toEqual([['all'], ['all', 'others'], []]);
  });

  it('works from an HTTP handler, and from a test', async () => {
    const ring = getRoute('ring', () =>
      inject(MockSockets).broadcast(rooms, { n: 1 }, { room: 2 }),
    );
    const { get } = setUpSockets({ routes: [rooms, ring] });
    const [one, two] = [await connect('rooms/1'), await connect('rooms/2')];
    await get('/ring');
    const sockets = TestBed.inject(MockSockets);
    sockets.broadcast('WS rooms/:room', 'all');
    sockets.connections(rooms)[0].close(1006);
    await settle();
    expect([one.seen, two.seen]).toEqual([
      ['all', { code: 1006 }],
      ['{"n":1}', 'all'],
    ]);
    expect(sockets.connections(rooms)).toHaveLength(1);
    expect(() => sockets.broadcast('room', 1)).toThrow(
      'no socket route "room". It has: WS rooms/:room',
    );
  });

  it('works from a collection', async () => {
    const todos = collection('todos', [{ id: 1, done: false }]);
    const live = socket('todos/live', (_, context) => context.collection(todos).changes);
    const { send } = setUpSockets({ routes: [todos, live] });
    const { seen } = await connect('todos/live');
    await send('PATCH', '/todos/1', { body: { done: true } });
    await settle();
    expect(seen).toEqual(['{"type":"changed","row":{"id":1,"done":true}}']);
  });
});

describe('the states of a socket', () => {
  it.each([
    ['offline', FAILED, 0],
    ['500', FAILED, 500],
    ['forbidden', FAILED, 403],
    ['down', FAILED, 0],
    ['late', [{ code: 1008, reason: '401 Unauthorized' }], 101],
    ['pending', [], null],
  ])('%s', async (variant, expected, status) => {
    const variants = {
      forbidden: () => reply(403),
      down: { handler: networkError },
      late: async () => reply(401),
    };
    const { router } = setUpSockets({ routes: [socket('x', echo, { variants })] });
    router.select('WS x', variant);
    const { seen } = await connect('x');
    await settle(60_000);
    expect(seen).toEqual(expected);
    expect(router.requests()).toMatchObject([{ variant, status }]);
    expect(FakeSocket.made).toEqual([]);
  });

  it('is cancelled by an app that gives up the handshake', async () => {
    const handler = jest.fn();
    const { router } = setUpSockets({ routes: [socket('x', handler, { delay: 100 })] });
    const { ws, seen } = await connect('x');
    ws.close();
    await settle(200);
    expect(seen).toEqual(FAILED);
    expect(router.requests()).toMatchObject([{ state: 'cancelled' }]);
    expect(handler).not.toHaveBeenCalled();
  });

  it('is refused by middleware, a guard, and strict mode', async () => {
    listenTo('warn');
    const session = signIn(collection('users', [{ id: 1, email: 'a', password: 'b' }]));
    const middleware = [
      { name: 'no', pre: ({ url }: { url: string }) => url.endsWith('pre') && reply(403) },
    ];
    const routes = [session.guard([socket('x', echo)])];
    const { router } = setUpSockets({ routes, middleware, unmatched: 'error' });
    for (const path of ['pre', 'x', 'unknown']) expect((await connect(path)).seen).toEqual(FAILED);
    expect(router.requests().map(({ status }) => status)).toEqual([403, 401, 501]);
  });

  it('goes to the proxy when real, and to the mock when the reality ratio finds nobody', async () => {
    const proxy = { target: 'https://staging.example/v1' };
    const { router } = setUpSockets({ routes: [socket('x', echo)], proxy, realityRatio: 1 });
    const { seen, say } = await connect('x?a=1', 'v1');
    expect(FakeSocket.made).toMatchObject([
      { address: 'wss://staging.example/v1/x?a=1', offer: ['v1'] },
    ]);
    FakeSocket.made[0].emit('close', { code: 1006 });
    await settle();
    await say('mocked');
    expect(seen).toEqual(['mocked']);
    expect(router.requests()).toMatchObject([{ source: 'mock', fallback: expect.any(String) }]);
  });

  it("leaves the dev server's sockets alone", () => {
    const { router } = setUpSockets({ routes: [socket('**', echo)] });
    const made = [
      new WebSocket('ws://localhost/?token=1', 'vite-hmr'),
      new WebSocket('ws://localhost/ng-cli-ws'),
    ];
    expect(FakeSocket.made).toEqual(made);
    expect(router.requests()).toEqual([]);
  });
});

describe('a bad handler or frame', () => {
  const parse = (frame: unknown) => JSON.parse(frame as string);
  it.each<[string, (connection: MockConnection) => unknown]>([
    ['a subscriber', ({ messages, send }) => messages.subscribe((frame) => send(parse(frame)))],
    [
      'an async subscriber',
      ({ messages, send }) => messages.subscribe(async (f) => send(parse(f))),
    ],
    ['an operator', ({ messages, send }) => void messages.pipe(map(parse)).subscribe(send)],
    ['a returned Observable', ({ messages }) => messages.pipe(map(parse))],
    ['a promise', async ({ messages, send }) => send(parse(await firstValueFrom(messages)))],
  ])('closes its own connection alone, from %s', async (_, handler) => {
    const errors = listenTo('error');
    setUpSockets({ routes: [socket('x', handler)] });
    const [bad, good] = [await connect('x'), await connect('x')];
    await bad.say('{');
    await good.say('1');
    expect(bad.seen).toEqual([
      { code: 1011, reason: expect.stringMatching(/^Route "WS x" threw: .*JSON/) },
    ]);
    expect(good.seen).toEqual(['1']);
    expect(errors()).toEqual([
      expect.stringContaining('Route "WS x" threw, so ws://localhost/x is closed'),
    ]);
  });

  it.each<[string, (connection: MockConnection) => unknown]>([
    ['The close code is 999', ({ close }) => close(999)],
    ['The close reason is', ({ close }) => close(1000, 'é'.repeat(62))],
    ['The data of a frame is undefined', ({ send }) => send(undefined)],
    ['is a Map, which JSON cannot hold', ({ send }) => send(new Map())],
    ['😀', () => throwError(() => new Error('😀'.repeat(100)))],
  ])('says: %s', async (message, handler) => {
    const errors = listenTo('error');
    setUpSockets({ routes: [socket('x', handler)] });
    expect((await connect('x')).seen).toMatchObject([{ code: 1011 }]);
    expect(errors()).toEqual([expect.stringContaining(message)]);
  });

  it('is refused at set-up', () => {
    expect(() => socket('x', echo, { protocols: 'v1' as never })).toThrow(
      '"protocols" of route "WS x"',
    );
    expect(() => setUpSockets({ routes: [socket('x', {} as never)] })).toThrow(
      'The handler of route "WS x"',
    );
  });
});

it("serves RxJS's webSocket, which reconnects after a drop", async () => {
  const prices = socket('prices', ({ messages }) =>
    messages.pipe(map((frame) => ({ ...JSON.parse(frame as string), price: 10 }))),
  );
  setUpSockets({ routes: [prices] });
  const seen: unknown[] = [];
  const subscription = webSocket<{ symbol?: string }>('ws://localhost/prices')
    .multiplex(
      () => ({ symbol: 'A' }),
      () => ({}),
      ({ symbol }) => symbol === 'A',
    )
    .pipe(retry({ delay: 1000 }))
    .subscribe((quote) => seen.push(quote));
  await settle();
  const sockets = TestBed.inject(MockSockets);
  sockets.connections(prices)[0].close(1006);
  await settle(1010);
  expect(seen).toEqual(Array(2).fill({ symbol: 'A', price: 10 }));
  subscription.unsubscribe();
  await settle();
  expect(sockets.connections(prices)).toEqual([]);
});
