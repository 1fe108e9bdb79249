import { gzipSync } from 'node:zlib';
import { project } from '../../config/testing/project';
import { utf16 } from '../../generate/testing/scratch';
import { entry, har, imported } from './testing/har';

describe('importing a HAR file', () => {
  it.each(['api', '/api/', 'https://shop.example.com/api'])(
    'leaves out --prefix %s',
    async (prefix) => {
      const calls = ['/api/users/1', '/api', '/apiary'].map((url) => entry(url, '1'));
      const { names, output } = await imported(calls, '--prefix', prefix);
      expect(names).toEqual(['.GET.200.json', 'users/[id].GET.200.json']);
      expect(output).toMatch(/not under --prefix:\n {2}GET \/apiary/);
      expect(output).not.toContain('import with --prefix');
    },
  );

  it('points to --prefix where the paths would miss after ng add', async () => {
    expect((await imported([entry('/api/a', '1')])).output).toContain('import with --prefix api');
  });

  it('keeps the byte-order mark of a CSV file, and not that of JSON', async () => {
    const { read } = await imported([
      entry('/a', Buffer.from('\ufeffa;b'), { type: 'text/csv' }),
      entry('/b', Buffer.from('\ufeff[1]')),
    ]);
    expect(['a.GET.200.csv', 'b.GET.200.json'].map((name) => read(`out/${name}`))).toEqual([
      '\ufeffa;b',
      '[1]',
    ]);
  });

  it("says what to do with Playwright's archives and attachments", async () => {
    const response = { status: 200, content: { size: 2, _file: 'a.json' } };
    const { output, command } = await imported([{ ...entry('/a'), response }]);
    expect(output).toContain("content: 'embed'");
    expect((await command('import', './rec.har.zip', '--out', './out')).output).toContain(
      'This is an archive',
    );
  });

  it('makes one route of the calls that differ by id, with a variant for each answer', async () => {
    const { names, serve } = await imported([
      entry('/api/users/9', '{"message":"No"}', { status: 404 }),
      entry('/api/users/1?x=1', '{"id":1}'),
      entry('/api/users/1', '{"id":1}'),
      entry('/api/users/2', '{"id":2}'),
      entry('/api/users/2/cars/0b1f6c1e-7a55-4c0e-9d0a-3f6a1c2b4d5e', '', {
        method: 'DELETE',
        status: 204,
      }),
    ]);
    expect(names).toEqual([
      'api/users/[id](id 1 x=1)(default).GET.200.json',
      'api/users/[id](id 1).GET.200.json',
      'api/users/[id](id 2).GET.200.json',
      'api/users/[id].GET.404.json',
      'api/users/[id]/cars/[id2].DELETE.204.empty',
    ]);

    const { get, send, router } = await serve('./out');
    expect((await get('/api/users/5')).body).toEqual({ id: 1 });
    expect((await send('DELETE', '/api/users/5/cars/6')).status).toBe(204);
    router.scenario('id 2');
    expect((await get('/api/users/5')).body).toEqual({ id: 2 });
  });

  it('counts the answers that nothing else tells apart', async () => {
    const { names } = await imported(['1', '2', '3'].map((body) => entry('/poll', body)));
    expect(names).toEqual(
      ['answer 2', 'answer 3', 'default'].map((it) => `poll(${it}).GET.200.json`),
    );
  });

  it('gives the app each body as it was recorded', async () => {
    const bytes = Buffer.from([0xff, 0xd8, 0, 1]);
    const { serve } = await imported([
      entry('/photo', bytes, { type: 'image/jpeg' }),
      entry('/latin', Buffer.from('café', 'latin1'), { type: 'text/plain; charset=iso-8859-1' }),
      entry('/zipped', gzipSync('[1]'), { received: { 'Content-Encoding': 'gzip' } }),
      entry('/large', '{"n":12345678901234567890}'),
      entry('/broken', '{"a":'),
      entry('/script', 'throw 1', { type: 'text/javascript' }),
      entry('/cached', '[2]', { status: 304 }),
    ]);
    const { get } = await serve('./out');
    const text = async (url: string) => (await get(url, { responseType: 'text' })).body;
    expect(Buffer.from((await get('/photo', { responseType: 'arraybuffer' })).body)).toEqual(bytes);
    expect(
      await Promise.all(['/latin', '/zipped', '/large', '/broken', '/script'].map(text)),
    ).toEqual(['café', '[1]', '{"n":12345678901234567890}', '{"a":', 'throw 1']);
    expect(await get('/cached')).toMatchObject({ status: 200, body: [2] });
  });

  const mixed = [
    entry('/api/a', '1'),
    entry('/api/by-type', '1', { kind: null }),
    entry('/by-header', 'x', {
      kind: null,
      type: 'text/html',
      sent: { 'Sec-Fetch-Dest': 'empty' },
    }),
    entry('/index', 'x', { kind: 'document', type: 'text/html' }),
    entry('/logo', 'x', { kind: null, type: 'image/svg+xml' }),
  ];
  it.each([
    [[], ['api/a', 'api/by-type', 'by-header']],
    [
      ['--filter', '/api/'],
      ['api/a', 'api/by-type'],
    ],
    [
      ['--all', '--filter', 'logo', '--filter', 'index'],
      ['index', 'logo'],
    ],
  ])('takes with %j only %j', async (flags, paths) => {
    expect((await imported(mixed, ...flags)).names.map((it) => it.split('.')[0])).toEqual(paths);
  });

  it.each([
    [entry('data:text/plain,a', 'a'), 'no HTTP request'],
    [entry('/a', '', { status: 0 }), 'failed or was cancelled'],
    [entry('/a', '', { status: 302 }), 'a redirect'],
    [entry('/a', 'a', { status: 206 }), 'only a part'],
    [entry('/a', undefined, { size: 9 }), 'does not hold the body'],
    [entry('/a', undefined), 'does not hold the body'],
    [entry('/a', '', { size: 0, received: { 'Content-Length': '14' } }), 'does not hold the body'],
    [entry('/a'.repeat(70), '1'), 'path is too long'],
    [entry('/a', undefined, { status: 304 }), 'does not hold the body'],
    [
      entry('/a', '', { method: 'OPTIONS', sent: { 'Access-Control-Request-Method': 'PUT' } }),
      'preflight',
    ],
    [entry('/a', '1', { method: 'FETCH' }), 'method "FETCH" is unknown'],
  ])('says why it skips entry %#', async (skipped, reason) => {
    const { code, output, names } = await imported([skipped]);
    expect(output).toContain(reason);
    expect([code, names]).toEqual([1, []]);
  });

  it('writes and prints no cookie or authorization, even where a body or a URL repeats it', async () => {
    const [token, session] = ['eyJhbGciOi.SECRET1.abc123', 'SECRET2-0123456789abcdef'];
    const { names, files, read, output } = await imported([
      entry('/login', `{"token":"${token}"}`, {
        method: 'POST',
        received: { 'Set-Cookie': `s=${session}; Path=/` },
      }),
      entry(`/me/${session}?key=SECRET3`, '{}', {
        sent: { Authorization: `Bearer ${token}`, Cookie: 'a=SECRET4' },
      }),
      entry(`https://me:SECRET5@example.com/${session}?key=SECRET3`, '', { status: 0 }),
    ]);
    expect(names).toEqual(['login.POST.200.json', 'me/[token].GET.200.json']);
    expect(names.map((name) => read(`out/${name}`))).toEqual([
      expect.stringMatching(/^{"token":"REDACTED[\w.]+"}$/),
      '{}',
    ]);
    expect(output + files.map((name) => read(`out/${name}`))).not.toContain('SECRET');
  });

  it('keeps every name legal on Windows and inside --out, and still answers its URL', async () => {
    const paths = [
      '/',
      '/..%2F..%2Fup',
      '/a%5C..%5Cb',
      '/con',
      '/a:b*c',
      '/dot.',
      '/Case',
      '/case',
      '/x(default)',
      '/é',
      '/é.GET.200.json/x',
      '/@eaDir/x',
    ];
    const { names, list, serve } = await imported(paths.map((path, i) => entry(path, String(i))));
    expect(list('.')).toHaveLength(2 * paths.length + 1);
    expect(new Set(names.map((it) => it.toLowerCase())).size).toBe(paths.length);
    expect(names.filter((it) => /[<>:"\\|?*]|^con\./i.test(it))).toEqual([]);
    const { get } = await serve('./out');
    for (const [i, path] of paths.entries()) expect((await get(path)).body).toBe(i);
  });

  it('overwrites only with --force, and otherwise writes nothing at all', async () => {
    const { command, list, read } = project({
      'REC.HAR': utf16(har([entry('/a', '1'), entry('/b', '2')])),
      'out/b.GET.200.json': 'mine',
    });
    const refused = await command('import', './REC.HAR', '--out', './out');
    expect(refused).toEqual({ code: 1, output: expect.stringContaining('--force') });
    expect([list('out'), read('out/b.GET.200.json')]).toEqual([['b.GET.200.json'], 'mine']);
    expect((await command('import', './REC.HAR', '--out', './out', '--force')).code).toBe(0);
    expect(read('out/b.GET.200.json')).toBe('2');
  });

  it('reports every damaged entry with its line', async () => {
    const { code, output, names } = await imported([
      { request: { method: 'GET' } },
      { request: { url: '/', method: 1 } },
      entry('/a', '1'),
    ]);
    expect(output.split('\n')).toEqual([
      'rec.har:6:20: log.entries[0].request.url is missing. Use a URL.',
      'rec.har:13:21: log.entries[1].request.method is 1. Use an HTTP method.',
    ]);
    expect([code, names]).toEqual([1, []]);
  });
});
