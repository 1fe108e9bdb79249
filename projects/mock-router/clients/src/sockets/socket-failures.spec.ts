import { collection, networkError, reply, signIn } from 'ngx-mock-router';
import { type MockConnection, socket } from 'ngx-mock-router/clients';
import { firstValueFrom, map, throwError } from 'rxjs';
import { listenTo } from '../../../src/testing/set-up';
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
