import { GraphQLError, parse } from 'graphql';
import { type MockConfig, reply, sequence } from 'ngx-mock-router';
import { graphql, graphqlError, type MockGraphqlHandler } from 'ngx-mock-router/graphql';
import { interval, map, throwError } from 'rxjs';
import { listenTo, setUp } from '../../src/testing/set-up';

const GET_USER = 'query GetUser($id: ID = "7") { user(id: $id) { id } }';
const ADD_TODO = 'mutation AddTodo { addTodo { id } }';
const user = (id: string) => ({ data: { user: { id } } });
const TODO = { data: { addTodo: { id: 1 } } };

const routes = graphql('graphql', {
  GetUser: ({ variables }) => ({ user: { id: variables.id } }),
  AddTodo: { handler: () => TODO.data, variants: { full: () => graphqlError('The list is full') } },
});

function start(config: Partial<MockConfig> = {}) {
  const app = setUp({ routes, ...config });
  const post = (body: unknown, headers = {}) => app.send('POST', '/graphql', { body, headers });
  return { ...app, post, ask: async (body: unknown) => (await post(body)).body };
}

function answerOf(handler: MockGraphqlHandler) {
  return start({ routes: graphql('graphql', { GetUser: handler }) }).post({ query: GET_USER });
}

describe('an operation', () => {
  it('is a route of its own, by name', async () => {
    const { ask, router } = start();
    router.select('AddTodo', 'full');
    expect(await ask({ query: ADD_TODO })).toEqual({
      data: null,
      errors: [{ message: 'The list is full' }],
    });
    expect(await ask({ query: GET_USER, variables: { id: '1' } })).toEqual(user('1'));
    router.scenario('errors');
    expect(await ask({ query: GET_USER })).toMatchObject({ data: null, errors: [{}] });
    expect(router.requests().map(({ route }) => route)).toEqual(['AddTodo', 'GetUser', 'GetUser']);
  });

  it.each([
    ['with default variables', { query: GET_USER, variables: null }],
    ['among several', { query: `${ADD_TODO} ${GET_USER}`, operationName: 'GetUser' }],
    [
      'behind comments, strings and fragments',
      {
        query: `# query AddTodo\nfragment query on A { a(b: "} query X {", c: """ " """) } ${GET_USER}`,
      },
    ],
    ['by its name alone', { operationName: 'GetUser', documentId: 'x', variables: { id: '7' } }],
    ['in JSON text', JSON.stringify({ query: GET_USER })],
  ])('is found %s', async (_, body) => {
    expect(await start().ask(body)).toEqual(user('7'));
  });

  it('is found in a GET, and in application/graphql', async () => {
    const { get, post } = start();
    const params = { query: GET_USER, variables: '{"id":"2"}' };
    expect((await get('/graphql', { params })).body).toEqual(user('2'));
    expect((await post(GET_USER, { 'Content-Type': 'application/graphql' })).body).toEqual(
      user('7'),
    );
  });

  it('gets the files of an upload in its variables', async () => {
    const Upload: MockGraphqlHandler = ({ variables }) => ({ name: variables.files[0].name });
    const form = new FormData();
    form.set(
      'operations',
      JSON.stringify({ query: 'mutation Upload { name }', variables: { files: [null] } }),
    );
    form.set('map', '{"0":["variables.files.0", "__proto__.x"]}');
    form.set('0', new File([], 'a.txt'));
    const { ask } = start({ routes: graphql('graphql', { Upload }) });
    expect(await ask(form)).toEqual({ data: { name: 'a.txt' } });
    expect({}).not.toHaveProperty('x');
  });

  it('is remembered by its hash, in its own app', async () => {
    const { ask } = start();
    const extensions = { persistedQuery: { version: 1, sha256Hash: 'abc' } };
    expect(await ask({ extensions })).toMatchObject({
      errors: [{ message: 'PersistedQueryNotFound' }],
    });
    expect(await ask({ extensions, query: GET_USER })).toEqual(user('7'));
    expect(await ask({ extensions })).toEqual(user('7'));
  });

  it('takes a document, a when, and a sequence', async () => {
    const special = graphql('graphql', parse(GET_USER), {
      when: ({ variables }) => (variables as { id: string }).id === '0',
      handler: sequence(
        () => ({ user: null }),
        () => reply(503),
      ),
    });
    const { ask, post, router } = start({ routes: [special, routes] });
    const zero = { query: GET_USER, variables: { id: '0' } };
    expect(await ask(zero)).toEqual({ data: { user: null } });
    expect((await post(zero)).status).toBe(503);
    expect(await ask({ query: GET_USER })).toEqual(user('7'));
    const ids = ['GetUser', 'GraphQL graphql', 'WS graphql', 'GetUser #2', 'AddTodo'];
    expect(router.routes().map(({ id }) => id)).toEqual(ids);
  });
});

describe('what a handler gives', () => {
  const error = { message: 'No', path: ['user'], extensions: { code: 'FORBIDDEN' } };
  it.each<[string, MockGraphqlHandler, unknown]>([
    ['nothing', () => undefined, { data: null }],
    ['a promise', async () => user('1').data, user('1')],
    ['an Observable', () => interval(1).pipe(map((n) => user(`${n}`).data)), user('0')],
    [
      'partial data',
      () => graphqlError([error], { user: null }),
      { errors: [error], data: { user: null } },
    ],
    [
      'a rejected graphqlError()',
      () => Promise.reject(graphqlError(error)),
      { errors: [error], data: null },
    ],
    [
      'a GraphQLError',
      () => throwError(() => new GraphQLError('No', error)),
      { errors: [error], data: null },
    ],
  ])('may be %s', async (_, handler, body) => {
    const answer = await answerOf(handler);
    expect([answer.status, answer.body]).toEqual([200, body]);
  });

  it.each<[string, MockGraphqlHandler]>([
    ['Operation "GetUser" threw: Oops', () => Promise.reject(new Error('Oops'))],
    ['Use an object with the fields', () => [1]],
    ['The first argument of graphqlError()', () => graphqlError([])],
  ])('is an error that says: %s', async (message, handler) => {
    const errors = listenTo('error');
    expect((await answerOf(handler)).body.errors[0].message).toContain(message);
    expect(errors()).toHaveLength(1);
  });

  it('is warned of when it is wrapped in "data"', async () => {
    const warnings = listenTo('warn');
    await answerOf(() => user('1'));
    expect(warnings()).toEqual([expect.stringContaining('Return what goes inside "data"')]);
  });
});

describe('a batch', () => {
  it('gives each operation its variant, and passes the middleware once', async () => {
    listenTo('warn');
    const [pre, post] = [jest.fn(), jest.fn()];
    const { ask, router } = start({ middleware: [{ name: 'count', pre, post }] });
    router.select('AddTodo', '500');
    expect(await ask([{ query: GET_USER }, { query: ADD_TODO }, { query: '{' }, 5])).toMatchObject([
      user('7'),
      { errors: [{ message: 'Internal Server Error', extensions: { status: 500 } }] },
      { errors: [{ message: expect.stringContaining('Syntax Error') }] },
      { errors: [{ message: expect.stringContaining('no JSON object') }] },
    ]);
    expect([pre.mock.calls.length, post.mock.calls.length]).toEqual([1, 1]);
    expect(router.requests().slice(1, 3)).toMatchObject([
      { route: 'GetUser', status: 200 },
      { route: 'AddTodo', status: 500 },
    ]);
  });

  it('fails as a whole where one operation is offline', async () => {
    const { post, router } = start();
    router.select('AddTodo', 'offline');
    expect((await post([{ query: GET_USER }, { query: ADD_TODO }])).status).toBe(0);
  });

  it('sends the real backend what no mock answers', async () => {
    listenTo('warn');
    const { ask, backend } = start();
    const other = { query: 'query Other { a }' };
    const mixed = ask([other, { query: ADD_TODO }]);
    const alone = backend.expectOne('/graphql');
    expect(alone.request.body).toEqual(other);
    alone.flush({ data: { a: 1 } });
    expect(await mixed).toEqual([{ data: { a: 1 } }, TODO]);
    void ask([other, other]);
    expect(backend.expectOne('/graphql').request.body).toEqual([other, other]);
  });

  it('cancels its operations with it', () => {
    const { http, router } = start();
    http
      .post('/graphql', [{ query: GET_USER }])
      .subscribe()
      .unsubscribe();
    expect(router.requests().map(({ state }) => state)).toEqual(['cancelled', 'cancelled']);
  });
});

describe('a miss', () => {
  it('names the nearest operation, for each unknown one, and goes on', () => {
    const warnings = listenTo('warn');
    const { post, router, backend } = start();
    router.setEnabled('AddTodo', false);
    for (const query of ['query GetUsers { a }', 'query AddTodoItem { a }', '{ a }', ADD_TODO])
      void post({ query });
    expect(warnings().map((text) => text.split('/graphql. ')[1])).toEqual([
      'The operation "GetUsers" has no mock. The nearest is "GetUser".',
      'The operation "AddTodoItem" has no mock. The nearest is "AddTodo".',
      expect.stringContaining('anonymous'),
      expect.stringContaining('"AddTodo" is off'),
    ]);
    expect(backend.match('/graphql')).toHaveLength(4);
  });
});

describe('a malformed request', () => {
  it.each([
    [
      { query: 'query GetUser {\n  user(id: ) }' },
      'Syntax Error: Unexpected token near "user(id: ) }", in line 2.',
    ],
    [{ query: 'query GetUser { a' }, 'Unexpected end of the query'],
    [{ query: GET_USER + ADD_TODO }, 'several operations: GetUser, AddTodo'],
    [
      { query: ADD_TODO, operationName: 'GetUser' },
      'no operation named "GetUser". It has: AddTodo',
    ],
    [{ query: 'fragment A on B { c }' }, 'holds no operation'],
    [{ query: parse(GET_USER) }, 'Print the document'],
    [{ query: GET_USER, variables: '{' }, '"variables" are no JSON object'],
    [{}, 'no "query"'],
    [[], 'no JSON object'],
    [null, 'no JSON object'],
  ])('%#: is a 400 that says why', async (body, message) => {
    const warnings = listenTo('warn');
    expect(await start().post(body)).toMatchObject({
      status: 400,
      body: { errors: [{ message: expect.stringContaining(message) }] },
    });
    expect(warnings()).toEqual([expect.stringContaining(message)]);
  });

  it('is a 405 for a mutation in a GET', async () => {
    listenTo('warn');
    expect((await start().get('/graphql', { params: { query: ADD_TODO } })).status).toBe(405);
  });
});

it('refuses bad arguments', () => {
  const handler = () => ({});
  expect(() => graphql('g', { 'query A': handler })).toThrow('its name alone');
  expect(() => graphql('g', parse(GET_USER) as never)).toThrow('a handler as the third');
  expect(() => graphql('g', parse(GET_USER + ADD_TODO), handler)).toThrow('one operation');
  listenTo('warn');
  expect(() => start({ routes: graphql('g', { A: { user: 1 } as never }) })).toThrow(
    'handler of route "A"',
  );
});
