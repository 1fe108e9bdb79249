import { HttpParams } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import {
  collection,
  MockRouterFeature,
  MockSignInOptions,
  reply,
  signIn,
  withPersistence,
} from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

const ADA = { id: 1, email: 'ada@example.com', password: 'one', role: 'admin' };
const LIN = { id: 2, email: 'lin@example.com', password: 'two', role: 'clerk' };
const ALL = {
  signIn: 'login',
  signOut: 'DELETE login',
  refresh: 'refresh',
  register: 'users',
  me: 'me',
};

function serve(
  options: MockSignInOptions<typeof ADA> = { routes: ALL },
  ...features: MockRouterFeature[]
) {
  const users = collection('users', [ADA, LIN]);
  const session = signIn(users, options);
  const notes = collection('notes', [{ id: 1, userId: 1 }], {
    onCreate: { userId: (_, request) => session.require(request).id },
    view: (note, request) => ({ ...note, mine: note.userId === session.user(request)?.id }),
  });
  const secrets = session.guard([[collection('secrets', [])]], ({ role }) => role === 'admin');
  const app = setUp({ routes: [session, notes, secrets], seed: 1 }, ...features);
  const as = (token: string, method: string, url: string, body?: object) =>
    app.send(method, url, { body, headers: { Authorization: `Bearer ${token}` } });
  return {
    ...app,
    as,
    users,
    session,
    enter: async ({ email, password } = ADA) =>
      (await app.send('POST', '/login', { body: { email, password } })).body,
    statusOf: async (token: string) => (await as(token, 'GET', '/me')).status,
  };
}

const claimsOf = (token: string) =>
  JSON.parse(Buffer.from(token.split('.')[1], 'base64url').toString());

describe('signIn()', () => {
  afterEach(() => localStorage.clear());

  it('has three routes by default, and never sends the password', async () => {
    const { send, as } = serve({});
    const user = { id: 1, email: ADA.email, role: 'admin' };
    const { body } = await send('POST', '/auth/login', {
      body: { email: 'ADA@example.com', password: 'one' },
    });
    expect(body).toEqual({ token: expect.any(String), expiresIn: 86_400, user });
    expect((await as(body.token, 'GET', '/auth/me')).body).toEqual(user);
    expect((await as(body.token, 'POST', '/auth/logout')).status).toBe(204);
    expect((await as(body.token, 'GET', '/auth/me')).status).toBe(401);
  });

  it('gives a JWT that the app can decode, and refuses one that was edited', async () => {
    const { enter, statusOf } = serve({
      routes: ALL,
      expiresIn: 60,
      claims: ({ role }) => ({ role, name: 'Zoë' }),
    });
    const { token } = await enter(LIN);
    const claims = claimsOf(token);
    expect(claims).toMatchObject({ sub: '2', role: 'clerk', name: 'Zoë', exp: claims.iat + 60 });
    const edited = Buffer.from(JSON.stringify({ ...claims, role: 'admin' })).toString('base64url');
    for (const bad of [token.replace(token.split('.')[1], edited), 'a.b.c', '']) {
      expect(await statusOf(bad)).toBe(401);
    }
  });

  it.each([
    [{ email: ADA.email, password: 'two' }, 401],
    [{ email: 'eve@example.com', password: 'one' }, 401],
    [{ email: ADA.email }, 400],
    [{ email: ADA.email, password: ['one'] }, 400],
    [new HttpParams({ fromObject: { email: ADA.email, password: 'one' } }), 200],
  ])('answers the credentials %j with %i', async (body, status) => {
    expect((await serve().send('POST', '/login', { body })).status).toBe(status);
  });

  it('gives hooks the user, under any scheme', async () => {
    const { enter, send, get } = serve();
    const headers = { Authorization: `Token ${(await enter(LIN)).token}` };
    expect((await send('POST', '/notes', { body: {} })).status).toBe(401);
    expect((await send('POST', '/notes', { body: {}, headers })).body).toEqual({
      id: 2,
      userId: 2,
      mine: true,
    });
    expect((await get('/notes/2')).body.mine).toBe(false);
  });

  it('guards routes and their variants with 401 and 403', async () => {
    const { enter, as, get, router } = serve();
    router.scenario('empty');
    const refused = await get('/secrets');
    expect([refused.status, refused.headers.get('WWW-Authenticate')]).toEqual([401, 'Bearer']);
    expect((await as((await enter(LIN)).token, 'GET', '/secrets')).status).toBe(403);
    expect((await as((await enter(ADA)).token, 'GET', '/secrets')).status).toBe(200);
  });

  it('expires a token, and refreshes it once for each refresh token', async () => {
    const now = jest.spyOn(Date, 'now').mockReturnValue(1e12);
    const { enter, as, send, statusOf } = serve({
      routes: ALL,
      expiresIn: 60,
      refreshExpiresIn: 600,
    });
    const refresh = ({ refreshToken }: { refreshToken: string }) =>
      send('POST', '/refresh', { body: { refreshToken } });
    const first = await enter();
    now.mockReturnValue(1e12 + 60_000);
    expect((await as(first.token, 'GET', '/me')).body).toEqual({
      message: 'The session has expired.',
    });
    const second = (await refresh(first)).body;
    expect([await statusOf(second.token), (await refresh(first)).status]).toEqual([200, 401]);
    now.mockReturnValue(1e12 + 660_000);
    expect((await refresh(second)).status).toBe(401);
  });

  it('works with cookies alone', async () => {
    const { enter, get, send, router, session } = serve({ routes: ALL, cookie: 'sid' });
    await enter();
    router.collection(session).update(1, { expiresAt: '2000-01-01' });
    expect((await get('/me')).status).toBe(401);
    await send('POST', '/refresh');
    expect((await get('/me')).body.id).toBe(1);
    await send('DELETE', '/login');
    expect([document.cookie, router.collection(session).count()]).toEqual(['', 0]);
  });

  it('registers a user once', async () => {
    const { send, statusOf } = serve();
    const register = (email: string) => send('POST', '/users', { body: { email, password: 'x' } });
    const { status, body } = await register('eve@example.com');
    expect([status, body.user, await statusOf(body.token)]).toEqual([
      201,
      { id: 3, email: 'eve@example.com' },
      200,
    ]);
    expect((await register('Eve@example.com')).status).toBe(409);
  });

  it.each([[[]], [[withPersistence()]]])(
    'holds through a reload, until a reset: %#',
    async (features) => {
      const reload = () => (TestBed.resetTestingModule(), serve(undefined, ...features));
      const { token } = await serve(undefined, ...features).enter();
      const second = reload();
      expect(await second.statusOf(token)).toBe(200);
      second.router.reset();
      await second.enter();
      expect([await second.statusOf(token), await reload().statusOf(token)]).toEqual([401, 401]);
    },
  );

  it('opens the sessions that version 1 stored', async () => {
    const row = {
      id: 1,
      userId: 2,
      tokenId: 'a',
      expiresAt: '2000-01-01T00:00:00.000Z',
      refreshToken: 'r',
      refreshExpiresAt: '2999-01-01T00:00:00.000Z',
    };
    const item = { version: 1, epoch: '', key: 'id', nextId: 2, rows: [row] };
    localStorage.setItem('ngx-mock-router:sessions::sessions%20of%20users', JSON.stringify(item));
    expect(
      (await serve().send('POST', '/refresh', { body: { refresh_token: 'r' } })).body.user.id,
    ).toBe(2);
  });

  it('ends with its user', async () => {
    const { enter, statusOf, router, users, session } = serve();
    const { token } = await enter();
    router.collection(users).remove(1);
    expect([await statusOf(token), router.collection(session).count()]).toEqual([401, 0]);
  });

  it('takes a preset token, which can be expired like any other', async () => {
    const { statusOf, router, session } = serve();
    const token = session.tokenFor(LIN);
    expect(await statusOf(token)).toBe(200);
    router.collection(session).update(1, { expiresAt: '2000-01-01' });
    expect(await statusOf(token)).toBe(401);
  });

  it('takes the shapes of another API', async () => {
    const { send, get, router, session } = serve({
      routes: ALL,
      wrap: 'user',
      header: 'X-Auth',
      credentials: ({ name }) => [ADA, LIN].find(({ email }) => email.startsWith(`${name}@`)),
      respond: ({ token }) => reply(204, null, { 'X-Auth': token }),
      error: ({ message }) => reply(422, { errors: [message] }),
    });
    router.add(getRoute('mine', (request) => session.require(request).id));
    const answer = await send('POST', '/login', { body: { user: { name: 'lin' } } });
    const headers = { 'X-Auth': answer.headers.get('X-Auth')! };
    expect((await get('/me', { headers })).body.user.id).toBe(2);
    expect(await get('/mine')).toMatchObject({
      status: 422,
      body: { errors: ['Please sign in.'] },
    });
  });

  it('warns where no user has the field of a credential', async () => {
    const warnings = listenTo('warn');
    await serve({ routes: ALL, credentials: ['email', 'pin'] }).enter();
    expect(warnings()).toEqual([expect.stringContaining('"pin", so nobody can sign in')]);
  });

  it.each<[object, string]>([
    [{ routes: { login: 'a' } }, 'has no option "login". It has: signIn, signOut'],
    [{ expiresIn: '1h' }, '"expiresIn" of signIn() is "1h". Use a number of seconds'],
    [{ cookie: 'a b' }, 'Use a name without spaces'],
    [{ credentials: ['email'] }, 'Use two fields'],
  ])('refuses %j', (options, message) => {
    expect(() => signIn(collection('users', []), options)).toThrow(message);
  });
});
