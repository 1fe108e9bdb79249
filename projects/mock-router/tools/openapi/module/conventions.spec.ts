import { listenTo } from '../../../src/testing/set-up';
import { backendOf, list, object, op, serve } from './testing/serve-document';

const integer = { type: 'integer' };
const text = { type: 'string' };
const draft = object({ name: 'string' });
const lamp = object({ id: 'integer', name: 'string' });
const nullable = (type: string) => ({ type: [type, 'null'] });

describe('the conventions that are inferred', () => {
  it.each([
    [
      'a trailing slash',
      'GET /lamps/',
      'POST /lamps/',
      'GET /lamps/{id}/',
      'PUT /lamps/{id}/',
      'DELETE /lamps/{id}/',
    ],
    [
      'verbs in the path',
      'GET /Lamp/GetAll',
      'POST /Lamp/Create',
      'GET /Lamp/GetById/{id}',
      'POST /Lamp/Update/{id}',
      'POST /Lamp/Delete/{id}',
    ],
    [
      'verbs with the noun',
      'GET /listLamps',
      'POST /addLamp',
      'GET /getLamp/{id}',
      'PUT /updateLamp/{id}',
      'DELETE /deleteLamp/{id}',
    ],
    [
      'the key in the body',
      'GET /lamp/all',
      'POST /lamp',
      'GET /lamp/id/{id}',
      'PUT /lamp',
      'DELETE /lamp/{id}',
    ],
    [
      'keys in parentheses',
      'GET /Lamps',
      'POST /Lamps',
      'GET /Lamps({id})',
      'PATCH /Lamps({id})',
      'DELETE /Lamps({id})',
    ],
  ])('keeps rows with %s', async (_, ...labels) => {
    const operations = [op(list(lamp)), op(lamp, draft), op(lamp), op(lamp, lamp), op()];
    const paths: Record<string, object> = {};
    labels.forEach((label, i) => {
      const [method, path] = label.split(' ');
      paths[path] = { ...paths[path], [method.toLowerCase()]: operations[i] };
    });
    const { write } = serve(backendOf(paths, {}, { rows: 2 }));
    const call = (i: number, body?: object) => {
      const [method, path] = labels[i].replace('{id}', '3').split(' ');
      return write(method, path, body);
    };
    expect((await call(1, { name: 'Arc' })).body).toEqual({ id: 3, name: 'Arc' });
    await call(3, { id: 3, name: 'Globe' });
    expect((await call(2)).body).toEqual({ id: 3, name: 'Globe' });
    expect((await call(0)).body).toHaveLength(3);
    await call(4);
    expect((await call(2)).status).toBe(404);
  });

  it.each([
    [
      {
        content: list(lamp),
        totalElements: 'integer',
        totalPages: 'integer',
        number: 'integer',
        last: 'boolean',
      },
      'page=2&size=10',
      { totalElements: 25, totalPages: 3, number: 2, last: true },
    ],
    [
      {
        count: 'integer',
        next: nullable('string'),
        previous: nullable('string'),
        results: list(lamp),
      },
      'offset=20&limit=10',
      { count: 25, next: null, previous: expect.stringContaining('offset=10') },
    ],
    [
      { items: list(lamp), pageNumber: 'integer', totalCount: 'integer', hasNextPage: 'boolean' },
      'PageNumber=3&PageSize=10',
      { pageNumber: 3, totalCount: 25, hasNextPage: false },
    ],
    [
      {
        page: object({ totalElements: 'integer', number: 'integer' }),
        _embedded: object({ lampList: list(lamp) }),
      },
      'page=2&size=10',
      { page: { totalElements: 25, number: 2 } },
    ],
    [
      { code: 'integer', data: object({ total: 'integer', list: list(lamp) }) },
      'skip=20&take=10',
      { data: { total: 25 } },
    ],
  ])('fills envelope %#', async (envelope, query, expected) => {
    const parameters = Object.fromEntries(
      [...new URLSearchParams(query).keys()].map((name) => [name, integer]),
    );
    const page = await serve(
      backendOf({ '/lamps': { get: op(object(envelope), undefined, parameters) } }),
    ).body(`lamps?${query}`);
    expect(page).toMatchObject(expected);
    expect(JSON.stringify(page).match(/"id":\d+/g)).toEqual(
      [21, 22, 23, 24, 25].map((id) => `"id":${id}`),
    );
  });

  it('follows a cursor, and reads a search from the body', async () => {
    const page = object({ data: list(lamp), nextCursor: nullable('string') });
    const { body, write } = serve(
      backendOf({
        '/lamps': { get: op(page, undefined, { cursor: text, limit: integer }) },
        '/lamps/search': { post: op(page, object({ limit: 'integer' })) },
      }),
    );
    const { nextCursor } = await body('lamps?limit=2');
    expect((await body(`lamps?limit=1&cursor=${nextCursor}`)).data).toMatchObject([{ id: 3 }]);
    expect((await write('POST', 'lamps/search', { limit: 4 })).body.data).toHaveLength(4);
  });

  it('keeps two things apart that share a form', async () => {
    const ref = { $ref: '#/components/schemas/Lookup' };
    const { plan } = backendOf(
      { '/countries': { get: op(list(ref)) }, '/cities': { get: op(list(ref)) } },
      { components: { schemas: { Lookup: lamp } } },
    );
    expect(Object.keys(plan.resources)).toEqual(['countries', 'cities']);
  });

  it('sends its rows where the document declares no answer', async () => {
    const { body, write } = serve(
      backendOf({
        '/lamps': { get: op(), post: op(undefined, draft) },
        '/lamps/{id}': { get: op() },
      }),
    );
    const { id } = (await write('POST', 'lamps', { name: 'Arc' })).body;
    expect(await body(`lamps/${id}`)).toEqual({ id: 26, name: 'Arc' });
    expect(await body('lamps')).toHaveLength(26);
  });

  it('answers a create with the key alone, in the pattern of the others', async () => {
    const id = { type: 'string', pattern: '^lmp_[a-f]{12}$' };
    const { write } = serve(
      backendOf({ '/lamps': { get: op(list(object({ id }))), post: op(id, draft) } }),
    );
    expect((await write('POST', 'lamps', { name: 'Arc' })).body).toMatch(/^lmp_[a-f]{12}$/);
  });

  it('links and unlinks a row that several parents share', async () => {
    const tag = object({ id: 'integer', label: 'string' });
    const { body, write } = serve(
      backendOf({
        '/tags': { get: op(list(tag)) },
        '/tags/{id}': { get: op(tag) },
        '/lamps/{id}': { get: op(object({ id: 'integer', tags: list(tag) })) },
        '/lamps/{id}/tags/{tagId}': { put: op(), delete: op() },
      }),
    );
    const ids = async (): Promise<number[]> =>
      (await body('lamps/1')).tags.map((it: { id: number }) => it.id);
    const before = await ids();
    const other = [1, 2, 3, 4].find((id) => !before.includes(id));
    await write('PUT', `lamps/1/tags/${other}`);
    await write('DELETE', `lamps/1/tags/${before[0]}`);
    expect(await ids()).toEqual([...before.slice(1), other]);
    expect(await body('tags')).toHaveLength(25);
  });

  it('writes the items of a single object, and answers with that object', async () => {
    const cart = object({
      currency: 'string',
      items: list(object({ id: 'integer', quantity: 'integer' })),
    });
    const { write } = serve(
      backendOf({
        '/cart': { get: op(cart) },
        '/cart/items': { post: op(cart, object({ quantity: 'integer' })) },
        '/cart/items/{id}': { delete: op(cart) },
      }),
    );
    await write('POST', 'cart/items', { quantity: 7 });
    expect((await write('DELETE', 'cart/items/1')).body.items).toMatchObject([
      { id: 2 },
      { id: 3 },
      { id: 4, quantity: 7 },
    ]);
  });

  it('keeps an object of its own under each row, and applies a JSON Patch', async () => {
    const timer = object({ minutes: 'integer' });
    const patch = list(object({ op: 'string', path: 'string' }));
    const { body, write } = serve(
      backendOf({
        '/lamps/{id}': { get: op(lamp), patch: op(lamp, patch) },
        '/lamps/{id}/timer': { get: op(timer), put: op(timer, timer) },
      }),
    );
    await write('PUT', 'lamps/1/timer', { minutes: -1 });
    expect(await body('lamps/1/timer')).toEqual({ minutes: -1 });
    expect(await body('lamps/2/timer')).not.toEqual({ minutes: -1 });
    expect(
      (await write('PATCH', 'lamps/1', [{ op: 'replace', path: '/name', value: 'Arc' }])).body,
    ).toEqual({ id: 1, name: 'Arc' });
  });

  it('gives keys inside plain values a row to lead to', async () => {
    const order = object({ id: 'integer', lines: list(object({ lampId: 'uuid' })) });
    const { body } = serve(
      backendOf({
        '/lamps': { get: op(list(object({ id: 'uuid' }))) },
        '/orders': { get: op(list(order)) },
      }),
    );
    expect(await body('lamps')).toContainEqual({ id: (await body('orders'))[3].lines[0].lampId });
  });

  it('signs in with a form, and sets a cookie where the answer has no token', async () => {
    const form = {
      content: {
        'application/x-www-form-urlencoded': {
          schema: object({ username: 'string', password: 'string' }),
        },
      },
    };
    const backend = backendOf({
      '/login': { post: { ...op(), requestBody: form } },
      '/me': { get: op(object({ email: 'email' })) },
    });
    const { email } = backend.data.resources['users'].rows[4];
    const { body, write, router } = serve(backend);
    await write(
      'POST',
      'login',
      new URLSearchParams({ username: String(email), password: 'password' }),
    );
    expect(await body('me')).toEqual({ email });
    router.reset();
  });

  it('keeps the digits of an int64, and fields with the names of Object', async () => {
    const row = {
      type: 'object',
      properties: {
        id: integer,
        constructor: text,
        ['__proto__']: text,
        size: { ...integer, minimum: 2 ** 60 },
      },
    };
    const { get } = serve(backendOf({ '/files/{id}': { get: op(row) } }));
    const { body } = await get('files/1', { responseType: 'text' });
    expect(body).toMatch(/"constructor":"[^"]+".*"size":\d{19}\b/);
  });

  it('answers in another declared media type where only that is accepted', async () => {
    const content = { 'application/json': { schema: lamp }, 'application/xml': { schema: lamp } };
    const { get } = serve(
      backendOf({ '/lamps/{id}': { get: { responses: { 200: { content } } } } }),
    );
    const typeFor = async (Accept: string) =>
      (await get('lamps/1', { headers: { Accept }, responseType: 'text' })).headers.get(
        'Content-Type',
      );
    expect([await typeFor('application/xml'), await typeFor('application/xml, */*')]).toEqual([
      'application/xml',
      'application/json',
    ]);
  });

  it('lets a name that is the key be edited, and references follow', async () => {
    const room = object({ name: 'string' });
    const { body, write } = serve(
      backendOf({
        '/rooms': { get: op(list(room)) },
        '/rooms/{name}': { put: op(room, room) },
        '/lamps': { get: op(list(object({ id: 'integer', room }))) },
      }),
    );
    const [first, second] = await body('rooms');
    const url = `rooms/${encodeURIComponent(first.name)}`;
    expect((await write('PUT', url, second)).status).toBe(409);
    await write('PUT', url, { name: 'Attic' });
    expect([(await body('rooms'))[0], (await body('lamps'))[0].room]).toEqual([
      { name: 'Attic' },
      { name: 'Attic' },
    ]);
  });

  it('skips an operation whose method no route can have', () => {
    const { skipped, endpoints } = backendOf(
      { '/lamps': { get: op(), additionalOperations: { DIM: op() } } },
      { openapi: '3.2.0' },
    );
    expect([endpoints.length, skipped.map(({ what }) => what)]).toEqual([1, ['DIM /lamps']]);
  });

  it('makes no row older than its parent', () => {
    const post = object({ id: 'integer', createdAt: 'date-time' });
    const reply = object({ id: 'integer', postId: 'integer', createdAt: 'date-time' });
    const { posts, replies } = backendOf({
      '/posts': { get: op(list(post)) },
      '/posts/{id}/replies': { get: op(list(reply)) },
    }).data.resources;
    const birthOf = (id: unknown) =>
      String(posts.rows.find((it) => it['id'] === id)?.['createdAt']);
    expect(replies.rows).toHaveLength(50);
    expect(replies.rows.filter((it) => String(it['createdAt']) <= birthOf(it['postId']))).toEqual(
      [],
    );
  });

  it('gives keys that the path takes, where the schema allows any text', async () => {
    const read = {
      ...op(object({ id: 'string' })),
      parameters: [{ name: 'id', in: 'path', schema: integer }],
    };
    expect(await serve(backendOf({ '/lamps/{id}': { get: read } })).body('lamps/2')).toEqual({
      id: '2',
    });
  });

  it('refuses a missing query parameter only where the document declares a refusal', async () => {
    const warnings = listenTo('warn');
    const get = {
      parameters: [{ name: 'room', in: 'query', required: true }],
      responses: { 200: {} },
    };
    const app = serve(
      backendOf({ '/a': { get }, '/b': { get: { ...get, responses: { 200: {}, 422: {} } } } }),
    );
    expect([(await app.get('a')).status, (await app.get('b')).status]).toEqual([200, 422]);
    expect(warnings()).toHaveLength(2);
  });

  it('adds a row that is posted to the path of a list', async () => {
    const post = { ...op(lamp, lamp), responses: { 201: op(lamp)['responses'][200] } };
    const { body, write } = serve(
      backendOf({ '/lamp/all': { get: op(list(lamp)), post }, '/lamp/{id}': { get: op(lamp) } }),
    );
    await write('POST', 'lamp/all', { id: 0, name: 'Arc' });
    expect(await body('lamp/26')).toEqual({ id: 26, name: 'Arc' });
  });

  it('words an undeclared error as text, where the declared one only lists fields', async () => {
    const invalid = op(object({ detail: list(object({ loc: list(text), msg: 'string' })) }));
    const responses = { ...op(lamp)['responses'], 422: invalid['responses'][200] };
    const { get } = serve(backendOf({ '/lamps/{id}': { get: { responses } } }));
    expect((await get('lamps/99')).body).toEqual({ detail: expect.stringContaining('no row') });
  });

  it('gives a borrowed error its own status and path', async () => {
    const path = { type: 'string', example: '/a' };
    const error = op(object({ statusCode: 'integer', error: 'string', path }))['responses'][200];
    const responses = { ...op(lamp)['responses'], 400: error };
    const { body } = serve(backendOf({ '/lamps/{id}': { get: { responses } } }));
    expect(await body('lamps/99?a=1')).toEqual({
      statusCode: 404,
      error: 'Not Found',
      path: '/lamps/99',
    });
  });

  it('moves no value when the document gets a new field', () => {
    const rowsOf = (row: object) =>
      backendOf({ '/lamps': { get: op(list(row)) } }).data.resources['lamps'].rows;
    expect(rowsOf(object({ colour: 'string', id: 'integer', name: 'string' }))).toMatchObject(
      rowsOf(lamp),
    );
  });
});
