import { readFileSync } from 'node:fs';
import { scratch, utf16 } from '../testing/scratch';
import { serveFolder } from '../testing/serve-folder';

const json = JSON.stringify;

describe('the headers of a meta file', () => {
  it('go with the answer, and their Content-Type wins over the extension', async () => {
    const { get } = serveFolder({
      'a.GET.200.json': '[1]',
      'a.GET.200.json.meta.json': utf16(`{
        // Written by hand.
        "headers": { "X-Total-Count": 42, "content-type": "application/hal+json", "Link": ["<a>", "<b>"], },
      }`),
    });
    const { body, headers } = await get('/a');
    expect(body).toEqual([1]);
    expect(['x-total-count', 'content-type', 'link'].map((name) => headers.get(name))).toEqual([
      '42',
      'application/hal+json',
      '<a>, <b>',
    ]);
  });

  it.each([
    ['export default { a: 1 };', 200, 'file'],
    ['export default () => undefined;', 204, 'file'],
    [`import { reply } from 'ngx-mock-router'; export default () => reply(202);`, 202, 'file'],
    [
      `import { reply } from 'ngx-mock-router'; export default () => reply(202, 1, { 'x-a': 'own' });`,
      202,
      'own',
    ],
  ])('go with the answer of %s', async (code, ...expected) => {
    const { get } = serveFolder({
      'a.GET.200.ts': code,
      'a.GET.200.ts.meta.json': json({ headers: { 'X-A': 'file' } }),
    });
    const { status, headers } = await get('/a');
    expect([status, headers.get('x-a')]).toEqual(expected);
  });
});

describe('the conditions of a meta file', () => {
  const when = (name: string, conditions: object) => ({
    [`a(${name}).ANY.200.json`]: json(name),
    [`a(${name}).ANY.200.json.meta.json`]: json({ when: conditions }),
  });
  const conditional = {
    ...when('page', { query: { page: 2 } }),
    ...when('sorted page', { query: { page: '2', sort: ['a', 'b'] } }),
    ...when('german', { headers: { 'Accept-Language': 'de' } }),
    ...when('admin', { body: { user: { role: 'admin' } } }),
  };

  it.each([
    ['/a?page=2&other=1', {}, 'page'],
    ['/a?sort=b&page=2&sort=a', {}, 'sorted page'],
    ['/a?sort=b&page=2', {}, 'page'],
    ['/a', { headers: { 'accept-language': 'de' } }, 'german'],
    ['/a', { body: { id: 1, user: { name: 'Ann', role: 'admin' } } }, 'admin'],
    ['/a', { body: '{"user":{"role":"admin"}}' }, 'admin'],
    ['/a?page=3', { body: { role: 'admin' } }, 'plain'],
  ])('answer %s %j with %s', async (url, options, expected) => {
    const { send } = serveFolder({ ...conditional, 'a.ANY.200.json': '"plain"' });
    expect((await send('POST', url, options)).body).toBe(expected);
  });

  it('leave a request that fits none to the next route', async () => {
    const { body } = serveFolder({ ...conditional, '[name].GET.200.json': '"next"' });
    expect([await body('/a?page=2'), await body('/a')]).toEqual(['page', 'next']);
  });

  it('give way to a picked variant', async () => {
    const { body, router } = serveFolder({ ...conditional, 'a.ANY.200.json': '"plain"' });
    router.select('ANY a', 'admin');
    expect(await body('/a?page=2')).toBe('admin');
  });

  it('cost nothing in a folder that has none', () => {
    const { run, out } = scratch({ 'a.GET.200.json': '1', 'a.GET.200.json.meta.json': '{}' });
    expect(run().problems).toEqual([]);
    expect(readFileSync(out, 'utf8')).not.toContain('ɵconditions');
  });
});

describe('a meta file', () => {
  it.each([
    [{ header: {} }, 'Did you mean "headers"?'],
    [{ version: 2 }, 'Use 1, or update ngx-mock-router'],
    [{ headers: { 'X A': '1' } }, 'Use a header name'],
    [{ headers: { A: '1\n2' } }, 'on one line'],
    [{ when: { query: { a: {} } } }, 'when.query.a is an object'],
    [{ recorded: { url: 'users' } }, 'recorded.url is "users"'],
    [{ when: {}, recorded: { url: '/a' } }, 'Keep one'],
    [[], 'Use an object'],
  ])('with %j is refused at its line', (meta, message) => {
    const { run } = scratch({ 'a.GET.200.json': '1', 'a.GET.200.json.meta.json': json(meta) });
    expect(run().problems).toEqual([expect.stringContaining(message)]);
    expect(run().problems[0]).toMatch(/^a.GET.200.json.meta.json:1:\d+: /);
  });

  it('of version 1 opens', async () => {
    const { send, router } = serveFolder({
      'a/[id](one).PUT.200.json': '1',
      'a/[id](one).PUT.200.json.meta.json':
        '{"version":1,"recorded":{"url":"/api/a/1","body":null,"calls":[1]}}',
      'a/[id](two).PUT.200.json': '2',
      'a/[id](two).PUT.200.json.meta.json':
        '{"version":1,"remark":"Mind","recorded":{"url":"/api/a/2?b=c","body":{"password":"REDACTED-1"},"calls":[2]},"headers":{"ETag":"e"}}',
    });
    const { body, headers } = await send('PUT', '/a/2?b=c', { body: { password: 'any' } });
    expect([body, headers.get('etag'), router.requests()[0].notes]).toEqual([2, 'e', ['Mind']]);
  });

  it('gets a warning when its mock is gone', () => {
    const { run } = scratch({ 'b.GET.200.json': '1', 'a.GET.200.json.meta.json': '{}' });
    expect(run().warnings).toEqual([expect.stringContaining('"a.GET.200.json", which is not')]);
  });

  it('is a static file beside a static file, as it always was', async () => {
    const { body } = serveFolder({ 'a.png': '', 'a.png.meta.json': '{"width":1}' });
    expect(await body('/a.png.meta.json')).toEqual({ width: 1 });
  });
});

describe('a JSON mock', () => {
  it('may have comments and trailing commas, which the app never sees', async () => {
    const { text } = serveFolder({
      'a.GET.200.json':
        '// one\r\n{ "id": 12345678901234567890, /* , */ "a": ["//,]", 2,], // two\n}',
    });
    expect((await text('/a')).replace(/\s/g, '')).toBe(
      '{"id":12345678901234567890,"a":["//,]",2]}',
    );
  });

  it.each(['[,]', '[1,,]', '[1] /* open', '// nothing else'])('is still refused as %s', (text) => {
    expect(scratch({ 'a.GET.200.json': text }).run().problems).toEqual([
      expect.stringContaining('Not valid JSON'),
    ]);
  });

  it('gets a warning when it is empty, unless its status has no body', () => {
    const { warnings } = scratch({ 'a.GET.200.json': '', 'b.PUT.204.json': '' }).run();
    expect(warnings).toEqual([expect.stringContaining('a.GET.200.json: The file is empty')]);
  });
});
