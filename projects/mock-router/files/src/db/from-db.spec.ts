import { of } from 'rxjs';
import { listenTo, setUp } from '../../../src/testing/set-up';
import { fromDb } from '../public-api';

const DB = { posts: [{ id: 1 }], comments: [{ id: 1, postId: 1 }] };

describe('fromDb()', () => {
  it.each([
    ['people', 'person'],
    ['categories', 'category'],
    ['movies', 'movie'],
    ['addresses', 'address'],
    ['statuses', 'status'],
    ['courses', 'course'],
    ['shelves', 'shelf'],
    ['heroes', 'hero'],
    ['staff', 'staff'],
  ])('relates %s by %sId', async (plural, singular) => {
    const { get } = setUp({
      routes: fromDb({ [plural]: [{ id: 1 }], notes: [{ id: 1, [`${singular}Id`]: 1 }] }),
    });
    expect((await get(`/${plural}/1/notes?_expand=${singular}`)).body[0][singular]).toEqual({
      id: 1,
    });
  });

  it('names its collections, and takes options for all and for one', async () => {
    const db = fromDb(
      { posts: [{ _id: 'a' }], comments: [{ _id: 'b', post_id: 'a' }] },
      { key: '_id', foreignKeySuffix: '_id', collections: { posts: { include: ['comments'] } } },
    );
    const { get, router } = setUp({ routes: db });
    router.collection(db.collections.comments).insert({ _id: 'c', post_id: 'a' });
    expect((await get('/posts/a')).body.comments).toHaveLength(2);
  });

  it('takes a module, rows without ids, plain lists and odd names', async () => {
    const db = { $schema: 'x', rows: [{ a: 1 }, { id: '7' }], tags: ['x'], ':all*': [{ id: 1 }] };
    const { get } = setUp({ routes: fromDb({ default: db, tags: db.tags }) });
    expect((await get('/rows')).body).toEqual([{ a: 1, id: '8' }, { id: '7' }]);
    expect([(await get('/tags')).body, (await get('/:all*/1')).body]).toEqual([['x'], { id: 1 }]);
  });

  it.each([[Promise.resolve(DB)], [of(DB)]])('waits for data that comes later: %#', async (db) => {
    listenTo('warn');
    const { get, send, backend, http, router } = setUp({ prefix: 'api', routes: fromDb(db) });
    const early = await Promise.all([
      send('POST', '/api/posts/1/comments', { body: {} }),
      get('/api/posts/1'),
    ]);
    expect(early.map(({ body }) => body)).toEqual([{ id: 2, postId: 1 }, { id: 1 }]);
    expect((await get('/api/comments')).body).toHaveLength(2);
    expect(router.routes().map(({ id }) => id)).toContain('GET comments');
    http.get('/api/other').subscribe();
    backend.expectOne('/api/other');
  });

  it.each([
    ['/api/paths/a%2Fb', { id: 'a/b' }],
    ['/api/paths/?id=a/b', [{ id: 'a/b' }]],
    ['/api/100%25/1', { id: 1 }],
  ])('answers %s as the first request to data that comes later', async (url, body) => {
    const db = Promise.resolve({ paths: [{ id: 'a/b' }], '100%': [{ id: 1 }] });
    expect((await setUp({ prefix: 'api', routes: fromDb(db) }).get(url)).body).toEqual(body);
  });

  it('warns of what a service overrides', () => {
    const warnings = listenTo('warn');
    fromDb({ createDb: () => DB, post: () => undefined });
    expect(warnings()).toEqual([expect.stringContaining('does not run post()')]);
  });

  it.each<[unknown[], string]>([
    [[[]], 'The top level is []. Use an object'],
    [[class {}], 'Pass new YourService()'],
    [[{ a: 1 }], 'a is 1. Use an array of rows, or one object.'],
    [[{ a: [{ id: 1 }, { id: '1' }] }], 'a[1].id is "1", as in row 0.'],
    [[{ a: [{}, 2] }], 'a[1] is 2. Use an object'],
    [[{ '': [] }], 'cannot be a URL'],
    [[DB, { collections: { post: {} } }], 'names "post". Use one of posts, comments.'],
    [[DB, { dialect: 'x' }], 'Use one of spring'],
  ])('refuses bad arguments: %#', (args, message) => {
    expect(() => Reflect.apply(fromDb, null, args)).toThrow(message);
  });
});
