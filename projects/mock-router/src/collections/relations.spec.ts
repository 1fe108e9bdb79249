import {
  belongsTo,
  belongsToMany,
  collection,
  hasMany,
  MockCollectionOptions,
} from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

type Row = Record<string, unknown>;
type OnDelete = 'cascade' | 'setNull' | 'restrict';

function serve(
  on: { cows?: OnDelete; checks?: OnDelete; tags?: OnDelete } = {},
  more: MockCollectionOptions<Row> = {},
) {
  const breeds = collection('breeds', [
    { id: 1, name: 'Jersey' },
    { id: 2, name: 'Angus' },
  ]);
  const tags = collection('tags', [{ id: 'a' }, { id: 'b' }], {
    relations: { cows: hasMany(() => cows, 'tagIds') },
  });
  const farms = collection<Row>(
    'farms',
    [
      { id: 1, name: 'Hill' },
      { id: 2, name: 'Dale' },
    ],
    {
      relations: { cows: hasMany(() => cows, 'farmId', { onDelete: on.cows }) },
      include: ['cows.breed'],
    },
  );
  const cows = collection<Row>(
    'cows',
    [
      { id: 1, farmId: 1, breedId: 1, tagIds: ['b', 'a'] },
      { id: 2, farmId: 1, breedId: 2, tagIds: ['a'] },
      { id: 3, farmId: 2, breedId: 9, tagIds: [] },
    ],
    {
      relations: {
        farm: belongsTo(() => farms, 'farmId'),
        breed: belongsTo(() => breeds, 'breedId'),
        tags: belongsToMany(() => tags, 'tagIds', { onDelete: on.tags }),
        checks: hasMany(() => checks, 'cowId', { onDelete: on.checks }),
      },
      include: ['breed', 'tags'],
      ...more,
    },
  );
  const checks = collection('checks', [{ id: 1, cowId: 2 }]);
  const nested = [
    collection('farms/:farmId/cows', cows),
    collection('farms/:farmId/cows/:cowId/checks', checks),
    collection('tags/:tagIds/cows', cows),
  ];
  const app = setUp({ routes: [breeds, tags, farms, cows, checks, nested] });
  const ids = async (url: string) => (await app.get(url)).body.map(({ id }: Row) => id);
  return {
    ...app,
    ids,
    farms,
    cows: app.router.collection(cows),
    checks: app.router.collection(checks),
  };
}

describe('include', () => {
  it('embeds each kind of relation, and null for a key that leads nowhere', async () => {
    const [first, , third] = (await serve().get('/cows')).body;
    expect([first.breed, first.tags]).toEqual([
      { id: 1, name: 'Jersey' },
      [{ id: 'b' }, { id: 'a' }],
    ]);
    expect([third.breed, third.tags]).toEqual([null, []]);
  });

  it('is fresh at any depth, and keeps the order of the rows', async () => {
    const { get, send } = serve();
    await get('/farms/2');
    await send('PATCH', '/breeds/1', { body: { name: 'Guernsey' } });
    await send('PATCH', '/cows/1', { body: { farmId: 2 } });
    expect((await get('/farms/2')).body.cows).toEqual([
      { id: 1, farmId: 2, breedId: 1, tagIds: ['b', 'a'], breed: { id: 1, name: 'Guernsey' } },
      { id: 3, farmId: 2, breedId: 9, tagIds: [], breed: null },
    ]);
    expect((await get('/farms/1')).body.cows).toHaveLength(1);
  });

  it('follows a circle as far as it is stated', async () => {
    const { body } = await serve({}, { include: ['farm.cows.farm'] }).get('/cows/3');
    expect(body.farm.cows[0].farm).toEqual({ id: 2, name: 'Dale' });
  });

  it('takes further relations from a parameter', async () => {
    const { get } = serve({}, { include: [], params: { include: 'with' } });
    const { body } = await get('/cows/2?with=checks,farm,nothing');
    expect([body.checks, body.farm.name]).toEqual([[{ id: 1, cowId: 2 }], 'Hill']);
  });

  it('follows a reset and a restore', async () => {
    const { get, router, cows } = serve();
    const count = async () => (await get('/farms/1')).body.cows.length;
    cows.remove(1);
    const snapshot = router.snapshot();
    expect(await count()).toBe(1);
    router.reset();
    expect(await count()).toBe(2);
    router.restore(snapshot);
    expect(await count()).toBe(1);
  });

  it('shows a row as the url that the relation names does', async () => {
    const users = collection('users', [{ id: 1, name: 'Ada', email: 'ada@example.com' }]);
    const profiles = collection('profiles', users, { view: ({ name }) => ({ name }) });
    const posts = collection('posts', [{ id: 1, userId: 1 }], {
      relations: { user: belongsTo(() => profiles, 'userId') },
      include: ['user'],
    });
    expect((await setUp({ routes: [posts] }).get('/posts/1')).body.user).toEqual({ name: 'Ada' });
  });

  it('may put the row in the place of its key', async () => {
    const users = collection('users', [{ id: 1 }, { id: 2 }]);
    const posts = collection('posts', [{ id: 1, author: 1 }], {
      relations: { author: belongsTo(() => users, 'author') },
      include: ['author'],
    });
    const { send, router } = setUp({ routes: [posts] });
    for (const id of [1, 2]) {
      const { body } = await send('PUT', '/posts/1', { body: { author: { id } } });
      expect([body.author, router.collection(posts).data]).toEqual([
        { id },
        [{ id: 1, author: id }],
      ]);
    }
  });
});

describe('a write with relations', () => {
  it.each(['/farms/1', '/cows/1', '/cows/3'])(
    'stores nothing new when %s is sent back',
    async (url) => {
      const { get, send, router } = serve();
      const [before, { body }] = [router.snapshot(), await get(url)];
      expect((await send('PUT', url, { body })).body).toEqual(body);
      expect(router.snapshot()).toEqual(before);
    },
  );

  it.each([
    [{ breed: { id: 2 } }, { breedId: 2 }],
    [{ breed: '2' }, { breedId: 2 }],
    [{ breed: null }, { breedId: null }],
    [{ breedId: '2' }, { breedId: 2 }],
    [{ breedId: '' }, { breedId: null }],
    [{ breedId: 2, breed: { id: 1 } }, { breedId: 2 }],
    [{ breedId: 1, breed: { id: 2 } }, { breedId: 2 }],
    [{ tags: [{ id: 'a' }] }, { tagIds: ['a'] }],
    [{ tags: [] }, { tagIds: [] }],
    [{ checks: [{ id: 7 }] }, {}],
    [{}, {}],
  ])('reads a PUT of %j as %j, and keeps the other keys', async (body, changes) => {
    const { send, cows } = serve();
    const before = cows.findById(1);
    await send('PUT', '/cows/1', { body });
    expect(cows.findById(1)).toEqual({ ...before, ...changes });
  });

  it('takes the key of a new row from either form', async () => {
    const { send, cows } = serve();
    await send('POST', '/cows', { body: { farm: { id: 2 }, breedId: 1, breed: null } });
    expect(cows.findById(4)).toEqual({ id: 4, farmId: 2, breedId: 1 });
  });

  it.each([
    [{ breed: { id: 8 } }, 'breedId'],
    [{ farmId: 8 }, 'farmId'],
    [{ farmId: {} }, 'farmId'],
    [{ tagIds: ['a', 'z'] }, 'tagIds'],
    [{ tags: { id: 'a' } }, 'tags'],
    [{ farm: [1] }, 'farm'],
    [{ farm: { name: 'New' } }, 'farm'],
  ])('refuses %j, and changes nothing', async (body, path) => {
    const { send, router } = serve();
    const before = router.snapshot();
    const answer = await send('POST', '/cows', { body });
    expect([answer.status, answer.body.errors[0].path]).toEqual([400, path]);
    expect(router.snapshot()).toEqual(before);
  });

  it('stores it as it is sent where the relation is not enforced', async () => {
    const relations = { breed: belongsTo(() => other, 'breedId', { enforce: false }) };
    const other = collection('other', []);
    const { send, cows } = serve({}, { relations, include: [] });
    await send('PUT', '/cows/1', { body: { breedId: 8, breed: 'mixed' } });
    expect(cows.findById(1)).toEqual({
      id: 1,
      farmId: 1,
      tagIds: ['b', 'a'],
      breedId: 8,
      breed: 'mixed',
    });
  });
});

describe('a second url', () => {
  it('lists and writes the same rows', async () => {
    const { send, ids } = serve();
    const { body, headers } = await send('POST', '/farms/2/cows', { body: { breed: { id: 1 } } });
    expect([body.farmId, body.breed.name, headers.get('Location')]).toEqual([
      2,
      'Jersey',
      '/farms/2/cows/4',
    ]);
    expect([await ids('/farms/2/cows'), await ids('/cows')]).toEqual([
      [3, 4],
      [1, 2, 3, 4],
    ]);
  });

  it('follows a list of ids', async () => {
    const { send, ids } = serve();
    expect((await send('POST', '/tags/b/cows', { body: { tagIds: ['a'] } })).body.tagIds).toEqual([
      'a',
      'b',
    ]);
    expect(await ids('/tags/b/cows')).toEqual([1, 4]);
  });

  it.each([
    ['GET', '/farms/9/cows', 404],
    ['POST', '/farms/9/cows', 404],
    ['GET', '/farms/2/cows/1', 404],
    ['GET', '/farms/1/cows/2/checks/1', 200],
    ['GET', '/farms/2/cows/2/checks', 404],
    ['POST', '/farms/1/cows/9/checks', 404],
  ])('answers %s %s with %i', async (method, url, status) => {
    expect((await serve().send(method, url, { body: method === 'GET' ? null : {} })).status).toBe(
      status,
    );
  });

  it('does not store the key of a grandparent', async () => {
    const { body } = await serve().send('POST', '/farms/1/cows/1/checks', { body: {} });
    expect(body).toEqual({ id: 2, cowId: 1 });
  });

  it('addresses rows by another field, which may change but not repeat', async () => {
    const users = collection(
      'users',
      [
        { id: 1, login: 'ada' },
        { id: 2, login: 'lin' },
      ],
      {
        routes: { list: { name: 'all users' } },
      },
    );
    const { send, get, router } = setUp({
      routes: [users, collection('people', users, { key: 'login' })],
    });
    expect((await send('PATCH', '/people/ada', { body: { login: 'lin' } })).status).toBe(409);
    await send('PATCH', '/people/ada', { body: { login: 'eve' } });
    expect((await get('/people/eve')).body).toEqual({ id: 1, login: 'eve' });
    expect(router.routes().filter(({ id }) => id.startsWith('all users'))).toHaveLength(1);
  });
});

describe('onDelete', () => {
  it('does nothing by default', async () => {
    const { send, cows } = serve();
    await send('DELETE', '/farms/1');
    expect(cows.count({ farmId: 1 })).toBe(2);
  });

  it('cascades through several collections, also from a handle', () => {
    const { router, farms, cows, checks } = serve({ cows: 'cascade', checks: 'cascade' });
    router.collection(farms).remove(1);
    expect([cows.data.map(({ id }) => id), checks.data]).toEqual([[3], []]);
  });

  it('sets a key to null, and takes it out of a list', async () => {
    const { send, cows } = serve({ cows: 'setNull', tags: 'setNull' });
    await send('DELETE', '/farms/1');
    await send('DELETE', '/tags/a');
    expect(cows.findById(1)).toMatchObject({ farmId: null, tagIds: ['b'] });
  });

  it('refuses with 409 and changes nothing, even far down a cascade', async () => {
    const { send, router, farms } = serve({ cows: 'cascade', checks: 'restrict' });
    router.add(getRoute('close', (_, context) => context.collection(farms).remove(1)));
    const before = router.snapshot();
    const message = 'Row 2 of "cows" cannot be deleted while row 1 of "checks" refers to it.';
    expect(await send('DELETE', '/farms/1')).toMatchObject({ status: 409, body: { message } });
    expect((await send('GET', '/close')).status).toBe(409);
    expect(router.snapshot()).toEqual(before);
    expect((await send('DELETE', '/farms/2')).status).toBe(204);
  });

  it('ends in a circle, and in a long chain', async () => {
    const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, next: (id + 1) % 20_000 }));
    const ring = collection('ring', rows, {
      relations: { after: belongsTo(() => ring, 'next', { onDelete: 'cascade' }) },
    });
    const { send, router } = setUp({ routes: [ring] });
    await send('DELETE', '/ring/5');
    expect(router.collection(ring).count()).toBe(0);
  });
});

describe('a list with related fields', () => {
  it.each([
    ['/cows?farm.name=Dale', [3]],
    ['/cows?breed.name_like=jer', [1]],
    ['/cows?breed=2', [2]],
    ['/cows?tags.id=a', [1, 2]],
    ['/farms?cows.breed.name=Angus', [1]],
    ['/tags?cows.id=2', ['a']],
    ['/cows?_sort=breed.name', [2, 1, 3]],
  ])('answers %s with %j', async (url, expected) => {
    expect(await serve().ids(url)).toEqual(expected);
  });

  it('sorts anew when only the related row has changed', async () => {
    const { send, ids } = serve();
    await ids('/cows?_sort=breed.name');
    await send('PATCH', '/breeds/2', { body: { name: 'Zebu' } });
    expect(await ids('/cows?_sort=breed.name')).toEqual([1, 2, 3]);
  });
});

describe('the definition of a relation', () => {
  const farms = collection('farms', [{ id: 1 }]);
  const farm = belongsTo(() => farms, 'farmId');

  it('tells the panel where each key leads, from either side', () => {
    const infos = serve().router.collections();
    expect(infos.find(({ name }) => name === 'checks')?.references).toEqual({ cowId: 'cows' });
  });

  it.each([
    [belongsTo(() => farms, 'framId'), 'collection "cows" has a field "framId"'],
    [hasMany(() => farms, 'cowId'), 'collection "farms" has a field "cowId"'],
  ])('warns once of a field that no row has: %#', async (other, message) => {
    const warnings = listenTo('warn');
    const options = { relations: { farm, other }, include: ['farm', 'other'] };
    const { get } = setUp({ routes: [collection('cows', [{ id: 1, farmId: null }], options)] });
    await get('/cows');
    await get('/cows/1');
    expect(warnings()).toEqual([expect.stringContaining(`${message}, so relation "other" embeds`)]);
  });

  it.each<[() => unknown, string]>([
    [() => belongsTo(farms as never, 'farmId'), 'Use a function such as () => farms'],
    [() => hasMany(() => farms, ''), 'The second argument of hasMany() is ""'],
    [
      () => hasMany(() => farms, 'a', { onDelete: 'null' as never }),
      'one of cascade, setNull, restrict',
    ],
    [
      () => collection('cows', [], { relations: { farm: farms as never } }),
      '"relations.farm" of collection "cows"',
    ],
    [() => collection('a', farms, { relations: { farm } }), 'so "relations" belongs there'],
    [
      () => collection('cows', [], { relations: { farm: belongsTo(() => [], 'a') } }),
      'The target of relation "farm"',
    ],
    [
      () => collection('cows', [], { relations: { farm }, include: ['fram'] }),
      'has no relation "fram". It has: farm.',
    ],
    [
      () => collection('cows', [], { relations: { farm }, include: ['farm.x'] }),
      'collection "farms" has no relation "x"',
    ],
  ])('fails at start-up: %#', (make, message) => {
    listenTo('error');
    expect(() => setUp({ routes: [make() as never] })).toThrow(message);
  });
});
