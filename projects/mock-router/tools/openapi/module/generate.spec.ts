import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { setUp } from '../../../src/testing/set-up';
import { generate, type Job } from '../../generate/generate';
import { scratch } from '../../generate/testing/scratch';
import { formatProblem } from '../../io/problem';
import { LIBRARY, list, object, op } from './testing/serve-document';

const library = readFileSync(LIBRARY, 'utf8');

function project(text: string = library, corrections?: object) {
  const folder = scratch({
    'openapi.yaml': text,
    ...(corrections && { 'api.corrections.json': JSON.stringify(corrections, null, 1) }),
  });
  const job: Job = {
    source: join(folder.source, 'openapi.yaml'),
    out: join(folder.source, 'api.generated.ts'),
    rows: 3,
  };
  const run = (changes: Partial<Job> = {}, check = false) => {
    const outcome = generate({ ...job, ...changes }, { check });
    return { ...outcome, problems: outcome.problems.map(formatProblem).join('\n') };
  };
  const start = () => {
    expect(run().problems).toBe('');
    const api = jest.requireActual(job.out);
    return { ...api, ...setUp({ routes: api.routes }) };
  };
  return { ...folder, job, run, start };
}

describe('generate openapi.yaml', () => {
  it('writes a module whose rows load on first use, and sums up what it inferred', async () => {
    const { run, start } = project();
    const { get, router, collections, send } = start();
    expect(router.collections()).toEqual([]);
    expect((await get('api/shelves')).body).toHaveLength(3);
    expect(router.collection(collections.books).count()).toBe(3);

    const summary = run().summary.join('\n');
    expect(summary).toMatch(
      /^Alive: 21 operations on 4 resources: shelves, books, settings, users\.\nStatic: 2 operations\./,
    );
    expect(summary).toContain('1, as the answer is not JSON: GET /books/{slug}/cover');
    const [, email, password] = /email "(.+)" and the password "(.+)"/.exec(summary) ?? [];
    expect((await send('POST', 'api/auth/login', { body: { email, password } })).status).toBe(200);
  });

  it('answers at once after ready()', async () => {
    const { ready, http, router } = project().start();
    router.setDelay(10);
    await ready();
    jest.useFakeTimers();
    const seen = jest.fn();
    http.get('api/shelves').subscribe(seen);
    jest.runAllTimers();
    jest.useRealTimers();
    expect(seen).toHaveBeenCalledTimes(1);
  });

  it('finds an outdated module with --check, and watches the corrections', () => {
    const { run, job } = project();
    expect(run().dependencies).toContain(job.out.replace('generated.ts', 'corrections.json'));
    expect(run({}, true).problems).toBe('');
    expect(run({ seed: 2 }, true).problems).toContain('out of date');
  });

  it('explains a prefix that no path has, and an option for another kind of source', () => {
    const { run, root } = project();
    expect(run({ prefix: 'v2' }).problems).toContain(
      'No path is under the prefix "v2". They look like "/api/auth/login"',
    );
    expect(run({ source: root }).problems).toContain('the option "rows" does not apply');
  });

  it('keeps text from the document as text', async () => {
    const text = '`${process.exit()}` */ \\ \u2028 "; throw 1; //';
    const row = object({
      id: 'integer',
      [text]: { type: 'string', enum: [text], description: text },
    });
    const paths = {
      '/a`b': { get: { ...op(list({ ...row, title: text })), operationId: text, summary: text } },
    };
    const { get, router } = project(JSON.stringify({ openapi: '3.1.0', paths })).start();
    expect((await get('a`b')).body[0]).toEqual({ id: 1, [text]: text });
    expect(router.routes()[0].name).toBe(text);
  });

  it('types operation(), so that a changed document breaks an outdated mock', () => {
    const { run, source, write } = project();
    const mock = join(source, 'mock.ts');
    writeFileSync(
      mock,
      `import { reply } from 'ngx-mock-router';
      import { collections, operation, type Shelf } from './api.generated';
      export const shelf: Shelf['name'] = 'Attic';
      operation('GET /settings', () => ({ loanDays: 3 }));
      operation('addBook', {
        handler: ({ pathParams, body }, { collection, generated }) =>
          body.pages > collection(collections.books).data[0].pages ? generated() : reply(422, { status: 422, detail: pathParams.shelfId }),
        variants: { slow: { delay: 5, handler: async () => reply(503) } },
      });
      // @ts-expect-error
      operation('GET /settings', () => ({ loanDays: 'few' }));
      // @ts-expect-error
      operation('removeBook', () => null);`,
    );
    const { options } = ts.parseJsonConfigFileContent(
      { extends: './tsconfig.json', files: [mock], include: [] },
      ts.sys,
      process.cwd(),
    );
    let program: ts.Program | undefined;
    const errors = () => {
      run();
      program = ts.createProgram([mock], { ...options, types: [] }, undefined, program);
      const own = program.getSourceFiles().filter(({ fileName }) => fileName.includes('/mocks/'));
      return own
        .flatMap((file) => program?.getSemanticDiagnostics(file) ?? [])
        .map((it) => ts.flattenDiagnosticMessageText(it.messageText, ' '));
    };
    expect(errors()).toEqual([]);
    write({ 'openapi.yaml': library.replaceAll(/\bpages\b/g, 'leaves') });
    expect(errors().join()).toContain("Property 'pages' does not exist");
  });
});

describe('a corrections file', () => {
  it('replaces rows, and makes up the fields that they leave out', async () => {
    const shelves = { rows: [{ id: 70, name: 'Attic' }, { name: 'Cellar' }] };
    const books = { rows: [{ title: 'Emma', shelfId: 70 }] };
    const { get } = project(library, { resources: { shelves, books, users: { rows: 1 } } }).start();
    expect((await get('api/shelves')).body).toMatchObject([
      { id: 70, name: 'Attic', books: [{ slug: 'emma', pages: expect.any(Number) }] },
      { id: expect.any(Number), name: 'Cellar', books: [] },
    ]);
  });

  it.each([
    [{ action: 'list' }, [{ id: 2, name: 'Arc' }]],
    [{ action: 'list', answerAt: 'data' }, { data: [{ id: 2, name: 'Arc' }] }],
  ])('puts %j in place of an assumed page', async (correction, expected) => {
    const paths = {
      '/lamps': { get: op({ type: 'object' }, undefined, { page: {}, size: {} }) },
      '/lamps/{id}': { get: op(object({ id: 'integer', name: 'string' })) },
    };
    const { get } = project(JSON.stringify({ openapi: '3.1.0', paths }), {
      resources: { lamps: { rows: [{ id: 1 }, { id: 2, name: 'Arc' }] } },
      operations: { 'GET /lamps': correction },
    }).start();
    expect((await get('lamps?page=2&size=1')).body).toEqual(expected);
  });

  it('changes a key, a field, an operation and the password', async () => {
    const { start, run } = project(library, {
      password: 'open sesame',
      resources: {
        shelves: {
          key: 'name',
          rows: [{ name: 'Attic', booksCount: 99 }],
          fields: { booksCount: null },
        },
      },
      operations: {
        listBooks: { list: { defaults: { page: 1, limit: 1 } } },
        'DELETE /books/{slug}': { action: 'static' },
        'GET /books/{slug}/statistics': { action: 'get', resource: 'books' },
      },
    });
    const { get, send, router, collections } = start();
    const { items, meta } = (await get('api/books')).body;
    expect([items.length, meta.page]).toEqual([1, 1]);
    expect(router.collection(collections.shelves).findById('Attic')).toMatchObject({
      booksCount: 99,
    });
    await send('DELETE', `api/books/${items[0].slug}`);
    expect((await get(`api/books/${items[0].slug}/statistics`)).body.title).toBe(items[0].title);
    expect(run().summary.join()).toContain('the password "open sesame"');
  });

  it('makes a list of what the document declares as one object', async () => {
    const get = op(object({ id: 'integer', name: 'string' }));
    const paths = { '/lamps': { get }, '/lamps/{id}': { get } };
    const operations = { 'GET /lamps': { action: 'list' } };
    const app = project(JSON.stringify({ openapi: '3.1.0', paths }), { operations }).start();
    expect((await app.get('lamps')).body).toEqual(
      [1, 2, 3].map((id) => ({ id, name: expect.any(String) })),
    );
  });

  it.each([
    [{ resource: {} }, /corrections\.json:2:2: .*Did you mean "resources"\?/],
    [
      { resources: { shelfs: {} } },
      /names no resource: "shelfs"\. (Did you mean|Use one of:.*) "?shelves/,
    ],
    [{ resources: { books: { key: 'isbn' } } }, /key names no field: "isbn"/],
    [{ resources: { shelves: { rows: [{ id: 1 }, { id: 1 }] } } }, /rows\[1\]\.id cannot be a key/],
    [
      { resources: { books: { fields: { shelf: { is: 'related', via: 'title' } } } } },
      /names no reference of "books"/,
    ],
    [{ operations: { listBooks: { action: 'lst' } } }, /action is "lst"\. Use one of: list/],
    [{ operations: { 'GET /book': {} } }, /Did you mean "GET \/books"\?/],
  ])('explains mistake %#', (corrections, message) => {
    expect(project(library, corrections).run().problems).toMatch(message);
  });
});
