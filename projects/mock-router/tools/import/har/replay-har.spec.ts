import { HttpParams } from '@angular/common/http';
import { entry, imported } from './testing/har';

const json = JSON.stringify;
const post = (url: string, sent: unknown, answer: string, status = 200) =>
  entry(url, answer, { posted: [json(sent), 'application/json'], status });

/** An app on the folder that `import` makes of these entries. */
async function replay(entries: unknown[], ...flags: string[]) {
  const folder = await imported(entries, ...flags);
  const app = await folder.serve('./out');
  const bodies = async (...urls: string[]) => {
    const all = [];
    for (const url of urls) all.push((await app.get(url)).body);
    return all;
  };
  const sent = async (url: string, body: unknown) => (await app.send('POST', url, { body })).body;
  const notes = () => app.router.requests().flatMap((request) => request.notes ?? []);
  return { ...folder, ...app, bodies, sent, notes };
}

describe('a recorded request gets its own answer', () => {
  it('by its ids', async () => {
    const { bodies, get, notes } = await replay([
      entry('/users/1', '1'),
      entry('/users/2', '2'),
      entry('/users/99', '{}', { status: 404 }),
    ]);
    expect(await bodies('/users/2', '/users/1')).toEqual([2, 1]);
    expect([(await get('/users/99')).status, notes()]).toEqual([404, []]);
  });

  it('by its query, in any order and spelling', async () => {
    const queries = ['', '?page=1', '?page=2', '?page=2&q=a+b', '?s=a&s=b', '?s=b&s=a', '?t=x&t=y'];
    const { bodies, notes } = await replay(queries.map((it, i) => entry(`/a${it}`, String(i))));
    expect(
      await bodies('/a?q=a%20b&page=2', '/a?page=2', '/a', '/a?s=b&s=a', '/a?t=y&t=x'),
    ).toEqual([3, 2, 0, 5, 6]);
    expect(notes()).toEqual([]);
  });

  it('by its body, however that is sent', async () => {
    const part = (name: string, value: string) =>
      `--b\r\nContent-Disposition: form-data; name=${name}\r\n\r\n${value}\r\n`;
    const { sent, notes } = await replay([
      post('/a', { operationName: 'Me', variables: { a: 1, b: [2] } }, '0'),
      post('/a', { operationName: 'Cart' }, '1'),
      entry('/a', '2', { posted: ['a=1&a=x+y', 'application/x-www-form-urlencoded'] }),
      entry('/a', '3', {
        posted: [
          `${part('"t"', 'x')}${part('"f"; filename="a.png"', '')}--b--`,
          'multipart/form-data; boundary=b',
        ],
      }),
      entry('/a', '4', { posted: ['<a/>', 'text/xml'] }),
      entry('/a', '5', { method: 'POST' }),
    ]);
    const form = new FormData();
    form.append('t', 'x');
    form.append('f', new File(['bytes'], 'a.png'));
    expect([
      await sent('/a', null),
      await sent('/a', '<a/>'),
      await sent('/a', form),
      await sent('/a', new HttpParams({ fromObject: { a: ['1', 'x y'] } })),
      await sent('/a', json({ operationName: 'Cart' })),
      await sent('/a', { variables: { b: [2], a: 1 }, operationName: 'Me' }),
    ]).toEqual([5, 4, 3, 2, 1, 0]);
    expect(notes()).toEqual([]);
  });

  it('by what is empty in its body', async () => {
    const bodies = [{ query: { all: {} } }, { query: { none: {} } }, { query: [] }, [], {}];
    const { sent, notes } = await replay(bodies.map((it, i) => post('/a', it, String(i))));
    for (const i of [4, 3, 2, 1, 0]) expect(await sent('/a', bodies[i])).toBe(i);
    expect(notes()).toEqual([]);
  });

  it('by its language, where it was recorded in several', async () => {
    const languages = ['en-US,en;q=0.9', 'de', 'fr'];
    const { get } = await replay(
      languages.map((it, i) => entry('/a', String(i), { sent: { 'Accept-Language': it } })),
    );
    const ask = async (headers = {}) => (await get('/a', { headers })).body;
    expect([
      await ask({ 'accept-language': 'fr' }),
      await ask({ 'accept-language': 'de' }),
      await ask(),
    ]).toEqual([2, 1, 0]);
  });

  it('by its host', async () => {
    const urls = [
      'https://a.example.test/c',
      'https://b.example.test/c',
      'http://localhost:1/c',
      'http://localhost:2/c',
    ];
    const { bodies, notes } = await replay(urls.map((url, i) => entry(url, String(i))));
    expect([await bodies(...[...urls].reverse(), '/c'), notes()]).toEqual([[3, 2, 1, 0, 2], []]);
  });

  it("on the app's own host too, and under a prefix that was left out", async () => {
    const { bodies, notes } = await replay(
      [entry('https://a.example.test/v/2/c/3', '1')],
      '--prefix',
      'v/2',
    );
    expect([await bodies('/c/3', 'https://a.example.test/v/2/c/3'), notes()]).toEqual([[1, 1], []]);
  });

  it('and none of another host than that of --prefix', async () => {
    const { names, output } = await imported(
      [
        entry('https://api.example.test/v1/me', '1'),
        entry('https://ads.example.test/v1/track', '2'),
        entry('/v1/a', '3'),
      ],
      '--prefix',
      'https://api.example.test/v1',
    );
    expect(names).toEqual(['me.GET.200.json']);
    expect(output).toContain('Skipped 2, since it is not on the host of --prefix');
  });

  it('with its headers, but for those of the transport', async () => {
    const kept = {
      'content-type': 'application/vnd.api+json; charset=UTF-8',
      'x-total-count': '42',
      link: '</a?page=2>; rel="next"',
      location: '/a/1',
      'content-disposition': 'attachment; filename="a.json"',
    };
    const dropped = {
      ':status': '200',
      Date: 'x',
      'Content-Encoding': 'br',
      'Content-Length': '9',
      'Access-Control-Allow-Origin': '*',
    };
    const { get } = await replay([entry('/a', '1', { received: { ...kept, ...dropped } })]);
    const { headers } = await get('/a');
    const got = Object.fromEntries(headers.keys().map((name) => [name, headers.get(name)]));
    expect(got).toEqual({ ...kept, 'content-length': '1' });
  });
});

describe('a repeated request', () => {
  const polls = ['1', '1', '2', '1', '3'];

  it('gets its answers in their order, stays on the last, and starts again on a reset', async () => {
    const { bodies, router, names } = await replay(polls.map((body) => entry('/a', body)));
    expect(await bodies(...Array(7).fill('/a'))).toEqual([1, 1, 2, 1, 3, 3, 3]);
    router.reset();
    expect([await bodies('/a'), names.length]).toEqual([[1], 3]);
  });

  it.each(['_=170000000000', 'cacheBust=', 't=170000000000', '170000000000', 'r=0.1234567'])(
    'is the same whatever its cache buster %s',
    async (buster) => {
      const { bodies, notes } = await replay(
        polls.map((body, i) => entry(`/a?${buster}${i}`, body)),
      );
      expect(await bodies(...[5, 6, 7, 8, 9].map((i) => `/a?${buster}${i}`))).toEqual([
        1, 1, 2, 1, 3,
      ]);
      expect(notes()).toEqual([]);
    },
  );

  it('is told apart by a time that was recorded', async () => {
    const urls = ['/a?time=1700000000', '/a?time=1700003600'];
    const { bodies } = await replay(urls.map((url, i) => entry(url, String(i))));
    expect(await bodies(urls[1], urls[0])).toEqual([1, 0]);
  });

  it('shows a write at once, even if it was read less often before', async () => {
    const { bodies, sent } = await replay([
      ...['[]', '[]', '[]'].map((body) => entry('/list', body)),
      post('/list', { id: 1 }, '{}', 201),
      entry('/list', '[1]'),
    ]);
    expect(await bodies('/list')).toEqual([[]]);
    await sent('/list', { id: 1 });
    expect(await bodies('/list')).toEqual([[1]]);
  });

  it('is not moved on by a GraphQL query, nor by a write that came after all of it', async () => {
    const { bodies, sent } = await replay([
      entry('/a', '1'),
      post('/graphql', { query: '{ me }' }, '{}'),
      entry('/a', '2'),
      post('/b', {}, '{}'),
    ]);
    await sent('/graphql', { query: '{ me }' });
    await sent('/b', {});
    expect(await bodies('/a', '/a')).toEqual([1, 2]);
  });
});

describe('a request that was never recorded', () => {
  it('gets the nearest answer, and the log says so', async () => {
    const { bodies, notes } = await replay([
      entry('/users/99?full=1', '0', { status: 404 }),
      entry('/users/1', '1'),
      ...[1, 2].map((page) => entry(`/users?page=${page}`, String(page))),
    ]);
    expect(await bodies('/users/5?full=1', '/users?page=3', '/users?x=1&page=1')).toEqual([
      1, 2, 1,
    ]);
    expect(notes()[1]).toBe(
      'This request was not recorded, so it got the nearest answer, "users(page=2).GET.200.json". They differ in the query parameter page.',
    );
    expect(notes()).toHaveLength(3);
  });

  it('keeps to its GraphQL operation', async () => {
    const variables = { a: 1, b: 2, c: 3 };
    const { sent } = await replay([
      post('/graphql', { query: 'query A { a }', variables }, '"A"'),
      post('/graphql', { query: 'query B { b }' }, '"B"'),
    ]);
    expect(await sent('/graphql', { query: 'query B { b }', variables })).toBe('B');
  });

  it('gets the answers of like writes in their order', async () => {
    const { sent } = await replay(['x', 'y'].map((id, i) => post('/a', { id }, String(i))));
    expect([await sent('/a', { id: 'new' }), await sent('/a', { id: 'newer' })]).toEqual([0, 1]);
  });

  it('gets a file that was added and marked (default), and no other added file', async () => {
    const folder = await imported([entry('/a?x=1', '1'), entry('/b?x=1', '1')]);
    folder.write({ 'out/a(default).GET.200.json': '2', 'out/b(empty).GET.200.json': '2' });
    const { get } = await folder.serve('./out');
    const answers = await Promise.all(['/a?x=1', '/a', '/b'].map((url) => get(url)));
    expect(answers.map(({ body }) => body)).toEqual([1, 2, 1]);
  });
});

describe('an odd entry', () => {
  const redirect = (url: string, Location: string, call = {}) =>
    entry(url, '', { status: 302, received: { Location }, ...call });

  it('that is redirected gets the final answer', async () => {
    const { bodies, sent } = await replay([
      entry('/list', '1'),
      redirect('/old', 'older#top'),
      redirect('/older', 'http://localhost:4200/new'),
      entry('/new', '"new"'),
      redirect('/form', '/list', { method: 'POST' }),
      entry('/list', '2'),
      entry('/list', '3'),
    ]);
    expect(await bodies('/old', '/new', '/list')).toEqual(['new', 'new', 1]);
    expect([await sent('/form', null), await bodies('/list')]).toEqual([2, [3]]);
  });

  it('that is redirected in a circle is skipped', async () => {
    const { output } = await imported(Array.from({ length: 50 }, () => redirect('/a', '/a')));
    expect(output).toContain('does not hold its final answer');
  });

  it('with no size and no text gives way to one with a body', async () => {
    expect(await (await replay([entry('/me'), entry('/me', '1')])).bodies('/me')).toEqual([1]);
  });

  it('keeps a header with spaces around its name, and none without a name', async () => {
    const odd = entry('/a', '1', { received: { ' X-Total-Count ': '2' } });
    odd.response.headers.push({ value: 'nameless' } as never);
    const { headers } = await (await replay([odd])).get('/a');
    expect([headers.get('x-total-count'), headers.has('undefined')]).toEqual(['2', false]);
  });

  it('that came from the cache gets the body from before', async () => {
    const { bodies } = await replay([
      entry('/a', '1'),
      entry('/a', undefined, { status: 304 }),
      entry('/a', '2'),
    ]);
    expect(await bodies('/a', '/a', '/a')).toEqual([1, 1, 2]);
  });

  it('with JSON that is cut off is flagged, and gives way to a whole one', async () => {
    const { output, bodies, notes, names } = await replay([
      entry('/a', '[{"id":1},{"i', { size: 2_000_000 }),
      entry('/b', '[1,'),
      entry('/b', '[1,2]'),
    ]);
    expect(output).toMatch(/cut off.*\n {2}GET http:\/\/localhost:4200\/a\n/);
    expect(names).toEqual(['a.GET.200.txt', 'b.GET.200.json']);
    expect((await bodies('/a', '/b'))[1]).toEqual([1, 2]);
    expect(notes()).toEqual([expect.stringContaining('cut off')]);
  });

  it('is never written in a form that generate refuses or warns of', async () => {
    const deep = '['.repeat(5000) + ']'.repeat(5000);
    const { generate, serve } = await imported([
      entry('/deep', deep, { posted: [deep] }),
      entry('/fairly-deep', '1', { posted: [deep.slice(4001, -4001)] }),
      entry('/latin', Buffer.from('"café"', 'latin1')),
      entry('/csv', Buffer.from('café', 'latin1'), { type: 'text/csv; charset=windows-1252' }),
      entry('/empty', '', { size: 0 }),
      entry('/flash', 'x', { type: 'application/x-shockwave-flash' }),
      entry('/headers', '1', {
        received: { A: '日本', 'B C': '1', D: '1\n2' },
        posted: ['{"__proto__":{"a":1}}'],
      }),
      entry(`/${'long'.repeat(40)}`, '1'),
      entry('/1', '1'),
      entry('//slashes//', '1'),
    ]);
    expect((await generate('./out')).output).toMatch(/^[^\n]* 9 routes[^\n]*$/);
    const { headers, body } = await (
      await serve('./out')
    ).send('POST', '/deep', { responseType: 'text' });
    expect([headers.get('content-type'), body]).toEqual(['application/json', deep]);
  });
});

describe('credentials', () => {
  const encode = (value: object) => Buffer.from(json(value)).toString('base64url');
  const jwt = `${encode({ alg: 'HS256' })}.${encode({ sub: 'ann', exp: 1700000000 })}.c2lnbmF0dXJlLW9mLXRoZS1zZXJ2ZXI`;
  const claimsOf = (token: string) =>
    JSON.parse(Buffer.from(token.split('.')[1], 'base64url').toString());
  const login = [
    post('/login', { user: 'ann', password: 'mistyped' }, '{}', 401),
    post(
      '/login',
      { user: 'ann', password: 'hunter2' },
      json({ accessToken: jwt, refresh_token: 'r3fr3sh' }),
    ),
  ];

  it('get stand-ins with which a login still works', async () => {
    const { send, output, notes } = await replay(login);
    const attempt = (password: string) =>
      send('POST', '/login', { body: { user: 'ann', password } });
    expect((await attempt('mistyped')).status).toBe(401);
    const { body } = await attempt('hunter2');
    expect(claimsOf(body.accessToken)).toEqual({ redacted: true, sub: 'ann', exp: 4102444800 });
    expect([body.refresh_token, notes()]).toEqual(['REDACTED-3', []]);
    expect(output).toMatch(/held credentials.*\n {2}POST http:\/\/localhost:4200\/login/);
  });

  it('within a text leave the rest of it to be compared', async () => {
    const soap = (call: string) => `<e><Password>hunter2</Password><${call}/></e>`;
    const calls = ['Stock id="1"', 'Price id="1"'];
    const { sent, notes } = await replay(
      calls.map((it, i) => entry('/ws', String(i), { posted: [soap(it)] })),
    );
    expect([await sent('/ws', soap(calls[1])), notes()]).toEqual([1, []]);
    expect([await sent('/ws', soap('Price id="2"')), notes().length]).toEqual([1, 1]);
  });

  it('stay with --keep-credentials', async () => {
    const { sent, output } = await replay(login, '--keep-credentials');
    expect((await sent('/login', { user: 'ann', password: 'hunter2' })).accessToken).toBe(jwt);
    expect(output).not.toContain('credentials');
  });

  it('that are ids too stay apart, and lead to their own answers', async () => {
    const ids = ['0b1f6e9a-52c1-4d7e-9a3b-7c2d1e4f5a6b', '7c2d1e4f-52c1-4d7e-9a3b-0b1f6e9a5a6b'];
    const { bodies } = await replay([
      entry('/orgs', json(ids), { sent: { Cookie: `org=${ids[0]}; last=${ids[1]}` } }),
      ...ids.map((id, i) => entry(`/orgs/${id}`, String(i))),
    ]);
    const [[first, second]] = await bodies('/orgs');
    expect(first).toMatch(/^facade00-[\da-f]{4}-4[\da-f]{3}-9[\da-f]{3}-[\da-f]{12}$/);
    expect(await bodies(`/orgs/${second}`, `/orgs/${first}`, `/orgs/${ids[1]}`)).toEqual([1, 0, 1]);
  });

  it("that are ids do not pass for each other's", async () => {
    const ids = ['0b1f6e9a-52c1-4d7e-9a3b-7c2d1e4f5a6b', '7c2d1e4f-52c1-4d7e-9a3b-0b1f6e9a5a6b'];
    const { bodies, notes } = await replay([
      entry('/orgs', json(ids), { sent: { Cookie: `org=${ids[0]}; last=${ids[1]}` } }),
      entry(`/orgs/${ids[0]}`, '0'),
    ]);
    const [[, second]] = await bodies('/orgs');
    await bodies(`/orgs/${second}`);
    expect(notes()).toEqual([expect.stringMatching(/not recorded.*differ in the path/)]);
  });

  it('in a cookie are replayed only where the app reads that', async () => {
    const cookies = [
      `id=${jwt}; Domain=a.test; Secure`,
      'XSRF-TOKEN=x5rf',
      `hidden=${jwt}; HttpOnly`,
      'other=1',
    ];
    const { sent } = await replay([
      entry('/login', '{}', { method: 'POST', received: { 'Set-Cookie': cookies.join('\n') } }),
      entry('/a', '{}', { sent: { 'X-XSRF-TOKEN': 'x5rf' } }),
    ]);
    await sent('/login', null);
    const [, token] = /^id=(.*); XSRF-TOKEN=REDACTED-1$/.exec(document.cookie) ?? [];
    expect(claimsOf(token)).toMatchObject({ redacted: true, sub: 'ann' });
  });
});
