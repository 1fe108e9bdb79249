import { TestBed } from '@angular/core/testing';
import { jwtCookie, reply } from '../public-api';
import { getRoute, setUp } from '../testing/set-up';

const cookies = { ada: 'user=ada; theme=dark; SameSite=Lax', admin: 'role=admin; HttpOnly' };
const set = ({ searchParams }: { searchParams: URLSearchParams }) =>
  reply(204, null, { 'Set-Cookie': searchParams.getAll('c') });
const routes = [
  getRoute('set', set),
  getRoute('https://other.example.com/set', set),
  getRoute('**', (request) => request.cookies),
];

function app() {
  const made = setUp({ routes, cookies });
  return {
    ...made,
    seen: async (url = '/x') => (await made.get(url)).body,
    set: (...c: string[]) => made.get('/set', { params: { c } }),
  };
}

describe('cookie presets', () => {
  it('are seen by the page and by handlers, one at a time', async () => {
    const { router, seen } = app();
    router.selectCookie('ada');
    expect([document.cookie, await seen()]).toEqual([
      'user=ada; theme=dark',
      { user: 'ada', theme: 'dark' },
    ]);
    router.selectCookie('admin');
    expect(document.cookie).toBe('role=admin');
    router.selectCookie(null);
    expect(await seen()).toEqual({});
  });

  it('end where a mock overwrites them, so that a snapshot gives back its own state', async () => {
    const { router, set, seen } = app();
    router.selectCookie('ada');
    await set('user=lin');
    expect(router.settings().cookie).toBeNull();
    router.restore(router.snapshot());
    expect(await seen()).toEqual({ user: 'lin', theme: 'dark' });
    router.selectCookie('admin');
    expect(await seen()).toEqual({ role: 'admin' });
  });

  it("may be '', which means no cookie", async () => {
    const { router, get } = setUp({ routes, cookies: { nobody: '', ...cookies } });
    expect(router.settings().cookie).toBeNull();
    router.selectCookie('ada');
    router.selectCookie('nobody');
    await get('/set?c=other%3D1');
    expect([router.settings().cookie, document.cookie]).toEqual(['nobody', 'other=1']);
  });

  it('know the one that a reload left on the page', () => {
    document.cookie = 'role=admin; path=/';
    const { router } = app();
    expect(router.settings().cookie).toBe('admin');
    router.selectCookie('ada');
    expect(document.cookie).toBe('user=ada; theme=dark');
  });

  it("go with their injector, and leave the page's own cookies", () => {
    document.cookie = 'own=1; path=/';
    app().router.selectCookie('ada');
    TestBed.resetTestingModule();
    expect(document.cookie).toBe('own=1');
    document.cookie = 'own=; path=/; max-age=0';
  });
});

describe("a mock's Set-Cookie", () => {
  it('takes effect, and is hidden from the response as a browser hides it', async () => {
    const { set, seen } = app();
    const { headers } = await set(
      'a=1=2; HttpOnly; Domain=example.com',
      'b=x%20y; Expires=Fri, 01 Jan 2100 00:00:00 GMT',
    );
    expect([headers.has('set-cookie'), await seen()]).toEqual([false, { a: '1=2', b: 'x y' }]);
    await set('a=; Max-Age=0', 'b=; Expires=Thu, 01 Jan 1970 00:00:00 GMT');
    expect(await seen()).toEqual({});
  });

  it('goes only to requests under its Path', async () => {
    const { set, seen } = app();
    await set('refresh=1; Path=/auth');
    expect([await seen('/auth/renew'), await seen('/authors'), document.cookie]).toEqual([
      { refresh: '1' },
      {},
      '',
    ]);
  });

  it.each([
    [['s=gone; Version=1; Path=/; Max-Age=0'], {}],
    [['s=2; Comment=x; other=3'], { s: '2' }],
    [['s=2; Max-Age=0x'], { s: '2' }],
    [['s=2; Path=/x/', 't=3; Path=/x'], { s: '1', t: '3' }],
    [['s=short; Path=/x', 's=root; Path=/'], { s: 'short' }],
    [['t=3; Path=/x; SameSite=None', '__Secure-u=4; Path=/x'], { s: '1' }],
  ])('reads %j as a browser does', async (headers, expected) => {
    const { set, seen } = app();
    await set('s=1', ...headers);
    expect(await seen()).toEqual(expected);
  });

  it("does not go from the page's path to another", async () => {
    history.replaceState(null, '', '/app/orders');
    const { set, seen } = app();
    await set('ui=1; Path=/app');
    expect([document.cookie, await seen('/api'), await seen('/app/x')]).toEqual([
      'ui=1',
      {},
      { ui: '1' },
    ]);
    TestBed.resetTestingModule();
    history.replaceState(null, '', '/');
  });

  it("is neither sent nor set under credentials: 'omit'", async () => {
    const { get, set, seen } = app();
    await set('a=1');
    await get('/set?c=b%3D2', { credentials: 'omit' });
    expect([(await get('/x', { credentials: 'omit' })).body, await seen()]).toEqual([
      {},
      { a: '1' },
    ]);
  });

  it('is not set by an answer that was still on its way when its app was destroyed', () => {
    jest.useFakeTimers();
    const { http, router } = setUp({ routes, delay: 100 });
    const next = jest.fn();
    http.get('/set?c=late%3D1').subscribe(next);
    TestBed.resetTestingModule();
    jest.runAllTimers();
    jest.useRealTimers();
    expect([document.cookie, next.mock.calls, router.requests()[0].state]).toEqual([
      '',
      [],
      'cancelled',
    ]);
  });

  describe('after a reload', () => {
    const KEY = 'ngx-mock-router:cookies';

    /** A browser leaves a page without destroying its app. */
    function reload(pageCookie: string) {
      const stored = localStorage.getItem(KEY) as string;
      TestBed.resetTestingModule();
      expect(localStorage.getItem(KEY)).toBeNull();
      localStorage.setItem(KEY, stored);
      document.cookie = pageCookie;
      return app();
    }

    it('still goes to its Path, and goes with a reset', async () => {
      await app().set('session=1', 'refresh=2; Path=/auth');
      const { seen, router } = reload('session=1; path=/');
      expect(await seen('/auth')).toEqual({ session: '1', refresh: '2' });
      router.reset();
      expect([await seen('/auth'), document.cookie]).toEqual([{}, '']);
    });

    it('stays through a reset where something else has replaced it', async () => {
      await app().set('session=1');
      reload('session=real; path=/').router.reset();
      expect(document.cookie).toBe('session=real');
      document.cookie = 'session=; path=/; max-age=0';
    });

    it.each([
      [
        '{"version":1,"cookies":[{"name":"a","value":"1","path":"/x","expires":null,"attributes":[["path","/x"]]}]}',
        { a: '1' },
      ],
      ['{"version":1,"cookies":[null]}', {}],
      ['{', {}],
    ])('reads %s', async (stored, expected) => {
      sessionStorage.setItem(KEY, stored);
      expect(await app().seen('/x')).toEqual(expected);
      sessionStorage.clear();
    });
  });

  it('from another site does not reach the page', async () => {
    await app().get('https://other.example.com/set?c=a%3D1');
    expect(document.cookie).toBe('');
  });
});

describe('jwtCookie()', () => {
  it('makes a decodable, plainly fake token, also of non-ASCII text', () => {
    const payload = { name: 'Zoë 山田 😀 ???>>>' };
    const [, header, body, signature] = /^session=([\w-]+)\.([\w-]+)\.(.+)$/.exec(
      jwtCookie('session', payload),
    ) as string[];
    const decode = (part: string) => JSON.parse(Buffer.from(part, 'base64url').toString());
    expect([decode(header), decode(body), signature]).toEqual([
      { alg: 'none', typ: 'JWT' },
      payload,
      'a-fake-signature',
    ]);
  });

  it('refuses a name that would be more than a name', () => {
    expect(() => jwtCookie('a; Path=/', {})).toThrow('a cookie name');
  });
});
