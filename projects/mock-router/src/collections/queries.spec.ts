import { collection, MockCollectionOptions } from '../public-api';
import { listenTo, setUp } from '../testing/set-up';

type Row = Record<string, unknown>;
type Options = MockCollectionOptions<Row>;

const ROWS: Row[] = [
  { id: 1, name: 'Franklin', n: 9, day: '2026-01-02', tags: ['x'], price: '9.50' },
  {
    id: 2,
    name: 'Davis',
    n: 10,
    day: '2026-01-10T08:00:00.000Z',
    tags: ['x', 'y'],
    price: '10.00',
  },
  { id: 3, name: 'Alfra', n: null, day: new Date('2026-02-01'), tags: [] },
  { id: 4, name: 'Davis', n: 1 },
];

function serve(options: Options = {}, rows = ROWS) {
  const items = collection('items', rows, options);
  const app = setUp({ routes: [items] });
  const ids = async (query: string) =>
    (await app.get(`/items?${query}`)).body.map(({ id }: Row) => id);
  return { ...app, ids, rows: app.router.collection(items) };
}

describe('the query of a list', () => {
  const offsets: Options = { params: { offset: 'offset', limit: ['limit', 'take'], end: 'end' } };

  it.each<[string, number[], Options?]>([
    ['n_gt=9', [2]],
    ['n_gte=9', [1, 2]],
    ['n_lt=9', [4]],
    ['n_gte=2&n_lte=9', [1]],
    ['n_gt=many', []],
    ['n_gt=', []],
    ['price_gt=9.6', [2]],
    ['n_ne=9&n_ne=1', [2, 3]],
    ['tags_ne=x', [3, 4]],
    ['name_like=FRA', [1, 3]],
    ['name_like=.*', []],
    ['name_gte=E', [1]],
    ['day_gte=2026-01-10', [2, 3]],
    ['day_lte=2026-01-10T08:00:00Z', [1, 2]],
    ['day_lt=2026-01-10T09:00:00+01:00', [1]],
    ['_sort=n&_order=desc', [2, 1, 4, 3]],
    ['_sort=name,n&_order=DESC,asc', [1, 4, 2, 3]],
    ['_sort=name,desc&_sort=id,desc', [1, 4, 2, 3]],
    ['_sort=name,id,desc', [1, 4, 2, 3]],
    ['_sort=name:asc,id desc', [3, 4, 2, 1]],
    ['_sort=n&_order=', [4, 1, 2, 3]],
    ['', [4, 3, 2, 1], { defaults: { sort: '-id' } }],
    ['_order=asc', [1, 2, 3, 4], { defaults: { sort: '-id' } }],
    ['_sort=name', [3, 2, 4, 1], { defaults: { sort: '-id' } }],
    ['_sort=name', [2, 3, 4, 1], { compare: (a, b) => String(a).length - String(b).length }],
    ['', [1, 2], { defaults: { limit: 2 } }],
    ['_page=1', [4], { defaults: { page: 0, limit: 3 } }],
    ['offset=1&limit=2', [2, 3], offsets],
    ['offset=3', [4], offsets],
    ['take=1', [1], offsets],
    ['offset=1&end=2', [2], offsets],
    ['name=fra', [1], { filters: { name: 'startsWith' } }],
    ['tag=y', [2], { filters: { tag: { field: 'tags' } } }],
    ['tag=x&tag=y', [2], { filters: { tag: { field: 'tags', all: true } } }],
    ['ids=4,1', [1, 4], { filters: { ids: { field: 'id', test: 'in' } } }],
    [
      'name=5',
      [2, 3, 4],
      { filters: { name: { test: (value, text) => String(value).length === +text } } },
    ],
    [
      'odd=true',
      [1, 3],
      { filters: { odd: ({ id }, text) => String(Number(id) % 2 === 1) === text } },
    ],
    ['filter[name]=Alfra', [3], { filters: { 'filter[*]': 'eq' } }],
    ['name.ends=IS', [2, 4], { filters: { '*.ends': 'endsWith' } }],
    ['q=Davis', [], { filters: { q: { field: 'n' } } }],
    ['name=Alfra&n_gt=1&other=1', [1, 2, 3, 4], { filters: { '*': false } }],
    ['name=', []],
    ['name=&n_gt=&id=&id=2', [2], { ignore: ['empty'] }],
    ['_page=0&_limit=x&_sort=id&_order=up', [1, 2, 3, 4], { ignore: ['invalid'] }],
  ])('answers ?%s with %j', async (query, expected, options = undefined) => {
    const warnings = listenTo('warn');
    expect([await serve(options).ids(query), warnings()]).toEqual([expected, []]);
  });

  it('lets a real field win over an operator, a direction or _order', async () => {
    const { ids } = serve({}, [
      { id: 1, n: 5, n_gte: 1, _order: 2, desc: 'b' },
      { id: 2, n: 5, n_gte: 2, _order: 1, desc: 'a' },
    ]);
    expect([await ids('n_gte=2'), await ids('_order=2'), await ids('_sort=n,desc')]).toEqual([
      [2],
      [1],
      [2, 1],
    ]);
  });

  it('refuses an unknown direction, and warns of an unknown field', async () => {
    const warnings = listenTo('warn');
    const { get, ids } = serve();
    expect((await get('/items?_sort=n&_order=up')).body.message).toBe(
      '"_order" is "up". Use asc or desc.',
    );
    expect([await ids('nn_gte=1'), await ids('_sort=mm')]).toEqual([[], [1, 2, 3, 4]]);
    expect(warnings()).toEqual([expect.stringContaining('"nn"'), expect.stringContaining('"mm"')]);
  });

  it('sorts and pages anew after a write', async () => {
    const { ids, rows } = serve();
    await ids('_sort=n');
    rows.update(4, { n: 99 });
    rows.remove(1);
    expect([await ids('_sort=n'), await ids('_page=2&_limit=2')]).toEqual([[2, 4, 3], [4]]);
  });
});

describe('the links of a page', () => {
  it.each<[string, Options, Record<string, string>]>([
    [
      '_page=2&_limit=1',
      {},
      {
        first: '_page=1&_limit=1',
        prev: '_page=1&_limit=1',
        next: '_page=3&_limit=1',
        last: '_page=4&_limit=1',
      },
    ],
    [
      'name=Davis',
      { defaults: { page: 0, limit: 5 } },
      { first: 'name=Davis&_page=0', last: 'name=Davis&_page=0' },
    ],
    [
      'at=1&_limit=3',
      { params: { offset: 'at' } },
      { first: 'at=0&_limit=3', prev: 'at=0&_limit=3', last: 'at=3&_limit=3' },
    ],
    ['', {}, {}],
  ])('for ?%s', async (query, options, links) => {
    const { get } = serve({
      ...options,
      headers: ({ link }) => ({ Link: link, 'x-total-count': undefined }),
    });
    const { headers } = await get(`/items?${query}`);
    const expected = Object.entries(links).map(
      ([rel, to]) => `<http://localhost/items?${to}>; rel="${rel}"`,
    );
    expect([headers.get('Link') ?? '', headers.has('X-Total-Count')]).toEqual([
      expected.join(', '),
      false,
    ]);
  });
});

describe('a cursor', () => {
  const many = Array.from({ length: 100 }, (_, id) => ({
    id,
    group: id % 3 ? `g${id % 3}` : undefined,
  }));
  const open = () => {
    const app = serve(
      {
        params: { cursor: 'after' },
        defaults: { limit: 7 },
        envelope: ({ items, links, nextCursor }) => ({
          ids: items.map(({ id }) => id),
          nextCursor,
          ...links,
        }),
      },
      many,
    );
    return { ...app, page: async (url: string) => (await app.get(url)).body };
  };

  it.each(['', '_sort=-group'])(
    'gives each row once while those given are removed, for ?%s',
    async (query) => {
      const { page, rows } = open();
      const all = (await page(`/items?${query}&_limit=100`)).ids;
      const seen = [];
      for (let url = `/items?${query}`; url;) {
        const { ids, next } = await page(url);
        seen.push(...ids);
        ids.forEach(rows.remove);
        url = next;
      }
      expect(seen).toEqual(all);
    },
  );

  it('goes back, takes an id, and refuses other text', async () => {
    const { page, get } = open();
    const second = await page('/items?after=2');
    expect(second.ids).toEqual([3, 4, 5, 6, 7, 8, 9]);
    expect(await page(second.prev)).toMatchObject({ ids: [0, 1, 2] });
    expect(await page('/items?after=98')).toMatchObject({ ids: [99], nextCursor: null });
    expect((await get('/items?after=nonsense')).status).toBe(400);
  });
});

describe('the spring dialect', () => {
  it('answers with a page, from 0', async () => {
    const { body } = await serve({ dialect: 'spring' }).get(
      '/items?page=1&size=3&sort=name,desc&name=',
    );
    expect(body).toMatchObject({
      content: [{ id: 3 }],
      pageable: { pageNumber: 1, pageSize: 3, offset: 3 },
      sort: { sorted: true },
      ...{ number: 1, size: 3, numberOfElements: 1, totalElements: 4, totalPages: 2 },
      ...{ first: false, last: true, empty: false },
    });
  });

  it('has an empty page, and the error body of Spring Boot', async () => {
    const { get, router } = serve({ dialect: 'spring' });
    expect((await get('/items/9?a=1')).body).toMatchObject({
      status: 404,
      error: 'Not Found',
      path: '/items/9',
    });
    router.scenario('empty');
    expect((await get('/items?size=0')).body).toMatchObject({
      content: [],
      size: 20,
      totalPages: 0,
      last: true,
    });
  });

  it("takes JHipster's form", async () => {
    const { get } = serve({
      dialect: 'spring',
      envelope: false,
      headers: ({ link }) => ({ link }),
    });
    const { body, headers } = await get('/items?page=0&size=1');
    expect([body.length, headers.get('X-Total-Count')]).toEqual([1, '4']);
    expect(headers.get('Link')).toContain('<http://localhost/items?page=3&size=1>; rel="last"');
  });
});
