import { existsSync, readFileSync } from 'node:fs';
import { generate } from '../generate/generate';
import { utf16 } from '../generate/testing/scratch';
import { project } from './testing/project';

const config = (...endpoints: object[]) => JSON.stringify({ endpoints }, null, 2);

describe('generate config.json', () => {
  it('serves body files of any kind, from the folder of the config', async () => {
    const png = Buffer.from([0x89, 0x50, 0, 0xff, 0x7b, 0x7b]);
    const { get } = await project({
      'a/config.json': config(
        { path: '/user/{id}', response: { body_file: 'bodies\\user.json', status: 201 } },
        { path: '/logo', responses: [{ bodyFile: '../logo.png' }] },
        { path: '/en', response: { body_file: 'en.json', templates: false } },
      ),
      'a/bodies/user.json': utf16('{"id": {{path.id}}, "name": "Zoë {{path.id}}"}'),
      'a/en.json': '{"hello": "Hello {{name}}"}',
      'logo.png': png,
    }).serve('./a/config.json');

    expect(await get('/user/7')).toMatchObject({ status: 201, body: { id: 7, name: 'Zoë 7' } });
    expect((await get('/en')).body).toEqual({ hello: 'Hello {{name}}' });
    const logo = await get('/logo', { responseType: 'arraybuffer' });
    expect([Buffer.from(logo.body), logo.headers.get('content-type')]).toEqual([png, 'image/png']);
  });

  it('warns of an option in "server", and still generates', async () => {
    const text = '{ "server": { "port": 1,\n  "delay": 5 }, "endpoints": [] }';
    const { code, output } = await project({ 'c.json': text }).generate('./c.json');
    expect(code).toBe(0);
    expect(output).toMatch(/^c.json:2:3: Warning: server.delay has no effect.*\n.*Wrote/);
  });

  it('makes a collection of a dataFile', async () => {
    const { get, send } = await project({
      'config.json': config({ path: '/todos', dataFile: 'todos.json' }),
      'todos.json': '\ufeff[{ "id": 1 }, /* more to come */ ]',
    }).serve('./config.json');
    await send('POST', '/todos', { body: {} });
    expect((await get('/todos')).body).toEqual([{ id: 1 }, { id: 2 }]);
  });

  it('keeps large integers, __proto__ and text that looks like code', async () => {
    const body = '{"id":12345678901234567890,"__proto__":{"a":"`${b}` */ \\" </script>"}}';
    const { get } = await project({
      'config.json': `{ "endpoints": [{ "path": "/it", "response": { "body": ${body} } }] }`,
    }).serve('./config.json');
    expect((await get('/it', { responseType: 'text' })).body).toBe(body);
  });

  it('keeps large bodies out of the module, and still fills their templates', async () => {
    const padding = 'x'.repeat(20_000);
    const folder = project({
      'config.json': config(
        { path: '/file/{id}', response: { body_file: 'large.txt' } },
        { path: '/inline', response: { body: [padding] } },
      ),
      'large.txt': `{{path.id}}${padding}`,
    });
    const { get } = await folder.serve('./config.json');
    expect(readFileSync(folder.out, 'utf8')).not.toContain(padding);
    expect((await get('/file/7', { responseType: 'text' })).body).toBe(`7${padding}`);
    expect((await get('/inline')).body).toEqual([padding]);
  });

  const clean = config({ path: '/café', response: { body: { a: 'é' } } });
  it.each([
    ['a byte-order mark', 'config.json', `\ufeff${clean}`],
    ['UTF-16', 'config.json', utf16(clean)],
    ['CRLF', 'config.json', clean.replaceAll('\n', '\r\n')],
    ['an upper-case extension', 'OTHER.JSON', clean],
    [
      'comments and trailing commas',
      'config.jsonc',
      `// a " [\n${clean.replace(/\]\n\}$/, ',], /* b */ }')}`,
    ],
  ])('gives the same module with %s', async (_, name, content) => {
    const folder = project({ 'clean.json': clean, [name]: content });
    await folder.generate('./clean.json');
    const expected = readFileSync(folder.out, 'utf8');
    expect((await folder.generate(`./${name}`)).code).toBe(0);
    expect(readFileSync(folder.out, 'utf8')).toBe(expected);
  });

  it('reports the problems of every file in one run, and writes nothing', async () => {
    const folder = project({
      'config.json': [
        '{ "endpoints": [',
        '  { "path": "/a", "respnse": {} },',
        '  { "path": "/b", "response": { "status": 200, "status": 99 } },',
        '  { "path": "/c", "response": { "body_file": "gone.json" } },',
        '  { "path": "/d", "response": { "body_file": "body.json" } },',
        '  { "path": "/e", "dataFile": "rows.json" }',
        '] }',
      ].join('\n'),
      'body.json': '{\n  "a": "{{uid}}",\n}',
      'rows.json': '[\n  { "id": 1 },\n  { "id": 1 },\n  {}\n]',
    });
    const { code, output } = await folder.generate('./config.json');
    expect(output.split('\n').filter((line) => /^\w+\.json:/.test(line))).toEqual(
      [
        'config.json:2:19: endpoints[0] has the key "respnse". It is unknown. Did you mean "response"?',
        'config.json:3:48: The key "status" is here twice.',
        'config.json:3:58: endpoints[1].response.status is 99.',
        'config.json:4:46: endpoints[2].response.body_file is "gone.json", and there is no such file.',
        'body.json:2:9: The body has the unknown template {{uid}}. Did you mean {{uuid}}?',
        'body.json:2:17: Not valid JSON: there is a trailing comma.',
        'rows.json:3:11: [1].id is 1, as in [0].',
        'rows.json:4:3: [2].id is missing.',
      ].map((start) => expect.stringContaining(start)),
    );
    expect([code, existsSync(folder.out)]).toEqual([1, false]);
  });

  it.each([
    ['', ':1:1: The file is empty.'],
    ['[]', ':1:1: The top level is []. Use an object.'],
    ['{\n "a": 1\n "b": 2\n "c": 3 }', /:3:2: Not valid JSON: a "," is missing.\n.*:4:2: /],
    ['{\n "a": NaN\n}', /:2:7: Not valid JSON: "NaN" is not expected here.(?!\n.*:3:)/],
    ['{ “endpoints”: [] }', 'Use plain double quotes.'],
    ['['.repeat(100_000), ':1:1001: JSON may nest 1000 deep.'],
    ['{ "openapi": "3.1.0" }', 'has no operations'],
  ])('explains what is wrong with input %#', async (text, message) => {
    const { code, output } = await project({ 'config.json': text }).generate('./config.json');
    expect(output).toMatch(message);
    expect(code).toBe(1);
  });

  it('has the watcher follow the files that it names, even missing ones', () => {
    const { path, out } = project({
      'config.json': config(
        { path: '/a', dataFile: 'rows.json' },
        { path: 7, response: { bodyFile: 'b.txt' } },
      ),
    });
    const { dependencies } = generate({ source: path('config.json'), out });
    expect(dependencies).toEqual(['config.json', 'rows.json', 'b.txt'].map(path));
  });
});
