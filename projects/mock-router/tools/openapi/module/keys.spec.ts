import { backendOf, list, object, op, serve } from './testing/serve-document';

const integer = { type: 'integer' };
const draft = object({ name: 'string' });

function resource(path: string, row: object, key: object = integer) {
  const parameters = [{ name: 'id', in: 'path', required: true, schema: key }];
  return {
    [path]: { get: op(list(row)), post: op(row, draft) },
    [`${path}/{id}`]: { parameters, get: op(row), delete: op() },
  };
}

describe('the key of a resource', () => {
  it.each([
    ['itemId', 'integer'],
    ['item_id', 'uuid'],
    ['idMenuItem', 'integer'],
    ['menuitemid', 'integer'],
    ['mal_id', 'integer'],
    ['codigo', 'integer'],
    ['position', 'integer'],
  ])('may be %s, where the path says {id}', async (key, type) => {
    const param = type === 'integer' ? integer : { type: 'string' };
    const paths = resource('/MenuItem', object({ [key]: type, name: 'string' }), param);
    const { body, write } = serve(backendOf(paths));
    const { body: added } = await write('POST', 'MenuItem', { name: 'Tea' });
    expect(await body(`MenuItem/${added[key]}`)).toEqual({ [key]: added[key], name: 'Tea' });
    expect((await body('MenuItem')).filter((it) => it[key] === added[key])).toHaveLength(1);
  });

  it('is shown where no schema declares it, unless one forbids further fields', async () => {
    const note = object({ text: 'string' });
    const { body } = serve(
      backendOf({
        ...resource('/notes', note),
        ...resource('/memos', { ...note, additionalProperties: false }),
      }),
    );
    const [, second] = await body('notes');
    expect(await body(`notes/${second.id}`)).toEqual({ id: 2, text: second.text });
    expect(Object.keys(await body('memos/2'))).toEqual(['text']);
  });

  it('is not the id of another resource', () => {
    const { plan } = backendOf({
      ...resource('/items', object({ id: 'integer', name: 'string' })),
      ...resource('/order-items', object({ itemId: 'integer', quantity: 'integer' })),
    });
    expect(plan.resources['orderItems']).toEqual({
      key: 'id',
      showsKey: true,
      fields: { itemId: expect.objectContaining({ to: 'items' }) },
    });
  });

  it('may share its name with another resource, where the path names it and no request sends it', () => {
    const row = object({ token_id: 'integer', name: 'string' });
    const { plan } = backendOf({
      ...resource('/tokens', object({ id: 'integer', secret: 'string' })),
      '/invite-tokens': { get: op(list(row)), post: op(row, draft) },
      '/invite-tokens/{token_id}': { get: op(row) },
    });
    expect(plan.resources['inviteTokens']).toEqual({ key: 'token_id' });
  });

  it('may be the last word of a parameter that is named after the resource', () => {
    const row = object({ hash: 'string', size: 'integer' });
    const paths = {
      '/page-hashes': { get: op(list(row)) },
      '/page-hashes/{pageHash}': { get: op(row) },
    };
    expect(backendOf(paths).plan.resources['pageHashes'].key).toBe('hash');
  });

  it('is asked for by a write that may leave it out, and a read gets the first row', async () => {
    const lamp = { properties: { id: integer, name: { type: 'string' } } };
    const { body, write } = serve(
      backendOf({
        '/lamp/all': { get: op(list(lamp)) },
        '/lamp': { get: op(lamp, undefined, { lampId: integer }) },
        '/lamp/update': { post: op(lamp, lamp) },
      }),
    );
    expect([(await body('lamp')).id, (await body('lamp?lampId=2')).id]).toEqual([1, 2]);
    expect(await write('POST', 'lamp/update', { name: 'Arc' })).toMatchObject({
      status: 400,
      body: { message: 'id is required.' },
    });
  });
});
