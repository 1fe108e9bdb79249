import { execFile, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { setUp, listenTo } from '../../../src/testing/set-up';
import { fromDb } from '../public-api';

const DB = {
  posts: [
    {
      id: 1,
      title: 'Rain',
      views: 100,
      day: '2026-01-05',
      draft: false,
      by: { name: 'Ada' },
      categoryId: 1,
    },
    {
      id: 2,
      title: 'apples',
      views: 20,
      day: '2026-02-01',
      draft: true,
      by: { name: 'Lin' },
      categoryId: 2,
    },
    {
      id: 3,
      title: 'Zinc and rain',
      views: 20,
      day: '2026-03-09',
      by: { name: 'Ada' },
      categoryId: 1,
      tags: ['a', 'b'],
    },
  ],
  comments: [
    { id: 1, text: 'First', postId: 1 },
    { id: 2, text: 'Second', postId: 1 },
    { id: 3, text: 'Third', postId: 2 },
  ],
  categories: [
    { id: 1, name: 'Weather' },
    { id: 2, name: 'Food' },
  ],
  likes: [],
  profile: { name: 'Ada', age: 36 },
};

/** The real server, in a process of its own, since Express does not run in jsdom. */
const SERVER = `
  const jsonServer = require('json-server');
  const app = jsonServer.create();
  let router;
  app.post('/fresh', (_, response) => ((router = jsonServer.router(JSON.parse(process.argv[1]))), response.json({})));
  app.use((...args) => router(...args));
  const server = app.listen(0, '127.0.0.1', () => console.log(server.address().port));`;

let child: ChildProcess;
let port: number;
beforeAll(async () => {
  child = execFile(process.execPath, ['-e', SERVER, JSON.stringify(DB)]);
  port = parseInt((await once(child.stdout!, 'data'))[0]);
}, 30_000);
afterAll(() => void child.kill());

type Step = [method: string, path: string, body?: object];
const HEADERS = ['x-total-count', 'link', 'location'];
const summary = (status: number, body: unknown, header: (name: string) => unknown) => ({
  status,
  body,
  headers: HEADERS.map((name) => String(header(name) ?? '').replace(/http:\/\/[\w.:]+/g, '')),
});

async function real([method, path, body]: Step) {
  const sent = request({
    host: '127.0.0.1',
    port,
    method,
    path,
    headers: { 'Content-Type': 'application/json' },
  });
  const [response] = await once(sent.end(JSON.stringify(body)), 'response');
  const text = Buffer.concat(await response.toArray()).toString();
  const isJson = response.headers['content-type'].includes('json');
  return summary(
    response.statusCode,
    isJson ? JSON.parse(text) : text,
    (name) => response.headers[name],
  );
}

function mock() {
  listenTo('warn');
  const { send } = setUp({ routes: fromDb(DB) });
  return async ([method, path, body]: Step) => {
    const answer = await send(method, path, { body });
    return summary(answer.status, answer.body, (name) => answer.headers.get(name));
  };
}

async function both(step: Step) {
  await real(['POST', '/fresh']);
  const ours = mock();
  return {
    ours: [await ours(step), await ours(['GET', '/db'])],
    theirs: [await real(step), await real(['GET', '/db'])],
  };
}

describe('the json-server dialect beside json-server 0.17', () => {
  const reads = `
    posts posts/2 posts/9 profile likes posts?views=20 posts?id=1&id=3 posts?draft=false posts?by.name=Ada
    posts?title= posts?unknown=1 posts?unknown_gte=1 posts?_=17 posts?q=RAIN posts?q=lin posts?q=
    posts?views_gte=21 posts?views_lte=20&day_gte=2026-03-01 posts?id_ne=1&id_ne=2 posts?draft_ne=true
    posts?title_like=^r posts?title_like=zinc|apple posts?title_like=zinc&title_like=apple posts?tags_like=b
    posts?_sort=title posts?_sort=views&_order=desc posts?_sort=views,day&_order=asc,DESC posts?_sort=by.name
    posts?_sort=draft posts?_sort=draft&_order=desc posts?_order=desc posts?_sort=id&_order=sideways
    posts?_page=1 posts?_page=1&_limit=2 posts?_page=2&_limit=1 posts?_page=3&_limit=1 posts?_page=9&_limit=2
    posts?_page=0 posts?_page=x posts?_page=1&_limit=0 posts?_limit=2 posts?_limit=0 posts?_start=1&_limit=1
    posts?_start=1&_end=2 posts?_end=2 posts?_start=2&_end=1 posts?views=20&_sort=id&_order=desc&_page=1&_limit=1
    posts?_embed=comments posts/1?_embed=comments&_embed=likes posts/1?_expand=category comments?_expand=post
    categories/1?_embed=posts comments/1?_expand=nothing posts/1/comments posts/9/comments posts/1/likes
    posts/1/comments?_sort=id&_order=desc&_limit=1 categories/2/posts?_embed=comments
    posts?id[]=1&id[]=2 posts?_embed[]=comments&_embed[]=likes posts?views_gte= posts?day_gte=`;

  it.each<Step>([
    ...reads
      .trim()
      .split(/\s+/)
      .map((path): Step => ['GET', `/${path}`]),
    ['POST', '/posts', { title: 'New' }],
    ['POST', '/posts', { id: 'own', comments: [1] }],
    ['POST', '/likes', { postId: 9 }],
    ['PUT', '/comments/1', { id: 7, text: 'Put' }],
    ['PUT', '/posts/9', {}],
    ['PATCH', '/posts/1', { views: 0, by: { age: 1 } }],
    ['PATCH', '/posts/9', {}],
    ['DELETE', '/comments/1'],
    ['DELETE', '/posts/1'],
    ['DELETE', '/posts/9'],
    ['PUT', '/profile', { name: 'Lin' }],
    ['PATCH', '/profile', { name: 'Lin' }],
    ['POST', '/profile', { name: 'Lin' }],
  ])('agrees on %s %s', async (...step) => {
    const { ours, theirs } = await both(step);
    expect(ours).toEqual(theirs);
  });

  it.each<[string, Step, object, object]>([
    ['a taken id', ['POST', '/posts', { id: 1 }], { status: 409 }, { status: 500 }],
    [
      'a nested key',
      ['POST', '/posts/1/comments', {}],
      { body: { postId: 1 } },
      { body: { postId: '1' } },
    ],
    ['an item of a list', ['GET', '/posts?tags=a'], { body: [{ id: 3 }] }, { body: [] }],
    ['a boolean in q', ['GET', '/posts?q=true'], { body: [] }, { body: [{ id: 2 }] }],
    ['a POST without a body', ['POST', '/posts'], { status: 400 }, { status: 201 }],
    ['_start alone', ['GET', '/posts?_start=2'], { body: [{ id: 3 }] }, { body: DB.posts }],
    [
      'a related field',
      ['GET', '/comments?post.views=20'],
      { body: [{ id: 3 }] },
      { body: DB.comments },
    ],
  ])('differs on purpose for %s', async (_, step, here, there) => {
    const { ours, theirs } = await both(step);
    expect([ours[0], theirs[0]]).toMatchObject([here, there]);
  });

  it('differs on purpose in that a delete cascades all the way', async () => {
    const { ours, theirs } = await both(['DELETE', '/categories/1']);
    expect([ours[1].body, theirs[1].body]).toMatchObject([
      { comments: [{ id: 3 }] },
      { comments: DB.comments },
    ]);
  });
});

describe('the queries of json-server 1.x', () => {
  it.each([
    ['views_gt=20', [1]],
    ['views:lt=100', [2, 3]],
    ['id:in=1,3', [1, 3]],
    ['id:ne=1', [2, 3]],
    ['title:contains=RAIN', [1, 3]],
    ['title:startsWith=rain', [1]],
    ['by.name:eq=Lin', [2]],
    ['_sort=-views,-id', [1, 3, 2]],
    ['_where={"or":[{"views":{"gt":50}},{"by":{"name":{"eq":"Lin"}}}]}', [1, 2]],
    ['_where={"id":{"in":[2,3]},"title":{"ne":"apples"}}', [3]],
  ])('answers ?%s with %j', async (query, ids) => {
    expect((await mock()(['GET', `/posts?${query}`])).body).toMatchObject(
      ids.map((id) => ({ id })),
    );
  });

  it('pages with _per_page, and embeds a parent', async () => {
    expect((await mock()(['GET', '/comments?_page=2&_per_page=2&_embed=post'])).body).toEqual({
      ...{ first: 1, prev: 1, next: null, last: 2, pages: 2, items: 3 },
      data: [{ ...DB.comments[2], post: DB.posts[1] }],
    });
  });
});
