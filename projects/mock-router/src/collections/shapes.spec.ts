import { inject, PLATFORM_ID } from '@angular/core';
import { z } from 'zod';
import { belongsTo, collection, MockCollectionOptions, reply, singleton } from '../public-api';
import { listenTo, setUp } from '../testing/set-up';

type Row = Record<string, unknown>;

const ROWS: Row[] = [
  { id: 1, title: 'One', secret: 's1', made: 'then' },
  { id: 2, title: 'Two', secret: 's2', made: 'then' },
];

function serve(options: MockCollectionOptions<Row>) {
  const notes = collection('notes', ROWS, options);
  const app = setUp({ routes: [notes] });
  const call = async (method: string, url: string, body?: unknown) => {
    const answer = await app.send(method, url, { body });
    return [answer.status, answer.body];
  };
  return { ...app, call, notes, rows: app.router.collection(notes) };
}

describe('wrap', () => {
  it('wraps one row both ways, and not a list', async () => {
    const { call } = serve({ wrap: 'note' });
    expect(await call('POST', '/notes', { note: { a: 1 } })).toEqual([
      201,
      { note: { id: 3, a: 1 } },
    ]);
    expect(await call('GET', '/notes/1')).toEqual([200, { note: ROWS[0] }]);
    expect(await call('GET', '/notes?id=1')).toEqual([200, [ROWS[0]]]);
    expect(await call('PUT', '/notes/1', { a: 1 })).toEqual([
      400,
      { message: 'The body must have an object in "note".' },
    ]);
  });

  it('wraps one way alone', async () => {
    const { call } = serve({ wrap: { response: 'data' } });
    expect(await call('PUT', '/notes/1', { a: 1 })).toEqual([200, { data: { id: 1, a: 1 } }]);
  });
});

describe('view', () => {
  const view: MockCollectionOptions<Row>['view'] = ({ secret, ...note }, { headers }) => ({
    ...note,
    made: `made ${note['made']}`,
    loud: String(note['title']).toUpperCase(),
    mine: headers.get('X-Secret') === secret,
  });

  it('computes and hides fields, from the row and the request', async () => {
    const { body } = await serve({ view }).get('/notes', { headers: { 'X-Secret': 's1' } });
    expect(body[0]).toEqual({ id: 1, title: 'One', made: 'made then', loud: 'ONE', mine: true });
  });

  it.each(['PUT', 'PATCH'])('lets a %s send back what was read', async (method) => {
    const { get, send, rows } = serve({ view });
    await send(method, '/notes/1', { body: { ...(await get('/notes/1')).body, title: 'New' } });
    expect(rows.findById(1)).toEqual({ ...ROWS[0], title: 'New' });
  });

  it.each([
    ['loud=TWO', [2]],
    ['_sort=-loud', [2, 1]],
    ['q=s1', []],
  ])('answers ?%s with %j', async (query, ids) => {
    const { body } = await serve({ view }).get(`/notes?${query}`);
    expect(body.map(({ id }: Row) => id)).toEqual(ids);
  });

  it('hides fields of an embedded row too, which can still be sent back', async () => {
    const users = collection('users', [{ id: 1, name: 'Ada', password: 'x' }], {
      view: ({ name }) => ({ name }),
    });
    const posts = collection('posts', [{ id: 1, userId: 1 }], {
      relations: { user: belongsTo(() => users, 'userId') },
      include: ['user'],
    });
    const body = { id: 1, userId: 1, user: { name: 'Ada' } };
    expect((await setUp({ routes: [posts] }).send('PUT', '/posts/1', { body })).body).toEqual(body);
  });

  it.each([
    ['POST', '/notes'],
    ['PATCH', '/notes/1'],
    ['DELETE', '/notes/1'],
  ])('takes a %s back if it fails', async (method, url) => {
    listenTo('error');
    const { call, router } = serve({
      view: (note) => (note['title'] === 'One' && method === 'PATCH' ? note : Promise.resolve()),
    });
    const before = router.snapshot();
    const message = expect.stringContaining('"view" of a collection gave a Promise');
    expect(await call(method, url, { title: 'New' })).toEqual([500, { message }]);
    expect(router.snapshot()).toEqual(before);
  });
});

describe('the values that the server sets', () => {
  const options: MockCollectionOptions<Row> = {
    onCreate: { made: 'now', slug: ({ id, title, made }) => `${title}-${id}-${made}` },
    onUpdate: {
      was: (_row, _request, { previous }) => `${previous['title']} on ${inject(PLATFORM_ID)}`,
    },
  };

  it('win over the body, and see the id and each other', async () => {
    const [, body] = await serve(options).call('POST', '/notes', { title: 'a', made: 'forged' });
    expect(body).toEqual({ id: 3, title: 'a', made: 'now', slug: 'a-3-now' });
  });

  it.each([
    ['no schema', undefined],
    ['a strict schema', z.strictObject({ title: z.string() })],
    ['an async schema', z.object({ title: z.string() }).refine(async () => true)],
  ])('outlast a PUT with %s', async (_, schema) => {
    const { call } = serve({ ...options, schema });
    const expected = { id: 1, title: 'b', made: 'then', was: 'One on browser' };
    expect(await call('PUT', '/notes/1', { title: 'b' })).toEqual([200, expected]);
    expect(await call('PUT', '/notes/1', expected)).toEqual([
      200,
      { ...expected, was: 'b on browser' },
    ]);
    expect((await call('PATCH', '/notes/1', { title: 'c' }))[0]).toBe(200);
  });

  it('may be the key', async () => {
    const { call } = serve({ key: 'title', onCreate: { title: ({ text }) => String(text) } });
    expect(await call('POST', '/notes', { text: 'a' })).toEqual([201, { title: 'a', text: 'a' }]);
    expect((await call('POST', '/notes', { text: 'a' }))[0]).toBe(409);
  });
});

describe('before and where', () => {
  it('lets `before` refuse an action, also after a wait', async () => {
    const before: MockCollectionOptions<Row>['before'] = async ({ action, row }) =>
      action === 'remove' && row?.['id'] !== 1 ? reply(403) : undefined;
    const { call, rows } = serve({ before });
    const statuses = [];
    for (const id of [1, 2, 9]) statuses.push((await call('DELETE', `/notes/${id}`))[0]);
    expect([statuses, rows.count()]).toEqual([[204, 403, 403], 1]);
  });

  it('hides the rows that `where` does not leave', async () => {
    const { call, get } = serve({ where: ({ id }) => id === 2 });
    expect((await get('/notes')).headers.get('X-Total-Count')).toBe('1');
    for (const method of ['GET', 'PUT', 'DELETE'])
      expect((await call(method, '/notes/1', {}))[0]).toBe(404);
  });
});

describe('responses', () => {
  it.each<[MockCollectionOptions<Row>['responses'], string, string, number, unknown]>([
    [{ create: 200 }, 'POST', '/notes', 200, { id: 3 }],
    [{ replace: 204 }, 'PUT', '/notes/1', 204, null],
    [{ remove: 200 }, 'DELETE', '/notes/1', 200, ROWS[0]],
    [{ remove: () => ({ ok: true }) }, 'DELETE', '/notes/1', 200, { ok: true }],
    [{ create: (row) => (row as Row)['id'] }, 'POST', '/notes', 201, 3],
    [{ list: 206 }, 'GET', '/notes', 206, ROWS],
    [{ error: ({ status }) => ({ code: status }) }, 'PUT', '/notes/9', 404, { code: 404 }],
    [{ error: () => reply(422, 'no') }, 'GET', '/notes?_page=x', 422, 'no'],
  ])('%j changes %s %s', async (responses, method, url, status, body) => {
    expect(await serve({ responses }).call(method, url, method === 'GET' ? null : {})).toEqual([
      status,
      body,
    ]);
  });

  it('keeps the usual headers beside those of a reply', async () => {
    const { send } = serve({ responses: { create: () => reply(202, null, { 'X-Job': '1' }) } });
    const { headers } = await send('POST', '/notes', { body: {} });
    expect([headers.get('Location'), headers.get('X-Job')]).toEqual(['/notes/3', '1']);
  });

  it('gives the error hook the fields that an async schema refused', async () => {
    const { call } = serve({
      schema: z.object({ title: z.string() }).refine(async () => true),
      responses: {
        error: ({ errors }) =>
          reply(
            422,
            errors?.map(({ path }) => path),
          ),
      },
    });
    expect(await call('POST', '/notes', {})).toEqual([422, ['title']]);
  });
});

describe('the paths and methods of routes', () => {
  it('takes the id from the body or the query where the path has none', async () => {
    const { call, rows } = serve({
      routes: { replace: { path: ['', ':noteId'] }, remove: { path: '' } },
    });
    expect(await call('PUT', '/notes', { id: 2, a: 1 })).toEqual([200, { id: 2, a: 1 }]);
    expect(await call('PUT', '/notes/2', { a: 2 })).toEqual([200, { id: 2, a: 2 }]);
    expect(await call('PUT', '/notes', {})).toEqual([
      400,
      { message: 'The request must give the "id" of a row.' },
    ]);
    await call('DELETE', '/notes?id=1');
    expect(rows.data).toEqual([{ id: 2, a: 2 }]);
  });

  it('makes only the named actions, with another method', async () => {
    const { call, router } = serve({ actions: ['update'], routes: { update: { method: 'PUT' } } });
    expect(router.routes().map(({ id }) => id)).toEqual(['PUT notes/:id']);
    expect(await call('PUT', '/notes/1', { a: 1 })).toEqual([200, { ...ROWS[0], a: 1 }]);
  });

  it('creates on PUT and replaces on POST with upsert', async () => {
    const { call, send } = serve({ upsert: ['PUT', 'POST'] });
    const { status, body, headers } = await send('PUT', '/notes/7', { body: {} });
    expect([status, body, headers.get('Location')]).toEqual([201, { id: 7 }, '/notes/7']);
    expect(await call('POST', '/notes', { id: 7, a: 1 })).toEqual([200, { id: 7, a: 1 }]);
  });
});

it('stores a form as texts, and of a file its description', async () => {
  const form = new FormData();
  form.append('title', 'Scan');
  form.append('file', new File(['abc'], 'a.txt', { type: 'text/plain' }));
  const file = { name: 'a.txt', size: 3, type: 'text/plain' };
  expect(await serve({}).call('POST', '/notes', form)).toEqual([
    201,
    { id: 3, title: 'Scan', file },
  ]);
});

describe('a single object', () => {
  it('is read, replaced, merged and reset', async () => {
    const settings = singleton('settings', { theme: 'dark', size: 1 });
    const { get, send, router } = setUp({ routes: [settings] });
    expect((await send('PATCH', '/settings', { body: { size: 2 } })).body).toEqual({
      theme: 'dark',
      size: 2,
    });
    await send('PUT', '/settings', { body: { id: 'own' } });
    expect((await get('/settings')).body).toEqual({ id: 'own' });
    router.reset();
    router.collection(settings).update(1, { size: 3 });
    expect((await get('/settings')).body).toEqual({ theme: 'dark', size: 3 });
  });

  it('may load', async () => {
    const { get } = setUp({ routes: [singleton('flags', async () => ({ on: true }))] });
    expect((await get('/flags')).body).toEqual({ on: true });
  });

  it('may be a row that the request picks', async () => {
    const notes = collection('notes', ROWS);
    const mine = collection('mine', notes, {
      single: ({ headers }) => headers.get('X-Id') ?? undefined,
    });
    const { get } = setUp({ routes: [mine, collection('by/:title', notes, { single: true })] });
    expect((await get('/mine', { headers: { 'X-Id': '2' } })).body).toEqual(ROWS[1]);
    expect([(await get('/mine')).status, (await get('/by/Two')).body]).toEqual([404, ROWS[1]]);
  });
});

it.each<[object, string]>([
  [
    { dialect: 'rails' },
    '"dialect" of collection "a" is "rails". Use one of spring, json-server, in-memory-web-api.',
  ],
  [{ include: 'farm' }, '"include" of collection "a" is "farm". Use an array.'],
  [{ wrap: { in: 'a' } }, 'has no option "in". It has: request, response.'],
  [{ onCreate: () => ({}) }, 'Use an object.'],
  [{ responses: { create: 404 } }, 'Use a 2xx status or a function.'],
  [{ defaults: { page: 2 } }, '"defaults.page" of collection "a" is 2'],
  [{ filters: { a: 'prefix' } }, 'one of eq, ne, gt'],
  [{ routes: { get: { path: 1 } } }, 'The "path" of "get"'],
])('refuses the options %j', (options, message) => {
  expect(() => collection('a', [], options)).toThrow(message);
});
