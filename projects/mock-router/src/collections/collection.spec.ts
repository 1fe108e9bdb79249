import { HttpResponse } from '@angular/common/http';
import { createEnvironmentInjector, EnvironmentInjector, inject, PLATFORM_ID } from '@angular/core';
import { fakeAsync, TestBed, tick } from '@angular/core/testing';
import { collection, MockHandler, provideMockRoutes, reply, sequence } from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

interface Order {
  id: number;
  status: string;
  note?: string | null;
}

const ROWS: Order[] = [
  { id: 0, status: 'open', note: 'first' },
  { id: 7, status: 'paid' },
];
const orders = collection('orders', ROWS);
const serve = () => setUp({ prefix: 'api', routes: [orders] });

describe('the routes of a collection', () => {
  it('lists the rows, and gets one by its id', async () => {
    const { get } = serve();
    expect((await get('/api/orders')).body).toEqual(ROWS);
    expect((await get('/api/orders/0')).body).toEqual(ROWS[0]);
  });

  it.each([
    ['/api/orders', '/api/orders/8'],
    ['api/orders/?x=1', '/api/orders/8'],
    ['http://localhost:3000/api/orders', 'http://localhost:3000/api/orders/8'],
  ])('answers a POST to %s with 201 and a Location that works', async (url, location) => {
    const { send, get } = serve();
    const { status, body, headers } = await send('POST', url, { body: { status: 'new' } });
    expect([status, body]).toEqual([201, { id: 8, status: 'new' }]);
    expect(headers.get('Location')).toBe(location);
    expect((await get(location)).body).toEqual(body);
  });

  it('encodes the id in a Location', async () => {
    const { send, get } = serve();
    const { headers } = await send('POST', '/api/orders', { body: { id: 'a/b ü?' } });
    expect((await get(headers.get('Location')!)).body).toEqual({ id: 'a/b ü?' });
  });

  it('replaces on PUT and merges on PATCH, and keeps the key and the place', async () => {
    const { send, get } = serve();
    await send('PUT', '/api/orders/0', { body: { id: 7, status: 'put' } });
    await send('PATCH', '/api/orders/7', { body: { id: '1', note: null } });
    expect((await get('/api/orders')).body).toEqual([
      { id: 0, status: 'put' },
      { id: 7, status: 'paid', note: null },
    ]);
  });

  it('answers a DELETE with 204', async () => {
    const { send, get } = serve();
    expect((await send('DELETE', '/api/orders/0')).status).toBe(204);
    expect((await get('/api/orders')).body).toEqual([ROWS[1]]);
  });

  it.each([
    ['GET', '/1', undefined, 404],
    ['GET', '/007', undefined, 404],
    ['GET', '/__proto__', undefined, 404],
    ['PUT', '/1', {}, 404],
    ['PATCH', '/1', {}, 404],
    ['DELETE', '/1', undefined, 404],
    ['POST', '', { id: 0 }, 409],
    ['POST', '', { id: '7' }, 409],
    ['POST', '', { id: {} }, 400],
    ['POST', '', [{}], 400],
    ['POST', '', 'text', 400],
    ['POST', '', null, 400],
    ['PUT', '/7', 5, 400],
    ['PATCH', '/7', [], 400],
  ])('answers %s orders%s with %p by %i, and changes nothing', async (method, path, body, code) => {
    const { send, router } = serve();
    const before = router.snapshot();
    const answer = await send(method, `/api/orders${path}`, { body });
    expect([answer.status, answer.body]).toEqual([code, { message: expect.any(String) }]);
    expect(router.snapshot()).toEqual(before);
  });

  it('reads JSON that the app serialised itself', async () => {
    const { send } = serve();
    const post = (body: string) =>
      send('POST', '/api/orders', { body, headers: { 'Content-Type': 'application/json' } });
    expect((await post('{"status":"x"}')).body).toEqual({ id: 8, status: 'x' });
    expect((await post('{"status"')).status).toBe(400);
  });

  it.each([
    ['POST', ''],
    ['PUT', '/7'],
    ['PATCH', '/7'],
  ])('takes __proto__ in the body of a %s as a field', async (method, path) => {
    const { send, router } = serve();
    const body = JSON.parse('{"__proto__":{"admin":true}}');
    const answer = await send(method, `/api/orders${path}`, { body });
    expect(JSON.stringify(answer.body)).toContain('"__proto__":{"admin":true}');
    expect(router.collection(orders).findById(answer.body.id)).not.toHaveProperty('admin');
    expect({}).not.toHaveProperty('admin');
  });

  it('gives way to a hand-written route, wherever that is declared', async () => {
    const warnings = listenTo('warn');
    const { get } = setUp({ routes: [orders, getRoute('orders/:orderId', () => 'mine')] });
    expect((await get('/orders/7')).body).toBe('mine');
    expect(warnings()).toEqual([]);
  });

  it('has an empty list as a variant, in the envelope, that removes nothing', async () => {
    const { get, router } = setUp({ routes: [collection('orders', ROWS, { envelope: true })] });
    router.scenario('empty');
    const { body, headers } = await get('/orders');
    expect([body, headers.get('X-Total-Count')]).toEqual([{ items: [], total: 0 }, '0']);
    router.scenario(null);
    expect((await get('/orders')).body).toEqual({ items: ROWS, total: 2 });
  });

  it('takes further variants, which may build on the generated handlers', async () => {
    const other = collection('other', [{ id: 1 }, { id: 2 }]);
    const routes = [
      collection('orders', ROWS, {
        routes: {
          list: { name: 'list', variants: { other: other.handlers.list } },
          get: (found) => ({ handler: sequence(() => reply(503), found) }),
          remove: false,
        },
      }),
    ];
    const { get, router } = setUp({ routes });
    router.select('list', 'other');
    expect((await get('/orders?id=2')).body).toEqual([{ id: 2 }]);
    expect([(await get('/orders/7')).status, (await get('/orders/7')).status]).toEqual([503, 200]);
    expect(router.routes().map(({ method }) => method)).not.toContain('DELETE');
  });

  it('lets a route catch the reply that a generated handler throws', async () => {
    const handler: MockHandler = (request, context) => {
      try {
        return orders.handlers.get(request, context);
      } catch (error) {
        return error instanceof HttpResponse && error.body.message;
      }
    };
    const { get } = setUp({ routes: [getRoute('own/:id', handler)] });
    expect((await get('/own/1')).body).toBe('"orders" has no row whose id is "1".');
  });

  it('takes a delay for all routes, and one for a single route', fakeAsync(() => {
    const slow = collection('orders', ROWS, { delay: 50, routes: { get: { delay: 80 } } });
    const { http } = setUp({ routes: [slow] });
    const done: string[] = [];
    for (const url of ['/orders/7', '/orders']) http.get(url).subscribe(() => done.push(url));
    tick(49);
    expect(done).toEqual([]);
    tick(1);
    expect(done).toEqual(['/orders']);
    tick(30);
    expect(done).toEqual(['/orders', '/orders/7']);
  }));

  it.each(['sku', '@id'])('takes %s as the key', async (key) => {
    const { send, get } = setUp({ routes: [collection('items', [{ [key]: 'a-1' }], { key })] });
    expect((await send('POST', '/items', { body: {} })).body).toEqual({ [key]: 'a-2' });
    expect((await get('/items/a-1')).status).toBe(200);
  });
});

describe('a scoped collection', () => {
  const rows = [
    { id: 1, userId: 1 },
    { id: 2, userId: 2, gift: true },
  ];
  const scoped = collection('users/:userId/orders', rows);

  it('lists only the rows of its parameter', async () => {
    const { get } = setUp({ routes: [scoped] });
    const { body, headers } = await get('/users/1/orders');
    expect([body, headers.get('X-Total-Count')]).toEqual([[rows[0]], '1']);
    expect((await get('/users/1/orders?gift=true')).body).toEqual([]);
  });

  it.each(['GET', 'PUT', 'PATCH', 'DELETE'])('hides the other rows from %s', async (method) => {
    const { send, router } = setUp({ routes: [scoped] });
    expect((await send(method, '/users/1/orders/2', { body: {} })).status).toBe(404);
    expect(router.collection(scoped).data).toEqual(rows);
  });

  it.each([
    ['POST', '', 3],
    ['PUT', '/1', 1],
    ['PATCH', '/1', 1],
  ])('keeps what a %s writes in the scope', async (method, path, id) => {
    const { send } = setUp({ routes: [scoped] });
    const { body } = await send(method, `/users/1/orders${path}`, { body: { userId: 2 } });
    expect(body).toEqual({ id, userId: 1 });
  });

  it('takes a field of booleans as a parameter', async () => {
    const { get } = setUp({ routes: [collection('gifts/:gift/orders', rows)] });
    expect((await get('/gifts/true/orders')).body).toEqual([rows[1]]);
  });

  it('keeps a parameter a string where the rows have strings', async () => {
    const { send } = setUp({ routes: [collection(':team/tasks', [{ id: 1, team: '4' }])] });
    expect((await send('POST', '/5/tasks', { body: {} })).body).toEqual({ id: 2, team: '5' });
  });
});

describe('the definition of a collection', () => {
  it('is private data where it is not listed', async () => {
    const count = getRoute('count', (_, context) => context.collection(orders).count());
    const { get, router } = setUp({ routes: [count] });
    router.collection(orders).remove(7);
    expect((await get('/count')).body).toBe(1);
    expect(router.routes()).toHaveLength(1);
  });

  it('shares no rows between two apps', () => {
    serve().router.collection(orders).clear();
    TestBed.resetTestingModule();
    expect(serve().router.collection(orders).data).toEqual(ROWS);
  });

  it('makes its rows with a function, which can inject and read other collections', () => {
    const made = collection('lines', ({ collection, random }) =>
      collection(orders).data.map(({ id }) => ({ id, on: inject(PLATFORM_ID), luck: random() })),
    );
    const { router } = setUp({ routes: [made], seed: 1 });
    const { data } = router.collection(made);
    expect(data.map(({ id, on }) => [id, on])).toEqual([
      [0, 'browser'],
      [7, 'browser'],
    ]);
    router.collection(orders).clear();
    router.reset();
    expect(router.collection(made).data).toEqual(data);
  });

  it('is one collection when a lazy feature builds it on each visit', async () => {
    const warnings = listenTo('warn');
    const { send, get, router } = setUp({ routes: [] });
    const enter = () =>
      createEnvironmentInjector(
        [provideMockRoutes([collection('notes', [{ id: 1 }], { generateId: (c) => c.next })])],
        TestBed.inject(EnvironmentInjector),
      );
    const first = enter();
    await send('POST', '/notes', { body: {} });
    first.destroy();
    enter();
    expect((await get('/notes')).body).toEqual([{ id: 1 }, { id: 2 }]);
    expect([router.routes().length, warnings()]).toEqual([6, []]);
  });

  it('refuses a different collection of the same name', () => {
    const { router } = serve();
    expect(() => router.collection(collection('/orders/', [{ id: 1 }]))).toThrow(
      'Two different collections are named "orders"',
    );
    expect(router.collection(collection('orders', [], { name: 'mine' })).data).toEqual([]);
  });

  const loop: Record<string, unknown> = { id: 1 };
  loop['self'] = loop;

  it.each<[unknown[], string]>([
    [
      ['a', [{ id: 1 }, { id: '1' }]],
      'rows[1] of collection "a" has the duplicate "id" "1", as rows[0]',
    ],
    [['a', [{ id: 1 }, { sku: 2 }]], 'The "id" in rows[1] of collection "a" is undefined'],
    [['a', [{ id: NaN }]], 'The "id" in rows[0] of collection "a" is NaN'],
    [['a', [null]], 'rows[0] of collection "a" is null'],
    [['a', undefined], 'The row list of collection "a" is undefined'],
    [['a', [loop]], 'A row contains itself'],
    [['a', [{ id: 1, big: BigInt(2) }]], 'A row holds 2n'],
    [['', []], 'The url of a collection is ""'],
    [['a/**', []], 'without "**"'],
    [['users/:id/orders', []], 'since ":id" is their key'],
    [['a', [], { idField: 'x' }], 'has no option "idField". It has: key, name'],
    [['a', [], { routes: { post: false } }], 'has no option "post". It has: list, get, create'],
    [['a', [], { params: { page: 1 } }], '"params.page" of collection "a" is 1'],
    [['a', [], { schema: {} }], 'Use a Standard Schema'],
  ])('refuses bad arguments: %#', (args, message) => {
    expect(() => Reflect.apply(collection, null, args)).toThrow(message);
  });
});
