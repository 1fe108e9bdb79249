import { HttpParams } from '@angular/common/http';
import { MockConfig, MockRequest, MockRoute } from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

type Declared = string | [string, Partial<MockRoute>];
const MISS = null;

/** Routes, a request, and the index of the route that answers with its path parameters. */
type Case = [
  routes: Declared[],
  request: string,
  winner: number | null,
  params?: object,
  config?: Partial<MockConfig>,
];

const api = { prefix: 'api' };
const remote = { prefix: 'https://api.example.com/v1' };
const yes = { when: () => true };

const CASES: Record<string, Case[]> = {
  'whole segments': [
    [['user/:id'], 'user/1', 0, { id: '1' }],
    [['user/:id'], 'user', MISS],
    [['user/:id'], 'user/1/info', MISS],
    [['user'], 'users', MISS],
    [['user/id'], 'user/1', MISS],
    [['user'], 'User', MISS],
    [
      ['/user/:userId/post/:postId'],
      'http://localhost:4200/user/2/post/21',
      0,
      { userId: '2', postId: '21' },
    ],
    [['/user/'], 'user', 0],
    [['user//posts'], '/user/posts/', 0],
    [['user/posts'], '/user///posts', 0],
    [['user'], '/user?a=1#top', 0],
    [['user#top'], '/user', 0],
    [[''], '/', 0],
    [['user'], '/a/../user', 0],
  ],
  decoding: [
    [['f/:name'], '/f/a%20b', 0, { name: 'a b' }],
    [['f/:name'], '/f/a%2Fb', 0, { name: 'a/b' }],
    [['f/:name'], '/f/%2520', 0, { name: '%20' }],
    [['f/:name'], '/f/100%', 0, { name: '100%' }],
    [['f/:name'], '/f/%E0%A4%A', 0, { name: '%E0%A4%A' }],
    [['f/:name'], '/f/a+b', 0, { name: 'a+b' }],
    [['a b/café'], '/a%20b/caf%C3%A9', 0],
    [['caf\u00e9'], '/cafe\u0301', 0],
    [['cafe\u0301'], '/caf\u00e9', 0],
    [['%3Aid'], '/:id', 0],
    [['%3Aid'], '/1', MISS],
  ],
  'names that objects have': [
    [['user'], '/constructor', MISS],
    [['user'], '/__proto__/toString', MISS],
    [['constructor/:toString'], '/constructor/1', 0, { toString: '1' }],
  ],
  'the rest': [
    [['files/**'], '/files/a/b%20c.txt', 0, { '**': 'a/b c.txt' }],
    [['files/**'], '/files', 0, { '**': '' }],
    [['files/**'], '/filesx/a', MISS],
  ],
  suffixes: [
    [['u/:id.json'], '/u/1.2.json', 0, { id: '1.2' }],
    [['u/:id.json'], '/u/.json', MISS],
    [['u/:id.json'], '/u/1.xml', MISS],
    [['u/:id:cancel'], '/u/7:cancel', 0, { id: '7' }],
    [['u/:user-id'], '/u/7', 0, { 'user-id': '7' }],
    [['u/:id', 'u/:id.json'], '/u/1.json', 1, { id: '1' }],
    [['u/:id.gz', 'u/:id.tar.gz'], '/u/1.tar.gz', 1, { id: '1' }],
    [['v1/jobs:batch'], '/v1/jobs:batch', 0],
  ],
  prefixes: [
    [['user'], '/api/user', 0, {}, api],
    [['user'], 'api/user', 0, {}, { prefix: '/api/' }],
    [['user'], '/user', MISS, {}, api],
    [['user'], '/apiuser', MISS, {}, api],
    [['user'], '/api2/user', MISS, {}, api],
    [['user'], '/v2/api/user', MISS, {}, api],
    [[''], '/api', 0, {}, api],
    [['**'], '/', MISS, {}, api],
    [['user'], 'https://api.example.com/v1/user', 0, {}, remote],
    [['user'], 'https://API.example.com:443/v1/user', 0, {}, remote],
    [['user'], 'http://api.example.com/v1/user', MISS, {}, remote],
    [['user'], '/v1/user', MISS, {}, remote],
    [['https://maps.example.com/tiles/:z'], 'https://maps.example.com/tiles/3', 0, { z: '3' }, api],
    [['https://maps.example.com/tiles'], 'https://maps.example.com/api/tiles', MISS, {}, api],
  ],
  hosts: [
    [['user'], 'http://localhost:3000/user', 0],
    [['user'], 'http://127.0.0.1:3000/user', 0],
    [['user'], 'https://other.example.com/user', MISS],
    [['user'], '//other.example.com/user', MISS],
    [['user'], 'http://localhost.example.com/user', MISS],
    [['user'], 'http://localhost@example.com/user', MISS],
    [['https://a.example.com/user'], '/user', MISS],
    [['http://localhost:3000/user'], 'http://localhost:3001/user', MISS],
    [['**'], 'blob:http://localhost/1234', MISS],
    [['**'], 'data:text/plain,user', MISS],
    [['**'], 'http://[', MISS],
  ],
  precedence: [
    [['u/:id', 'u/me'], '/u/me', 1],
    [['u/**', 'u/:id'], '/u/1', 1, { id: '1' }],
    [['u/**', 'u'], '/u', 1],
    [[':a/b', 'a/:b'], '/a/b', 1, { b: 'b' }],
    [['a/b/c', 'a/:x/d'], '/a/b/d', 1, { x: 'b' }],
    [['u/me', ['**', { priority: 1 }]], '/u/me', 1, { '**': 'u/me' }],
    [[['u/me', { priority: -1 }], 'u/:id'], '/u/me', 1, { id: 'me' }],
    [['ANY u', 'u'], '/u', 1],
    [['ANY u/me', 'u/:id'], '/u/me', 0],
    [['u', ['u', yes]], '/u', 1],
    [[['ANY u', yes], 'u'], '/u', 1],
    [['u', 'u'], '/u', 0],
    [[['u', { enabled: false }], ':any'], '/u', 1, { any: 'u' }],
    [[['u/:a', { when: () => false }], 'u/:b'], '/u/1', 1, { b: '1' }],
    [['http://localhost/api/:x', 'user'], '/api/user', 1, {}, api],
  ],
  methods: [
    [['POST u'], '/u', MISS],
    [['post u'], 'POST /u', 0],
    [['ANY u'], 'PURGE /u', 0],
    [['M-SEARCH u'], 'M-SEARCH /u', 0],
    [['u'], 'HEAD /u', 0],
    [['u', 'HEAD u'], 'HEAD /u', 1],
    [['ANY **', 'u'], 'HEAD /u', 1],
    [['POST u'], 'HEAD /u', MISS],
  ],
  'parameters in braces': [
    [['users/{id}'], '/users/7', 0, { id: '7' }],
    [['v{version}/stock'], '/v2/stock', 0, { version: '2' }],
    [['v{version}/stock'], '/v/stock', MISS],
    [["Orders('{id}')"], "/Orders('a%2Fb')", 0, { id: 'a/b' }],
    [['Pallets({key})'], '/Pallets(7)x', MISS],
    [['q{quarter}-{year}.csv'], '/q3-2026.csv', 0, { quarter: '3', year: '2026' }],
    [['{name}.{ext}'], '/a.tar.gz', 0, { name: 'a', ext: 'tar.gz' }],
    [['{a}-{b}'], '/--1', 0, { a: '-', b: '1' }],
    [['ab{x}ba'], '/aba', MISS],
    [[':id.{format}'], '/7.json', 0, { id: '7', format: 'json' }],
    [['é{x}'], '/e\u03011', 0, { x: '1' }],
    [['%7Bid%7D'], '/7', MISS],
    [['%7Bid%7D'], '/{id}', 0],
    [['jobs:cancel'], '/jobs:cancel', 0],
    [['jobs:cancel'], '/jobs7', MISS],
    [['{any}', 'v{n}', 'v{n}.json', 'v1.json'], '/v1.json', 3],
    [['{any}', 'v{n}', 'v{n}.json'], '/v1.json', 2, { n: '1' }],
    [['{any}', 'v{n}'], '/v1', 1, { n: '1' }],
  ],
  wildcards: [
    [['exports/*.csv'], '/exports/may.csv', 0],
    [['exports/*.csv'], '/exports/2026/may.csv', MISS],
    [['exports/*.csv'], '/exports/may.json', MISS],
    [['report*'], '/report', 0],
    [['report{n}', 'report*'], '/report', 1],
    [['*-{size}.png'], '/logo-32.png', 0, { size: '32' }],
    [['a%2A'], '/ab', MISS],
    [['*a*a*a*a*a*a*b'], `/${'a'.repeat(5000)}`, MISS],
    [['https://*.shop.example/stock'], 'https://eu.shop.example/stock', 0],
    [['https://*.Shop.example:443/stock'], 'https://eu.shop.example/stock', 0],
    [['https://*.shop.example/stock'], 'https://shop.example/stock', MISS],
    [['https://*.shop.example/stock'], 'https://a.b.shop.example/stock', MISS],
    [['https://*.shop.example/stock'], 'https://eu.shop.example.other.example/stock', MISS],
    [['https://*.shop.example/stock'], 'http://eu.shop.example/stock', MISS],
    [['https://*.shop.example/stock'], 'https://eu.shop.example:8443/stock', MISS],
    [['https://api-*.shop.example/s'], 'https://api-2.shop.example/s', 0],
    [['https://{tenantId}.shop.example/s'], 'https://eu.shop.example/s', 0, { tenantId: 'eu' }],
    [['https://*.shop.example/s', 'https://eu.shop.example/s'], 'https://eu.shop.example/s', 1],
    [['stock'], 'https://eu.shop.example/v1/stock', 0, {}, { prefix: 'https://*.shop.example/v1' }],
  ],
  queries: [
    [['u', 'u?role=admin'], '/u?x=1&role=admin', 1],
    [['u', 'u?role=admin'], '/u?role=guest', 0],
    [['u?a=1&a=2'], '/u?a=2', MISS],
    [['u?a=1&a=2'], '/u?a=2&a=1', 0],
    [[['u', { when: { query: { q: /^a/g } } }]], '/u?q=b&q=ab', 0],
    [[['u', { when: { query: { q: 'a' } } }]], '/u?q=ab', MISS],
    [[['u/:id', { when: (r) => r.pathParams['id'] === '0' }]], '/u/0', 0, { id: '0' }],
  ],
};

function split(text: string): [string, string] {
  const [, method = 'GET', url] = /^(?:([A-Z-]+|post) )?(.*)/.exec(text) as string[];
  return [method, url];
}

function match([declared, request, , , config]: Case) {
  listenTo('warn');
  let result: [number | null, object] = [MISS, {}];
  const routes = declared.map((entry, i) => {
    const [text, rest] = typeof entry === 'string' ? [entry] : entry;
    const [method, url] = split(text);
    const handler = (r: MockRequest) => void (result = [i, r.pathParams]);
    return { url, method, handler, ...rest } as MockRoute;
  });
  const { http, backend } = setUp({ routes, ...config });
  http.request(...split(request)).subscribe();
  expect(backend.match(() => true)).toHaveLength(result[0] === MISS ? 1 : 0);
  return result;
}

describe.each(Object.entries(CASES))('matching: %s', (_, cases) => {
  it.each(cases.map((row) => [row[1], row[0], row] as const))('%s against %j', (_, __, row) => {
    expect(match(row)).toEqual([row[2], row[3] ?? {}]);
  });
});

describe('matching under a base href', () => {
  const base = Object.assign(document.createElement('base'), { href: '/shop/' });
  beforeEach(() => document.head.append(base));
  afterEach(() => base.remove());

  it.each([
    ['api/user', 0],
    ['/api/user', 0],
    ['/shop/api/user', 0],
    ['http://localhost:3000/shop/api/user', 0],
    ['/other/api/user', MISS],
  ])('%s', (url, winner) => {
    expect(match([['user'], url, winner, {}, api])[0]).toBe(winner);
  });

  it('reports the URL that the browser would have asked for', async () => {
    const { get } = setUp({ routes: [getRoute('user', () => 1)] });
    expect((await get('user?a=1#top')).url).toBe('http://localhost/shop/user?a=1');
  });
});

describe('conditions', () => {
  const when = {
    headers: { 'X-Role': /^admin$/i, 'content-type': 'application/json' },
    bodyContains: '"urgent":true',
  };
  it.each([
    [{ 'x-role': 'Admin' }, { urgent: true }, 'special'],
    [{ 'x-role': 'guest' }, { urgent: true }, 'plain'],
    [{}, { urgent: true }, 'plain'],
    [{ 'x-role': 'admin' }, { urgent: false }, 'plain'],
  ])('headers %j and body %j get the %s route', async (headers, body, expected) => {
    const { send } = setUp({
      routes: [
        { url: 'x', method: 'POST', handler: () => 'plain' },
        { url: 'x', method: 'POST', handler: () => 'special', when },
      ],
    });
    expect((await send('POST', '/x', { headers, body })).body).toBe(expected);
  });

  it('gives way, and says so, where a condition throws', async () => {
    const errors = listenTo('error');
    const routes = [
      getRoute('x', () => 'a', { when: (r) => r.body.missing }),
      getRoute('x', () => 'b'),
    ];
    expect((await setUp({ routes }).get('/x')).body).toBe('b');
    expect(errors()[0]).toContain('The "when" of route "GET x" threw');
  });
});

describe('the request that a handler gets', () => {
  it('has the query of the URL and of HttpParams, where a path parameter wins a clash', async () => {
    let seen!: MockRequest;
    const { get } = setUp({ routes: [getRoute('user/:id', (request) => void (seen = request))] });
    await get('/user/1?id=9&tag=a&__proto__=p', { params: { tag: 'b c', page: 2 } });
    expect(Object.entries(seen.query)).toEqual([
      ['id', '1'],
      ['tag', 'a'],
      ['__proto__', 'p'],
      ['page', '2'],
    ]);
    expect(seen.searchParams.getAll('tag')).toEqual(['a', 'b c']);
    expect(seen.params).toBeInstanceOf(HttpParams);
    expect(seen.url).toBe('/user/1?id=9&tag=a&__proto__=p');
  });
});
