import { listenTo } from '../../../src/testing/set-up';
import { backendOf, list, object, op, serve } from './testing/serve-document';

const integer = { type: 'integer' };
const text = { type: 'string' };
const draft = object({ name: 'string' });
const lamp = object({ id: 'integer', name: 'string' });

function resource(path: string, row: object, body: object = draft) {
  return {
    [path]: { get: op(list(row)), post: op(row, body) },
    [`${path}/{id}`]: { get: op(row), patch: op(row, { ...body, required: [] }), delete: op() },
  };
}

const start = (paths: object) => serve(backendOf(paths, {}, { rows: 4 }));

describe('a request that is unlike the answer', () => {
  it('writes fields that answers spell otherwise, or nest', async () => {
    const address = object({ city: 'string', zip: 'string' });
    const row = object({ id: 'integer', first_name: 'string', address });
    const sent = object({ firstName: 'string', city: 'string', addressZip: 'string' });
    const { body, write } = start(resource('/guests', row, sent));
    await write('POST', 'guests', { firstName: 'Ada', city: 'Oslo', addressZip: '0150' });
    await write('PATCH', 'guests/5', { city: 'Bergen' });
    expect(await body('guests/5')).toEqual({
      id: 5,
      first_name: 'Ada',
      address: { city: 'Bergen', zip: '0150' },
    });
  });

  it('links by a key whose name is not that of the embedded row', async () => {
    const room = object({ id: 'integer', light: lamp });
    const paths = {
      ...resource('/lamps', lamp),
      ...resource('/rooms', room, object({ lampId: 'integer' })),
    };
    const schemas = { Lamp: lamp };
    const named = JSON.stringify(paths).replaceAll(
      JSON.stringify(lamp),
      '{"$ref":"#/components/schemas/Lamp"}',
    );
    const { write } = serve(backendOf(JSON.parse(named), { components: { schemas } }));
    expect((await write('POST', 'rooms', { lampId: 3 })).body.light.id).toBe(3);
  });

  it('links rows by their names, and adds those that are new', async () => {
    const tag = object({ id: 'integer', name: 'string' });
    const note = object({ id: 'integer', tags: list(tag) });
    const { body, write } = start({
      ...resource('/tags', tag),
      ...resource('/notes', note, object({ tags: list(text) })),
    });
    const known = await body('tags/2');
    const { tags } = (await write('POST', 'notes', { tags: [known.name, 'brand new'] })).body;
    expect(tags).toEqual([known, { id: 5, name: 'brand new' }]);
  });

  it('converts a date, and keeps out what no answer could show', async () => {
    const warnings = listenTo('warn');
    const state = { type: 'string', enum: ['open', 'shut'] };
    const row = object({ id: 'integer', at: 'date-time', day: 'date', state });
    const sent = object({ at: 'string', day: 'string', state: 'string' });
    const { write } = start(resource('/slots', row, sent));
    const first = { at: '2030-01-02', day: '2030-01-03T09:00:00Z', state: 'shut' };
    const stored = { id: 5, at: '2030-01-02T00:00:00Z', day: '2030-01-03', state: 'shut' };
    expect((await write('POST', 'slots', first)).body).toEqual(stored);
    expect((await write('PATCH', 'slots/5', { at: 'soon', state: 'ajar' })).body).toEqual(stored);
    expect(warnings()).toEqual([
      expect.stringContaining('at must be a valid date-time'),
      expect.stringContaining('state must be one of "open","shut"'),
    ]);
  });

  it('sets the field that the path names from the only one that is sent', async () => {
    const patch = op(lamp, object({ newName: 'string' }));
    const { write } = start({ ...resource('/lamps', lamp), '/lamps/{id}/name': { patch } });
    expect((await write('PATCH', 'lamps/2/name', { newName: 'Arc' })).body.name).toBe('Arc');
  });

  it('edits the current user under another path than it reads them', async () => {
    const user = object({ id: 'integer', email: 'email', name: 'string' });
    const { body, write } = start({
      '/auth/me': { get: op(user) },
      '/auth/profile': { patch: op(user, draft) },
    });
    await write('PATCH', 'auth/profile', { name: 'Ada' });
    expect((await body('auth/me')).name).toBe('Ada');
  });
});

describe('other ways to write rows', () => {
  it('adds a row with a PUT to a free name, where nothing else does', async () => {
    const bucket = object({ name: 'string', region: 'string' });
    const put = op(bucket, object({ region: 'string' }));
    put['responses'][201] = put['responses'][200];
    const { body, write } = start({
      '/buckets': { get: op(list(bucket)) },
      '/buckets/{name}': { get: op(bucket), put },
    });
    expect((await write('PUT', 'buckets/logs', { region: 'north' })).status).toBe(201);
    expect((await write('PUT', 'buckets/logs', { region: 'south' })).status).toBe(200);
    expect((await body('buckets')).slice(4)).toEqual([{ name: 'logs', region: 'south' }]);
  });

  it.each([
    ['delete', '/lamps', op(undefined, object({ ids: list(integer) })), '', { ids: [1, 3, 9] }],
    ['post', '/lamps/bulk-delete', op(undefined, list(integer)), '', [1, 3]],
    [
      'delete',
      '/lamps/batch',
      op(undefined, undefined, { lampIds: list(integer) }),
      '?lampIds=1&lampIds=3',
      null,
    ],
    ['delete', '/lamps/delete', op(undefined, undefined, { ids: text }), '?ids=1,3', null],
  ])('removes several with %s %s', async (method, path, operation, query, sent) => {
    const paths = resource('/lamps', lamp);
    const { body, write } = start({ ...paths, [path]: { ...paths[path], [method]: operation } });
    await write(method.toUpperCase(), path + query, sent);
    expect((await body('lamps')).map(({ id }) => id)).toEqual([2, 4]);
  });

  it('takes a field from the query, beside the body', async () => {
    const row = object({ id: 'integer', name: 'string', watts: 'integer' });
    const { write } = start({
      '/lamps': { get: op(list(row)), post: op(row, draft, { watts: integer }) },
    });
    const { body } = await write('POST', 'lamps?watts=1234', { name: 'Arc' });
    expect(body).toEqual({ id: 5, name: 'Arc', watts: 1234 });
  });

  it('shows what was written among awkward data', async () => {
    const { body, write, router } = start(resource('/lamps', lamp));
    const { name } = await body('lamps/1');
    router.scenario('awkward');
    await write('PATCH', 'lamps/2', { name: 'Globe' });
    await write('POST', 'lamps', { name: 'Arc' });
    const names = (await body('lamps')).map((it) => it.name);
    expect([names[0] === name, names[1], names[4]]).toEqual([false, 'Globe', 'Arc']);
  });

  it('links a row whose key is all that a POST under a parent sends', async () => {
    const { body, write } = start({
      ...resource('/lamps', lamp),
      ...resource(
        '/rooms',
        object({ id: 'integer', floor: 'integer' }),
        object({ floor: 'integer' }),
      ),
      '/rooms/{id}/lamps': {
        get: op(list(lamp)),
        post: op(undefined, object({ lampId: 'integer' })),
      },
    });
    await write('POST', 'rooms', { floor: 1 });
    await write('POST', 'rooms/5/lamps', { lampId: 2 });
    expect(await body('rooms/5/lamps')).toEqual([await body('lamps/2')]);
    expect(await body('lamps')).toHaveLength(4);
  });

  it('finds a row without an id by the row that it embeds', async () => {
    const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
    const schemas = {
      Lamp: lamp,
      Trial: object({ lamp: ref('Lamp'), passed: 'boolean', tried: 'boolean' }),
    };
    const paths = {
      ...resource('/lamps', ref('Lamp')),
      ...resource('/rooms', object({ id: 'integer', floor: 'integer' })),
      '/rooms/{id}/lamps': { get: op(list(ref('Trial'))) },
      '/rooms/{id}/lamps/{lampId}': { patch: op(ref('Trial'), object({ passed: 'boolean' })) },
    };
    const { body, write } = serve(backendOf(paths, { components: { schemas } }));
    const [trial] = await body('rooms/2/lamps');
    const passed = !trial.passed;
    const { body: changed } = await write('PATCH', `rooms/2/lamps/${trial.lamp.id}`, { passed });
    expect(changed).toEqual({ lamp: trial.lamp, tried: trial.tried, passed });
  });

  it('removes a row for good', async () => {
    const { get, write } = start({
      ...resource('/lamps', lamp),
      '/lamps/{id}/permanent': { delete: op() },
    });
    await write('DELETE', 'lamps/2/permanent');
    expect((await get('lamps/2')).status).toBe(404);
  });
});

describe('other ways to read rows', () => {
  it.each([
    [integer, (count: number) => count],
    [object({ count: 'integer' }), (count: number) => ({ count })],
  ])('counts them, as filtered (%#)', async (answer, of) => {
    const get = op(answer, undefined, { name: text });
    const { body, write, router } = start({ ...resource('/lamps', lamp), '/lamps/count': { get } });
    await write('POST', 'lamps', { name: 'Zzz' });
    expect([await body('lamps/count'), await body('lamps/count?name=Zzz')]).toEqual([of(5), of(1)]);
    router.scenario('empty');
    expect(await body('lamps/count')).toEqual(of(0));
  });

  it("tells the current user's from the others'", async () => {
    const user = object({ id: 'integer', email: 'email' });
    const order = object({ id: 'integer', userId: 'integer', name: 'string' });
    const { body, write } = start({
      '/users/me': { get: op(user) },
      ...resource('/orders', order),
      '/orders/mine': { get: op(list(order)) },
      ...resource('/lamps', lamp),
      '/lamps/me': { get: op(lamp), put: op(lamp, draft) },
    });
    await write('POST', 'orders', { name: 'Tea' });
    const own = (await body('orders')).filter(({ userId }) => userId === 1);
    expect(await body('orders/mine')).toEqual(own);
    expect([own.length < 5, own.at(-1).name]).toEqual([true, 'Tea']);
    await write('PUT', 'lamps/me', { name: 'Arc' });
    expect([(await body('lamps/me')).name, (await body('lamps/1')).name]).toEqual(['Arc', 'Arc']);
  });

  it('lists and adds rows whose only path names their parent last', async () => {
    const Bulb = object({ id: 'integer', lampId: 'integer', name: 'string' });
    const bulb = { $ref: '#/components/schemas/Bulb' };
    const paths = {
      ...resource('/lamps', lamp),
      '/bulbs/lamp/{lampId}': { get: op(list(bulb)), post: op(bulb, draft) },
    };
    const { body, write, collections } = serve(
      backendOf(paths, { components: { schemas: { Bulb } } }, { rows: 4 }),
    );
    await write('POST', 'lamps', { name: 'Arc' });
    await write('POST', 'bulbs/lamp/5', { name: 'Spare' });
    expect(await body('bulbs/lamp/5')).toMatchObject([{ lampId: 5, name: 'Spare' }]);
    expect(Object.keys(collections)).toEqual(['lamps', 'bulbs']);
  });

  it('reads one row that is declared as a list', async () => {
    const { body } = start({
      '/lamps': { get: op(list(lamp)) },
      '/lamps/{lampId}': { get: op(list(lamp)) },
    });
    expect(await body('lamps/2')).toEqual([(await body('lamps'))[1]]);
  });

  it('sends the total of a bare page in headers', async () => {
    const query = { 'pagination[page]': integer, 'pagination[pageSize]': integer };
    const { get } = start({ '/lamps': { get: op(list(lamp), undefined, query) } });
    const { body, headers } = await get('lamps?pagination[page]=2&pagination[pageSize]=3');
    expect([body.length, headers.get('X-Total-Count')]).toEqual([1, '4']);
    expect(headers.get('Link')).toContain('rel="prev"');
  });

  it.each([
    ['url', { type: 'string', format: 'uri' }, (row) => row.url],
    [
      '_links',
      { type: 'object', additionalProperties: object({ href: 'string' }) },
      (row) => row._links.self.href,
    ],
  ])('follows the %s of a row that shows no key', async (field, schema, urlOf) => {
    const { body, write } = start(resource('/lamps', object({ [field]: schema, name: 'string' })));
    const { body: added } = await write('POST', 'lamps', { name: 'Arc' });
    expect(urlOf(added)).toBe('http://localhost/lamps/5');
    expect(await body(urlOf(added))).toEqual(added);
  });

  it('finds them by their parent and by their key, where no answer is declared', async () => {
    const { body, write } = start({
      '/rooms': { get: op(), post: op(undefined, draft) },
      '/rooms/{id}/lamps': { get: op(), post: op(undefined, object({ watts: 'integer' })) },
      '/lamps/{id}': { get: op(), put: op(undefined, object({ watts: 'integer' })) },
      '/chairs': { get: op(), post: op(undefined, object({ roomId: 'integer' })) },
      '/chairs/room/{roomId}': { get: op() },
    });
    await write('POST', 'rooms', { name: 'Attic' });
    const { id } = (await write('POST', 'rooms/5/lamps', { watts: 40 })).body;
    expect(await body(`lamps/${id}`)).toMatchObject({ watts: 40 });
    await write('POST', 'chairs', { roomId: 5 });
    expect(await body('chairs/room/5')).toEqual([{ id: 5, roomId: 5 }]);
  });
});
