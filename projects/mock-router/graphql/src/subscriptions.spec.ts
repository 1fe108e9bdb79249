import { type MockConfig, networkError } from 'ngx-mock-router';
import { graphql, graphqlError, type MockGraphqlHandler } from 'ngx-mock-router/graphql';
import { concat, finalize, interval, map, of, throwError } from 'rxjs';
import {
  connect,
  FakeSocket,
  settle,
  setUpSockets,
  useFakeNetwork,
} from '../../clients/src/testing/set-up-sockets';
import { listenTo } from '../../src/testing/set-up';

useFakeNetwork();

const INIT = { type: 'connection_init', payload: { token: 't' } };
const subscribe = (id: string, query = 'subscription Ticks { n }') => ({
  id,
  type: 'subscribe',
  payload: { query },
});
const next = (id: string, data: unknown) => ({ id, type: 'next', payload: { data } });

async function open() {
  const { seen, say, ws } = await connect('graphql', 'graphql-transport-ws');
  const tell = (...messages: unknown[]) => say(...messages.map((it) => JSON.stringify(it)));
  /** What has come since the last call. */
  const heard = () => seen.splice(0).map((it) => (typeof it === 'string' ? JSON.parse(it) : it));
  return { tell, heard, ws };
}

async function start(Ticks: MockGraphqlHandler, config: Partial<MockConfig> = {}) {
  const Who: MockGraphqlHandler = ({ connectionParams }) => connectionParams;
  const app = setUpSockets({ routes: graphql('graphql', { Ticks, Who }), ...config });
  const client = await open();
  await client.tell(INIT);
  expect(client.heard()).toEqual([{ type: 'connection_ack' }]);
  return { ...app, ...client };
}

describe('over graphql-ws', () => {
  it('each subscription runs until it is stopped, or its socket closes', async () => {
    const stopped = jest.fn();
    const { tell, heard, ws, router } = await start(() =>
      interval(100).pipe(
        map((n) => ({ n })),
        finalize(stopped),
      ),
    );
    await tell(subscribe('a'), subscribe('b'));
    await settle(100);
    await tell({ id: 'a', type: 'complete' });
    await settle(100);
    expect(heard()).toEqual([next('a', { n: 0 }), next('b', { n: 0 }), next('b', { n: 1 })]);
    ws.close();
    await settle();
    expect(stopped).toHaveBeenCalledTimes(2);
    expect(router.requests().map(({ route }) => route)).toEqual(['WS graphql', 'Ticks', 'Ticks']);
  });

  it('a query is answered once, and a ping too', async () => {
    const { tell, heard } = await start(() => null);
    await tell(subscribe('a', 'query Who { token }'));
    await tell({ type: 'ping' }, subscribe('a', 'query Who { token }'));
    const answer = [next('a', { token: 't' }), { id: 'a', type: 'complete' }];
    expect(heard()).toEqual([...answer, { type: 'pong' }, ...answer]);
  });

  const error = (message: string) => ({
    id: 'a',
    type: 'error',
    payload: [{ message: expect.stringContaining(message) }],
  });
  const first = of({ n: 'é😀' });
  it.each<[string, MockGraphqlHandler, unknown[]]>([
    [
      'an async generator',
      async function* () {
        yield { n: 'é😀' };
      },
      [{ type: 'complete' }],
    ],
    ['a promise of an Observable', async () => first, [{ type: 'complete' }]],
    [
      'errors among the results',
      () => concat(first, of(graphqlError('No'))),
      [{ type: 'next', payload: { errors: [{ message: 'No' }] } }, { type: 'complete' }],
    ],
    [
      'a source that fails',
      () =>
        concat(
          first,
          throwError(() => new Error('Oops')),
        ),
      [error('Oops')],
    ],
    ['a value that JSON cannot hold', () => concat(first, of({ n: new Set() })), [error('Set')]],
    ['a network error', () => concat(first, throwError(networkError)), [{ code: 1006 }]],
  ])('a subscription may be %s', async (_, handler, rest) => {
    listenTo('error');
    const { tell, heard } = await start(handler);
    await tell(subscribe('a'));
    expect(heard()).toMatchObject([next('a', { n: 'é😀' }), ...rest]);
  });

  it.each([
    ['500', [error('Internal Server Error')]],
    ['pending', []],
    ['offline', [{ code: 1006 }]],
  ])('a subscription has the variant %s', async (variant, expected) => {
    const { tell, heard, router } = await start(() => first);
    router.select('Ticks', variant);
    await tell(subscribe('a'));
    expect(heard()).toMatchObject(expected);
  });

  it('a bad query or a strict miss fails its own operation alone', async () => {
    listenTo('warn');
    const { tell, heard, ws } = await start(() => first, { unmatched: 'error' });
    await tell(subscribe('a', '{'));
    await tell(subscribe('a', 'subscription Tick { n }'));
    expect(heard()).toMatchObject([error('Syntax Error'), error('The nearest is "Ticks"')]);
    expect(ws.readyState).toBe(1);
  });

  it.each([
    [4400, [INIT, 'nonsense']],
    [4400, [INIT, { type: 'subscribe' }]],
    [4401, [subscribe('a')]],
    [4409, [INIT, subscribe('a'), subscribe('a')]],
    [4429, [INIT, INIT]],
  ])('a breach of the protocol closes its own socket alone, with %d', async (code, messages) => {
    const warnings = listenTo('warn');
    const { ws } = await start(() => interval(1000));
    const bad = await open();
    await bad.tell(...messages);
    expect(bad.heard().at(-1)).toMatchObject({ code });
    expect(warnings()).toEqual([expect.stringContaining(`closed with ${code}`)]);
    expect(ws.readyState).toBe(1);
  });

  it('a miss fails where the real backend has no socket, and the next one tries again', async () => {
    listenTo('warn');
    const { tell, heard } = await start(() => first);
    await tell(subscribe('a', 'subscription Other { n }'));
    FakeSocket.made[0].emit('close', { code: 1006 });
    await tell(subscribe('b', 'subscription Other { n }'));
    expect(heard()).toMatchObject([error('did not open')]);
    expect(FakeSocket.made.map(({ address }) => address)).toEqual(
      Array(2).fill('ws://localhost/graphql'),
    );
  });
});
