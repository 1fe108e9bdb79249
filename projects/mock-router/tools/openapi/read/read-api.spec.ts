import { symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readApi } from './read-api';
import { readTree } from './testing/read-tree';

const read = (yaml: string) => readTree({ 'api.yaml': yaml });
const answering = (schema: string) =>
  `openapi: 3.0.3\npaths:\n  /it:\n    get: { responses: { 200: { content: { application/json: { schema: ${schema} } } } } }\n`;
const answerOf = (api: ReturnType<typeof read>) => api.operations[0].responses[0].content[0];

describe('one model for every version', () => {
  const SWAGGER = `
swagger: 2.0
host: shop.example
basePath: /v1/
security: [{ key: [] }]
securityDefinitions: { key: { type: apiKey, in: query, name: k } }
paths:
  /pets/{id}:
    parameters: [{ name: id, in: path, type: string }]
    put:
      operationId: putPet
      parameters:
        - { name: id, in: path, type: integer, minimum: 0, exclusiveMinimum: true }
        - { name: tags, in: query, type: array, items: { type: string }, collectionFormat: multi }
        - { name: pet, in: body, required: true, schema: { $ref: '#/definitions/Pet' } }
      responses:
        default: { description: Failed }
        200: { schema: { $ref: Pet }, headers: { X-Left: { type: integer } } }
definitions:
  Pet: { properties: { name: { type: string, x-nullable: true } } }`;

  const OPENAPI = `
openapi: 3.2.0
servers: [{ url: 'https://shop.example/{v}/', variables: { v: { default: v1 } } }]
security: [{ key: [] }]
paths:
  /pets/{id}:
    put:
      operationId: putPet
      parameters:
        - { name: id, in: path, schema: { type: integer, exclusiveMinimum: 0 } }
        - { name: tags, in: query, schema: { items: { type: string } } }
      requestBody: { required: true, content: { application/json: { $ref: '#/components/mediaTypes/Pet' } } }
      responses:
        default: { description: Failed }
        200:
          content: { '*/*': { $ref: '#/components/mediaTypes/Pet' } }
          headers: { X-Left: { schema: { type: integer } } }
components:
  securitySchemes: { key: { type: apiKey, in: query, name: k } }
  mediaTypes: { Pet: { schema: { $ref: '#/components/schemas/Pet' } } }
  schemas:
    Pet: { properties: { name: { type: [string, 'null'] } } }`;

  it.each([SWAGGER, OPENAPI])('reads document %#', (text) => {
    const api = read(text);
    const pet = api.schemas.get('Pet');
    expect(api.operations).toMatchObject([
      {
        id: 'putPet',
        method: 'PUT',
        basePath: '/v1',
        path: '/pets/{id}',
        security: [['key']],
        parameters: [
          { name: 'id', required: true, schema: { type: 'integer', exclusiveMinimum: 0 } },
          { name: 'tags', required: false, explode: true, schema: { type: 'array' } },
        ],
        body: { required: true, content: [{ type: 'application/json' }] },
        responses: [
          { status: 200, headers: [{ name: 'X-Left' }], content: [{ type: 'application/json' }] },
          { key: 'default', status: 500, content: [] },
        ],
      },
    ]);
    expect(answerOf(api).schema).toBe(pet);
    expect(api.operations[0].body?.content[0].schema).toBe(pet);
    expect(pet?.properties.get('name')).toMatchObject({ types: ['string'], nullable: true });
    expect(api.servers).toEqual(['https://shop.example/v1/']);
    expect(api.securitySchemes.get('key')).toMatchObject({
      type: 'apiKey',
      in: 'query',
      name: 'k',
    });
    expect(api.warnings).toEqual([]);
  });

  it('reads YAML that was saved as .json', () => {
    expect(readTree({ 'api.json': 'info: { title: Shop }\nopenapi: 3.1.0' }).title).toBe('Shop');
  });

  it('warns of a parameter in an unknown place', () => {
    const api = read(
      'openapi: 3.0.3\npaths: { /it: { get: { parameters: [{ name: q, in: Query }] } } }',
    );
    expect(api.operations[0].parameters).toEqual([]);
    expect(api.warnings[0].message).toMatch(/parameters\[0\] is left out.*path, query/);
  });

  it("takes Spring's byte[] as a file", () => {
    const content = { '*/*': { schema: { type: 'string', format: 'byte' } } };
    const paths = { '/photo': { get: { responses: { 200: { content } } } } };
    const api = readTree({ 'api.json': { openapi: '3.0.1', paths } });
    expect(answerOf(api).type).toBe('application/octet-stream');
  });

  it('makes a body of the form fields of 2.0', () => {
    const fields = '[{ name: photo, in: formData, type: file, required: true }]';
    const api = read(`swagger: '2.0'\npaths: { /a: { post: { parameters: ${fields} } } }`);
    const [{ type, schema }] = api.operations[0].body?.content ?? [];
    expect([type, schema?.properties.get('photo')?.format]).toEqual([
      'multipart/form-data',
      'binary',
    ]);
    expect(schema?.required).toEqual(new Set(['photo']));
  });

  it('reads the methods, streams and examples of 3.2', () => {
    const { operations } = read(`
openapi: 3.2.0
paths:
  /a/{id}:
    query:
      parameters:
        - name: all
          in: querystring
          content: { application/x-www-form-urlencoded: { schema: { properties: { page: {} } } } }
      responses: { 200: { content: { application/jsonl: { itemSchema: { type: integer } } } } }
    additionalOperations:
      COPY: { responses: { 200: { content: { application/json: { examples: { a: { dataValue: 1 } } } } } } }`);
    expect(operations).toMatchObject([
      {
        method: 'QUERY',
        parameters: [
          { name: 'id', in: 'path' },
          { name: 'page', in: 'query' },
        ],
        responses: [{ content: [{ schema: { items: { type: 'integer' } } }] }],
      },
      { method: 'COPY', responses: [{ content: [{ examples: [{ name: 'a', value: 1 }] }] }] },
    ]);
  });

  it('puts plain JSON before the other types that .NET lists', () => {
    const content =
      '{ text/plain: {}, text/json: {}, application/json: {}, application/*+json: {} }';
    const api = read(
      `openapi: 3.0.1\npaths: { /a: { get: { responses: { 200: { content: ${content} } } } } }`,
    );
    const types = api.operations[0].responses[0].content.map((it) => it.type);
    expect(types).toEqual(['application/json', 'text/json', 'text/plain']);
  });
});

describe('examples', () => {
  it.each([
    ['{ type: string, example: 01067 }', '01067'],
    ['{ type: string, example: 1.10 }', '1.10'],
    ['{ type: string, example: 1e3 }', '1e3'],
    ['{ type: string, example: true }', 'true'],
    ['{ type: string, example: 2024-02-01 }', '2024-02-01'],
    ['{ type: string, example: !custom "a\u0085\u0096b" }', 'a\u0085\u0096b'],
    ['{ type: integer, example: 01067 }', 1067],
    ['{ type: integer, example: 9007199254740993 }', 9007199254740993n],
    [
      '{ items: { properties: { zip: { type: string } } }, example: [{ zip: 007 }] }',
      [{ zip: '007' }],
    ],
    ['{ <<: { example: 010 }, type: string }', '010'],
  ])('reads %s', (schema, example) => {
    expect(answerOf(read(answering(schema))).schema?.examples).toEqual([example]);
  });

  it('keeps the digits of a long integer in JSON', () => {
    const schemas = '{ "Id": { "type": "integer", "example": 9007199254740993 } }';
    const api = readTree({ 'api.json': `{ "swagger": "2.0", "definitions": ${schemas} }` });
    expect(api.schemas.get('Id')?.examples).toEqual([9007199254740993n]);
  });

  it('leaves out one that aliases blow up, or that holds itself', () => {
    const levels = Array.from(
      { length: 40 },
      (_, i) => `x-${i + 1}: &a${i + 1} [*a${i}, *a${i}]\n`,
    );
    const text = `x-0: &a0 [1]\n${levels.join('')}${answering('{ examples: [*a40, &b [*b], 7] }')}`;
    expect(answerOf(read(text)).schema?.examples).toEqual([7]);
  });
});

describe('a split document', () => {
  it('follows each $ref from the file that holds it', () => {
    const api = readTree({
      'api.yaml': `openapi: 3.1.0\npaths: { /users: { get: { $ref: paths/list users.yaml } } }\ncomponents: { schemas: { Id: { type: integer } } }`,
      'paths/list users.yaml': `responses: { 200: { content: { application/json: { schema: { $ref: ../schemas/user.json } } } } }`,
      'schemas/user.json': {
        properties: { boss: { $ref: 'user.json' }, id: { $ref: '#/components/schemas/Id' } },
      },
    });
    const user = answerOf(api).schema;
    expect(user?.name).toBe('user');
    expect(user?.properties.get('boss')).toBe(user);
    expect(user?.properties.get('id')).toBe(api.schemas.get('Id'));
    expect(api.files.map((it) => basename(it))).toEqual([
      'api.yaml',
      'list users.yaml',
      'user.json',
    ]);
  });

  it.each([
    ['https://api.example/user.yaml', /nothing is read over the network/],
    ['//api.example/user.yaml', /nothing is read over the network/],
    ['../user.yaml', /outside the document's folder. Pass --allow-outside-refs/],
    ['gone.yaml', /gone.yaml: There is no such file/],
    ['bad.yaml', /bad.yaml:2:1: This key is here twice/],
    ['#/nowhere', /nothing is there/],
  ])('loses only the operation whose answer is %s', (address, cause) => {
    const api = readTree({
      'api/api.yaml': `${answering(`{ $ref: '${address}' }`)}  /other: { get: {} }`,
      'api/bad.yaml': 'a: 1\na: 2',
      'user.yaml': 'type: object',
    });
    expect(api.operations.map((it) => it.path)).toEqual(['/other']);
    expect(api.skipped.map((it) => it.what)).toEqual(['GET /it']);
    expect(api.warnings).toMatchObject([
      { line: 4, column: 79, message: expect.stringMatching(cause) },
    ]);
  });

  it('takes a link out of the folder as outside', () => {
    const { folder } = readTree({
      'api/api.yaml': answering('{ $ref: link.yaml }'),
      'user.yaml': 'type: object',
    });
    symlinkSync(join(folder, 'user.yaml'), join(folder, 'api/link.yaml'));
    const file = join(folder, 'api/api.yaml');
    expect(readApi(file).warnings[0].message).toContain('outside');
    expect(readApi(file, { allowOutside: true }).operations).toHaveLength(1);
  });

  it('names a missing file among those to watch', () => {
    expect(read(answering('{ $ref: later.yaml }')).files.at(-1)).toMatch(/later.yaml$/);
  });

  it('keeps an operation of which only an error or an optional property is broken', () => {
    const api = read(`
openapi: 3.0.3
paths:
  /it:
    get:
      x-codeSamples: { $ref: gone.js }
      responses:
        200: { content: { application/json: { schema: { properties: { a: {}, b: { $ref: '#/b' } } } } } }
        404: { $ref: '#/c' }`);
    expect([...(answerOf(api).schema?.properties.keys() ?? [])]).toEqual(['a']);
    expect(api.skipped.map((it) => it.what)).toEqual(['GET /it 404']);
    expect(api.warnings.map((it) => it.line)).toEqual([8, 9]);
  });
});

describe('a file that cannot be read', () => {
  it.each([
    ['openapi: 3.0.0\n---\nopenapi: 3.0.0', /:2:1: A second document/],
    ['openapi: 3.0.0\na: [1\nb: 2', /:3:1: Not valid YAML/],
    ['openapi:\u00a03.0.0\na: 1\nb: 2', /:1:9: This is a no-break space/],
    ['```yaml\nopenapi: 3.0.0\n```', /:1:1: This is a Markdown fence/],
    ['openapi: 4.0.0', /:1:10: .*OpenAPI 2.0 to 3.2/],
    ['', /openapi is missing/],
  ])('is refused: %j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});
