import ts from 'typescript';
import { readTree, ref } from '../read/testing/read-tree';
import { createTypeWriter } from './create-type-writer';

const LIBRARY =
  'interface Array<T> { [n: number]: T; length: number } interface Blob { size: number } type Record<K extends string, V> = { [P in K]: V };';

function write(schemas: object, paths: object = {}) {
  const api = readTree({ 'api.json': { openapi: '3.1.0', paths, components: { schemas } } });
  const types = createTypeWriter({ reserved: ['MockRoute'] });
  const names = [...api.schemas.values()].map((it) => types.of(it));
  const operations = api.operations.map((it) => `type Operation = ${types.operation(it)};\n`);
  return { names, code: `${types.declarations()}${operations.join('')}` };
}

/** Compiles without the standard library, whose loading would take seconds. */
function compile(code: string) {
  const file = ts.createSourceFile('api.ts', code, ts.ScriptTarget.ES2022);
  const files = new Map([
    ['api.ts', file],
    ['lib.ts', ts.createSourceFile('lib.ts', LIBRARY, ts.ScriptTarget.ES2022)],
  ]);
  const options = { strict: true, noLib: true, types: [], target: ts.ScriptTarget.ES2022 };
  const host = {
    ...ts.createCompilerHost(options),
    getSourceFile: (name: string) => files.get(name),
  };
  const program = ts.createProgram([...files.keys()], options, host);
  const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return { file, errors: found.map((it) => ts.flattenDiagnosticMessageText(it.messageText, ' ')) };
}

describe('the types of a document', () => {
  const Pet = {
    required: ['id', 'name'],
    properties: {
      id: { type: 'integer', readOnly: true },
      name: { type: 'string' },
      pin: { type: 'string', writeOnly: true },
      status: { enum: ['new', 'sold', null] },
      friends: { type: 'array', items: ref('Pet') },
    },
  };
  const content = { 'application/json': { schema: ref('Pet') } };
  const put = {
    parameters: [{ name: 'sort', in: 'query', schema: { enum: ['asc', 'desc'] } }],
    requestBody: { content },
    responses: { 200: { content }, 404: { content: { 'text/plain': {} } } },
  };

  it.each([
    ['answer', "{ id: 1, name: 'a', status: null, friends: [{ id: 2, name: 'b' }] }", true],
    ['answer', "{ name: 'a' }", false],
    ['answer', "{ id: 1, name: 'a', pin: '1' }", false],
    ['answer', "{ id: 1, name: 'a', status: 'lost' }", false],
    ['body', "{ name: 'a', pin: '1', friends: [{ name: 'b' }] }", true],
    ['body', "{ id: 1, name: 'a' }", false],
    ['params', "{ petId: '1' }", true],
    ['params', "{ id: '1' }", false],
    ['query', "{ sort: 'asc' }", true],
    ['query', "{ sort: 'up' }", false],
    ['responses', "{ 200: { id: 1, name: 'a' }, 404: 'Gone' }", true],
  ])('as the %s of an operation, %s compiles: %s', (part, value, compiles) => {
    const { code } = write({ Pet }, { '/pets/{petId}': { put } });
    const { errors } = compile(`${code}const it: Operation['${part}'] = ${value};`);
    expect(errors).toHaveLength(compiles ? 0 : 1);
  });

  it('compiles for schemas that hold themselves', () => {
    const { code } = write({
      Json: {
        anyOf: [{ type: 'string' }, { items: ref('Json') }, { additionalProperties: ref('Json') }],
      },
      Loop: { oneOf: [ref('Loop'), { type: 'string' }] },
      Pair: { prefixItems: [{ type: 'number' }, ref('Json')] },
    });
    expect(compile(`${code}const it: Pair = [1, { a: ['b'] }];`).errors).toEqual([]);
  });

  it('gives every schema an identifier of its own', () => {
    const names = ['class', 'Array', 'MockRoute', 'a.b', 'a-b', '1st', 'Page«Café»', '*/'];
    const written = write(Object.fromEntries(names.map((it) => [it, { type: 'string' }])));
    expect(written.names.join(' ')).toBe(
      'Class ArraySchema MockRouteSchema AB ABSchema Schema1st PageCafé Schema',
    );
    expect(compile(written.code).errors).toEqual([]);
  });

  it.each([
    '*/ run(); /*',
    '**// run()',
    '"; run(); "',
    '`${run()}`',
    'a\u2028run()\n\\',
    '@ts-expect-error',
  ])('keeps %j as text', (text) => {
    const property = { description: text, enum: [text] };
    const { code } = write({ [text]: { description: text, properties: { [text]: property } } });
    const { file, errors } = compile(code);
    expect(errors).toEqual([]);
    expect(file.statements.map((it) => it.kind)).toEqual([ts.SyntaxKind.TypeAliasDeclaration]);
  });
});
