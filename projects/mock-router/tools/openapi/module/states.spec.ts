import { TestBed } from '@angular/core/testing';
import { reply, withPersistence } from 'ngx-mock-router';
import { listenTo } from '../../../src/testing/set-up';
import { backendOf, library, list, object, op, serve } from './testing/serve-document';

const backend = library();
const [firstUser, secondUser] = backend.data.resources['users'].rows;
const credentials = { email: secondUser['email'], password: backend.plan.signIn?.password };
const bearer = (token: string) => ({ Authorization: `Bearer ${token}` });

afterEach(() => localStorage.clear());

describe('signing in to a generated backend', () => {
  it('takes the first user for a request without a token', async () => {
    expect((await serve(backend).body('me')).email).toBe(firstUser['email']);
  });

  it('knows a user by their token, and never sends a password', async () => {
    const { body, write } = serve(backend);
    const { accessToken, user } = (await write('POST', 'auth/login', credentials)).body;
    expect(Object.keys(user)).toEqual(['id', 'email', 'username']);
    expect(await body('me', bearer(accessToken))).toEqual(user);
    expect(user.email).toBe(credentials.email);
  });

  it("refuses a wrong password with the document's error", async () => {
    const wrong = await serve(backend).write('POST', 'auth/login', {
      ...credentials,
      password: 'not the one',
    });
    expect(wrong).toMatchObject({
      status: 401,
      body: { status: 401, detail: 'The email or the password is wrong.' },
    });
  });

  it('registers a login once, and changes its password', async () => {
    const { write } = serve(backend);
    const ada = { email: 'ada@example.com', username: 'ada', password: 'analytical' };
    const { accessToken } = (await write('POST', 'auth/register', ada)).body;
    expect((await write('POST', 'auth/register', ada)).status).toBe(409);
    await write('PUT', 'me/password', { newPassword: 'difference' }, bearer(accessToken));
    expect((await write('POST', 'auth/login', ada)).status).toBe(401);
    expect((await write('POST', 'auth/login', { ...ada, password: 'difference' })).status).toBe(
      200,
    );
  });

  it('refreshes and ends a session, which the scenario needs-token shows', async () => {
    const { get, write, router } = serve(backend);
    router.scenario('needs-token');
    const { refreshToken } = (await write('POST', 'auth/login', credentials)).body;
    const headers = bearer(
      (await write('POST', 'auth/refresh', { refreshToken })).body.accessToken,
    );
    expect((await write('POST', 'auth/refresh', { refreshToken })).status).toBe(401);
    expect([(await get('me')).status, (await get('me', { headers })).status]).toEqual([401, 200]);
    await write('POST', 'auth/logout', null, headers);
    expect((await get('me', { headers })).status).toBe(401);
  });
});

describe('the states of a generated backend', () => {
  it('has a variant for each response and named example', async () => {
    const { get, router } = serve(backend);
    router.select('getBook', '404');
    expect((await get('books/x')).status).toBe(404);
    router.select('getBook', 'withdrawn');
    expect((await get('books/x')).body).toEqual({ status: 404, detail: 'It was withdrawn.' });
  });

  it('empties every list', async () => {
    const { body, router } = serve(backend);
    router.scenario('empty');
    expect(await body('books')).toEqual({ items: [], meta: { total: 0, page: 0, next: null } });
    expect([await body('shelves'), await body('tags')]).toEqual([[], []]);
  });

  it('refuses only what is secured when signed out', async () => {
    const { get, router } = serve(backend);
    router.scenario('signed-out');
    expect([(await get('me')).status, (await get('books')).status]).toEqual([401, 200]);
  });

  it('makes the same rows awkward, within the schema', async () => {
    const { body, router } = serve(backend);
    router.scenario('awkward');
    const shelves: { id: number; name: string; note: unknown }[] = await body('shelves');
    expect(shelves.map(({ id }) => id).slice(0, 3)).toEqual([1, 2, 3]);
    expect(Math.max(...shelves.map(({ name }) => [...name].length))).toBe(40);
    expect(shelves.some(({ note }) => note === null)).toBe(true);
    expect(JSON.stringify(shelves)).toMatch(/[^\0-\u024f]/);
  });
});

describe('the contract of a generated backend', () => {
  it("refuses a request with the document's own error, and logs the fields", async () => {
    listenTo('warn');
    const { write, router } = serve(backend);
    const { status, body } = await write('POST', 'shelves/1/books', { pages: 'many' });
    expect(status).toBe(422);
    expect(body.errors).toEqual([
      { field: 'title', message: 'title is required' },
      { field: 'pages', message: 'pages must be of type integer, not string' },
    ]);
    expect(JSON.stringify(router.requests()[0].notes)).toContain('title is required');
  });

  it.each([
    ['GET', 'books?page=first'],
    ['GET', 'shelves/attic'],
  ])('refuses %s %s with 400', async (method, url) => {
    listenTo('warn');
    expect((await serve(backend).write(method, url)).status).toBe(400);
  });

  it('lets extra, read-only and null optional fields pass, and numbers as text', async () => {
    const sent = {
      title: 'Emma',
      pages: '12',
      tags: null,
      id: null,
      shelfName: 'x',
      colour: 'red',
    };
    const { status, body } = await serve(backend).write('POST', 'shelves/1/books', sent);
    expect(status).toBe(201);
    expect(body.data).toMatchObject({ pages: 12, tags: [] });
  });

  it('only warns when lenient', async () => {
    const warnings = listenTo('warn');
    const { write } = serve(library({ lenient: true, rows: 2 }));
    expect((await write('POST', 'shelves/1/books', { title: 'Emma' })).status).toBe(201);
    expect(warnings()).toEqual([expect.stringContaining('pages is required')]);
  });

  it('lets operation() win, with the declared status, and fall back', async () => {
    const warnings = listenTo('warn');
    const { write } = serve(backend, ({ operation }) => [
      operation('addBook', ({ parsedBody }: never, { generated }: { generated: () => unknown }) =>
        parsedBody['pages'] === 13 ? reply(503) : generated(),
      ),
    ]);
    expect((await write('POST', 'shelves/1/books', { title: 'Emma', pages: '13' })).status).toBe(
      503,
    );
    expect((await write('POST', 'shelves/1/books', { title: 'Emma', pages: 12 })).status).toBe(201);
    expect(warnings()).toEqual([]);
  });

  it.each([
    [
      'operation()',
      (api: { operation: (...args: unknown[]) => never }) => [
        api.operation('GET /settings', () => ({ loanDays: 'few' })),
      ],
    ],
    [
      'a plain route',
      () => [{ method: 'GET' as const, url: 'settings', handler: () => ({ loanDays: 'few' }) }],
    ],
  ])('warns of an answer of %s that breaks the schema', async (_, more) => {
    const warnings = listenTo('warn');
    expect(await serve(backend, more).body('settings')).toEqual({ loanDays: 'few' });
    expect(warnings()).toEqual([
      expect.stringContaining(
        'GET /settings gave an answer that breaks the document: loanDays must be',
      ),
    ]);
  });

  it('lets operation() choose the rows of a list, for the current user', async () => {
    const where = (book: Record<string, unknown>, _: unknown, { user }: { user: { id: string } }) =>
      book['creatorId'] === user.id;
    const { body } = serve(backend, ({ operation }) => [operation('listBooks', { where })]);
    const own = backend.data.resources['books'].rows.filter(
      (it) => it['creatorId'] === firstUser['id'],
    );
    expect(await body('books?size=1')).toMatchObject({
      items: [{ slug: own[0]['slug'] }],
      meta: { total: own.length },
    });
  });

  it('names the remedy for an unknown operation', () => {
    expect(() => serve(backend).operation('nope', {})).toThrow(
      'no operation "nope". Name one by its operationId',
    );
  });

  it('sets stored rows aside when the document no longer fits them', async () => {
    const warnings = listenTo('warn');
    const withSize = (size: string) => {
      const box = object({ id: 'integer', size });
      return backendOf(
        { '/boxes': { get: op(list(box)), post: op(box, object({ size })) } },
        {},
        { rows: 2 },
      );
    };
    await serve(withSize('string'), undefined, withPersistence()).write('POST', 'boxes', {
      size: 'huge',
    });
    TestBed.resetTestingModule();
    const unchanged = serve(withSize('string'), undefined, withPersistence());
    expect([(await unchanged.body('boxes')).length, warnings()]).toEqual([3, []]);
    TestBed.resetTestingModule();

    const { body, router } = serve(withSize('integer'), undefined, withPersistence());
    expect(await body('boxes')).toEqual([1, 2].map((id) => ({ id, size: expect.any(Number) })));
    expect(warnings().join()).toContain('size must be of type integer');
    const aside = router.collections().find(({ name }) => name === 'boxes (misfits)');
    expect(aside?.handle.data).toContainEqual(
      expect.objectContaining({ row: { id: 3, size: 'huge' } }),
    );
  });
});
