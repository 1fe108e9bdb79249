import { inject, InjectionToken } from '@angular/core';
import { fakeAsync, TestBed, tick } from '@angular/core/testing';
import { collection } from 'ngx-mock-router';
import { type MockConnection, MockSockets, socket } from 'ngx-mock-router/clients';
import { finalize, firstValueFrom, interval, map, NEVER, retry } from 'rxjs';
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

it('runs in fakeAsync', () => {
  jest.useRealTimers();
  fakeAsync(() => {
    setUpSockets({ routes: [socket('x', echo, { delay: 100 })] });
    const seen: unknown[] = [];
    const subject = webSocket('ws://localhost/x');
    subject.subscribe((value) => seen.push(value));
    subject.next({ n: 1 });
    tick(100);
    expect(seen).toEqual([{ n: 1 }]);
    subject.complete();
    tick();
  })();
});

it('closes with 1000 where the app gives a reason alone, as the standard says', async () => {
  setUpSockets({ routes: [socket('x', echo)] });
  const { ws, seen } = await connect('x');
  ws.close(undefined, 'Done');
  await settle();
  expect(seen).toEqual([{ code: 1000, reason: 'Done' }]);
});
