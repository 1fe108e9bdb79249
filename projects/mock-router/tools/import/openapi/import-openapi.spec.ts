import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exactJson } from '../../config/exact-json';
import { project } from '../../config/testing/project';
import { utf16 } from '../../generate/testing/scratch';
import { parseYaml } from '../../openapi/read/parse-yaml';

const LIBRARY = readFileSync(join(__dirname, '../fixtures/library.yaml'), 'utf8');

async function imported(content: string | Buffer | object, name = 'api.yaml', ...flags: string[]) {
  const isFile = typeof content === 'string' || Buffer.isBuffer(content);
  const folder = project({ [name]: isFile ? content : JSON.stringify(content) });
  const result = await folder.command('import', `./${name}`, '--out', './out', ...flags);
  const files = Object.fromEntries(folder.list('out').map((it) => [it, folder.read(`out/${it}`)]));
  return { ...folder, ...result, files };
}

function answering(schema: object, rest: object = {}, type = 'application/json') {
  const responses = { 200: { content: { [type]: { schema } } } };
  return { openapi: '3.0.3', paths: { '/it': { get: { responses } } }, ...rest };
}

describe('a discriminator', () => {
  const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
  const kind = (more = {}) => ({ properties: { kind: { type: 'string', ...more } } });
  const mapped = { propertyName: 'kind', mapping: { dog: 'Dog', cat: ref('Cat').$ref } };

  it.each([
    ['cat', ref('Pet'), { Pet: { oneOf: [ref('Cat')], discriminator: mapped }, Cat: kind() }],
    ['Cat', { oneOf: [ref('Cat')], discriminator: { propertyName: 'kind' } }, { Cat: kind() }],
    [
      'cat',
      ref('Cat'),
      { Pet: { ...kind(), discriminator: mapped }, Cat: { allOf: [ref('Pet')] } },
    ],
    [
      'Cat',
      ref('Cat'),
      { Pet: { ...kind(), discriminator: 'kind' }, Cat: { allOf: [ref('Pet')] } },
    ],
    ['puss', { oneOf: [ref('Cat')], discriminator: mapped }, { Cat: kind({ enum: ['puss'] }) }],
  ])('is sampled as %s in %j', async (value, schema, schemas) => {
    const { files } = await imported(answering(schema, { components: { schemas } }));
    expect(JSON.parse(files['it.GET.200.json'])).toEqual({ kind: value });
  });
});

describe('importing OpenAPI', () => {
  it('writes a file for each status and example, under the base path', async () => {
    const { files, output } = await imported(LIBRARY);
    expect(Object.keys(files)).toEqual([
      'api/v2/books.GET.200.json',
      'api/v2/books/[book-id](atlas).GET.200.json',
      'api/v2/books/[book-id](default example).GET.200.json',
      'api/v2/books/[book-id](novel)(default).GET.200.json',
      'api/v2/books/[book-id].DELETE.204.empty',
      'api/v2/books/[book-id].GET.404.json',
      'api/v2/books/[book-id].GET.404.json.meta.json',
      'api/v2/books/[book-id].GET.500.empty',
      'api/v2/books/[book-id].GET.md',
      'health.GET.200.txt',
    ]);
    expect(output).toContain('Wrote 10 files to out:\n  api/v2/books.GET.200.json\n');
    expect(output).toMatch(/not in this document:\n.* 200 example remote/);
    expect(output).toMatch(/cannot be followed:\n {2}GET \/api\/v2\/loans\n/);
    expect(output).toMatch(/api.yaml:50:24: .*"loans.yaml#\/Loans", and that file cannot be read/);
  });

  it('answers an app, with the success as the default', async () => {
    const { get, router } = await (await imported(LIBRARY)).serve('./out');
    const route = 'GET api/v2/books/:book-id';
    expect((await get('/api/v2/books/1', { responseType: 'text' })).body).toBe(
      '{\n  "id": 9007199254740993,\n  "title": "Émile"\n}\n',
    );
    router.select(route, 'atlas');
    expect((await get('/api/v2/books/1')).body).toEqual({ id: 2, title: 'Atlas' });
    router.select(route, '404');
    expect(await get('/api/v2/books/1')).toMatchObject({
      status: 404,
      body: { title: 'Not found' },
    });
    const author = { kind: expect.stringMatching(/^(?:person|team)$/), books: [] };
    expect((await get('/api/v2/books')).body).toEqual(
      [1, 2, 3, 4, 5].map((id) => ({ id, title: expect.stringMatching(/^[A-Z\d]/), author })),
    );
  });

  it('keeps the declared headers and the exact content type', async () => {
    const { serve } = await imported(`
openapi: 3.0.3
paths:
  /users:
    get:
      responses:
        200:
          headers:
            X-Total-Count: { schema: { type: integer }, example: 42 }
            Content-Length: { schema: { type: integer } }
          content: { application/vnd.shop.v2+json: { example: [{ id: 1 }] } }`);
    const { headers } = await (await serve('./out')).get('/users');
    expect(headers.get('X-Total-Count')).toBe('42');
    expect(headers.get('Content-Type')).toBe('application/vnd.shop.v2+json');
  });

  it("reads a file outside the document's folder only with --allow-outside-refs", async () => {
    const { command, list } = project({
      'api/api.json': JSON.stringify(answering({ $ref: '../user.yaml' })),
      'user.yaml': 'properties: { id: { type: integer } }',
    });
    const args = ['import', './api/api.json', '--out', './out'];
    expect(await command(...args)).toMatchObject({
      code: 1,
      output: expect.stringContaining('--allow-outside-refs'),
    });
    expect(await command(...args, '--allow-outside-refs')).toMatchObject({ code: 0 });
    expect(list('out')).toEqual(['it.GET.200.json']);
  });

  it.each([
    ['JSON', 'api.json', exactJson(parseYaml('', LIBRARY).value)],
    ['UTF-16 with CRLF', 'API.YML', utf16(LIBRARY.replaceAll('\n', '\r\n'))],
  ])('gives the same files from %s', async (_, name, content) => {
    expect((await imported(content, name)).files).toEqual((await imported(LIBRARY)).files);
  });

  it('reads OpenAPI 2.0', async () => {
    const { files } = await imported(`
swagger: 2.0
basePath: /v1
paths:
  /pets:
    get:
      responses:
        200: { schema: { $ref: '#/definitions/a~1pet' } }
        400: { examples: { text/plain: Bad } }
    put:
      produces: [application/xml]
      responses:
        200: { schema: { $ref: '#/definitions/Pet' } }
definitions:
  a/pet: &pet { properties: { name: { type: string, example: Rex } } }
  Pet: *pet`);
    expect(files).toEqual({
      'v1/pets(default).GET.200.json': '{\n  "name": "Rex"\n}\n',
      'v1/pets.GET.400.txt': 'Bad',
      'v1/pets.PUT.200.xml': '<Pet>\n  <name>Rex</name>\n</Pet>\n',
    });
  });

  it.each([
    ['/v1/', 'v1/it'],
    ['v1.2', 'v1.2/it'],
    ['./v1', 'v1/it'],
    ['//example.com/v1', 'v1/it'],
    ['example.com/v1', 'v1/it'],
    ['{host}/v1', 'v1/it'],
    ['http://localhost:8080', 'it'],
  ])('takes the base path of the server %s', async (url, path) => {
    const { files } = await imported(answering({}, { servers: [{ url }] }), 'api.json');
    expect(Object.keys(files)).toEqual([`${path}.GET.200.json`]);
  });

  it('keeps a sample small where every schema refers to every other', async () => {
    const names = Array.from({ length: 30 }, (_, i) => `s${i}`);
    const properties = Object.fromEntries(names.map((it) => [it, { $ref: `#/all/${it}` }]));
    const list = { type: 'array', minItems: 1e9, items: { type: 'string', minLength: 1e9 } };
    const allOf = [{ properties }, { properties: { id: { type: 'integer' } } }];
    const all = Object.fromEntries(names.map((it) => [it, { allOf }]));
    const { files } = await imported(
      answering({ properties: { ...properties, list } }, { all }),
      'a.json',
    );
    expect(Object.keys(JSON.parse(files['it.GET.200.json']))).toEqual([...names, 'list']);
    expect(files['it.GET.200.json']).not.toContain('{}');
    expect(files['it.GET.200.json'].length).toBeLessThan(200_000);
  });

  it('reads a type in any letter case', async () => {
    const { files } = await imported(answering({ type: 'Boolean' }), 'api.json');
    expect(files).toEqual({ 'it.GET.200.json': expect.stringMatching(/^(?:true|false)\n$/) });
  });

  it('takes only the paths that match --filter', async () => {
    const { files } = await imported(LIBRARY, 'api.yaml', '--filter', 'health');
    expect(Object.keys(files)).toEqual(['health.GET.200.txt']);
  });

  it.each([
    [
      LIBRARY.replace('responses/Missing', 'responses/Gone').replace('2XX', 'OK'),
      /api.yaml:15:17: .*nothing is there.*\napi.yaml:35:9: .*is no status/,
    ],
    [LIBRARY.replace('type: integer', 'type: int'), /api.yaml:\d+:21: .*id.type is "int"/],
  ])('warns of the fault in document %#, and writes the rest', async (text, message) => {
    const { code, output, files } = await imported(text);
    expect(output).toMatch(message);
    expect([code, files['health.GET.200.txt']]).toEqual([0, 'ok']);
  });

  it.each([
    ['openapi: 3.0.0\npaths:\n  /a: { $ref: "#/paths/~1a" }', /api.yaml:3:7: .*back to itself/],
    ['openapi: 3.0.0\npaths: [1]', /api.yaml:2:8: paths is \[1\]/],
    ['openapi: 3.0.0\npaths:\n\t/a: 1', /api.yaml:3:1: Tabs/],
    ['swagger: "1.2"', /api.yaml:1:10: .*OpenAPI 2.0 to 3.2/],
    ['name: x', /neither a HAR file/],
    [`openapi: 3.0.0\na: ${'['.repeat(5000)}${']'.repeat(5000)}`, /api.yaml:2:\d+: YAML may nest/],
  ])('refuses bad document %#, and writes nothing', async (text, message) => {
    const { code, output, files } = await imported(text);
    expect(output).toMatch(message);
    expect([code, files]).toEqual([1, {}]);
  });
});
