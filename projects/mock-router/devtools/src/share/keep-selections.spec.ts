import { PendingTasks, PLATFORM_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MockConfig } from 'ngx-mock-router';
import { getRoute, listenTo, setUp } from '../../../src/testing/set-up';
import { withDevtools } from '../public-api';
import { retargetProxy } from './retarget-proxy';
import { toShareLink } from './share-link';

const KEY = 'ngx-mock-router:selections';
const routes = [
  getRoute('orders', () => [1], { variants: { empty: () => [], 'größe 🙂': () => [2] } }),
  getRoute('dice', (_, { random }) => random()),
];

const storage = sessionStorage;

/** A browser leaves a page without destroying its app, so the storage stays as it was. */
function visit(url: string, config: Partial<MockConfig> = {}) {
  const stored = storage.getItem(KEY);
  TestBed.resetTestingModule();
  if (stored !== null) storage.setItem(KEY, stored);
  history.replaceState(null, '', url);
  return setUp({ routes, ...config }, withDevtools({ panel: false }));
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

async function reload(config?: Partial<MockConfig>) {
  await nextTask();
  return visit(location.href, config);
}

const linkOf = (state: unknown) =>
  `/?mock-state=1.${Buffer.from(JSON.stringify(state)).toString('base64url')}`;

beforeEach(() => sessionStorage.clear());

describe('a link', () => {
  it.each(['/?mock=empty', '/?a=1&mock=empty#top', '/#/list?mock=empty'])(
    'picks a scenario from %s',
    async (url) => {
      expect((await visit(url).get('/orders')).body).toEqual([]);
    },
  );

  it('of version 1 opens', () => {
    const { router } = visit(
      '/?mock-state=1.eyJzY2VuYXJpbyI6ImVtcHR5IiwiZGVsYXkiOlsxLDJdLCJzZWVkIjo3LCJyb3V0ZXMiOnsiR0VUIGRpY2UiOnsidmFyaWFudCI6IjUwMCIsImVuYWJsZWQiOmZhbHNlLCJkZWxheSI6M319fQ',
    );
    expect(router.snapshot().selections).toEqual({
      scenario: 'empty',
      delay: [1, 2],
      seed: 7,
      routes: { 'GET dice': { variant: '500', enabled: false, delay: 3 } },
    });
  });

  it('reproduces variants and random choices', async () => {
    const first = visit('/', { seed: 42 });
    first.router.select('GET orders', 'größe 🙂');
    const link = toShareLink(location.href, first.router.snapshot().selections ?? {});
    const roll = (await first.get('/dice')).body;
    sessionStorage.clear();
    const second = visit(link);
    expect((await second.get('/orders')).body).toEqual([2]);
    expect((await second.get('/dice')).body).toBe(roll);
  });

  it("is short where it can be, and keeps the app's own query and fragment", () => {
    expect(
      toShareLink('http://localhost/a?q=x%20y&mock-state=1.e30&flag#top', { scenario: 'a&b' }),
    ).toBe('http://localhost/a?q=x%20y&flag&mock=a%26b#top');
  });

  it('cannot set the proxy, cookies or rows', () => {
    const state = {
      scenario: 'empty',
      proxy: { target: 'http://localhost:1' },
      proxyTarget: 'http://localhost:1',
      cookie: 'admin',
      collections: { a: [] },
    };
    const { router } = visit(linkOf(state), { cookies: { admin: 'role=admin' } });
    expect(router.settings()).toEqual({ ...router.defaults, scenario: 'empty' });
    expect(document.cookie).toBe('');
  });

  it.each([
    [linkOf({ routes: { 'GET orders': { variant: 'gone' } } }), 'no variant "gone"'],
    [linkOf({ scenario: 'empty', delay: 'alert(1)' }), 'The link is ignored. The delay'],
    [linkOf(null), 'cut off or damaged'],
    ['/?mock-state=1.eyJzY2Vu', 'cut off or damaged'],
    ['/?mock-state=%', 'cut off or damaged'],
    ['/?mock-state=2.e30', 'version 2. Update'],
  ])('%s warns once and falls back', async (url, warning) => {
    const warnings = listenTo('warn');
    expect((await visit(url).get('/orders')).body).toEqual([1]);
    await reload();
    expect(warnings()).toEqual([expect.stringContaining(warning)]);
  });

  it.each([
    ['/?mock=gone', 'no scenario "gone" so far. There are: default, empty,'],
    [linkOf({ routes: { 'GET gone': { variant: '500' } } }), 'no route "GET gone"'],
  ])('%s may be lazy, so it is told once, and as no warning', async (url, text) => {
    const [warnings, infos] = [listenTo('warn'), listenTo('info')];
    expect((await visit(url).get('/orders')).body).toEqual([1]);
    await reload();
    await nextTask();
    expect([warnings(), infos()]).toEqual([[], [expect.stringContaining(text)]]);
  });

  it('to a lazy route says nothing where the route comes while the app starts', async () => {
    const [warnings, infos] = [listenTo('warn'), listenTo('info')];
    const link = linkOf({ scenario: 'late', routes: { 'GET lazy': { variant: '500' } } });
    const { router, get } = visit(link);
    const endNavigation = TestBed.inject(PendingTasks).add();
    await nextTask();
    router.add(getRoute('lazy', () => 1, { variants: { late: () => 2 } }));
    endNavigation();
    expect((await get('/lazy')).status).toBe(500);
    await nextTask();
    expect([warnings(), infos()]).toEqual([[], []]);
  });

  it('warns once when a lazy route comes without the variant', async () => {
    const warnings = listenTo('warn');
    const { router, get } = visit(linkOf({ routes: { 'GET lazy': { variant: 'gone' } } }));
    expect(warnings()).toEqual([]);
    router.add(getRoute('lazy', () => 1));
    expect([(await get('/lazy')).body, (await get('/lazy')).body]).toEqual([1, 1]);
    expect(warnings()).toEqual([expect.stringContaining('"GET lazy" has no variant "gone"')]);
  });
});

describe('a reload', () => {
  it('keeps a selection, also one made after a link', async () => {
    visit('/?mock=empty').router.select('GET orders', '500');
    expect((await (await reload()).get('/orders')).status).toBe(500);
  });

  it('leaves nothing of a destroyed app to the next test', async () => {
    visit('/').router.select('GET orders', '500');
    expect((await (await reload()).get('/orders')).status).toBe(500);
    TestBed.resetTestingModule();
    expect((await visit('/').get('/orders')).status).toBe(200);
  });

  it('reads a stored value of version 1', () => {
    sessionStorage.setItem(
      KEY,
      '{"version":1,"selections":{"scenario":"empty","routes":{"GET dice":{"delay":5}}},"proxyTarget":"http://localhost:3000","late":{"routes":[]}}',
    );
    const { router } = visit('/');
    expect(router.settings()).toMatchObject({
      scenario: 'empty',
      proxy: { target: 'http://localhost:3000' },
    });
    expect(router.routes()[1].delay).toBe(5);
  });

  it('keeps the selection of a lazy route, without a warning', async () => {
    const warnings = listenTo('warn');
    const lazy = getRoute('lazy', () => 1, { variants: { late: () => 2 } });
    const { router } = visit('/');
    router.add(lazy);
    router.scenario('late');
    router.select('GET lazy', '500');
    const next = await reload();
    next.router.add(lazy);
    expect((await next.get('/lazy')).status).toBe(500);
    expect(warnings()).toEqual([]);
  });

  it('warns of a variant that the code no longer has', async () => {
    const warnings = listenTo('warn');
    visit('/').router.select('GET orders', 'empty');
    const next = await reload({ routes: [getRoute('orders', () => [3])] });
    expect((await next.get('/orders')).body).toEqual([3]);
    expect(warnings()).toEqual([expect.stringContaining('no variant "empty"')]);
  });

  it('warns of a route that the code no longer has', async () => {
    const warnings = listenTo('warn');
    visit('/').router.select('GET dice', '500');
    await reload({ routes: [routes[0]] });
    await reload({ routes: [routes[0]] });
    expect(warnings()).toEqual([expect.stringContaining('no route "GET dice"')]);
  });

  it('follows a changed seed in the config, and stores nothing for the defaults', async () => {
    visit('/', { seed: 1 });
    expect((await reload({ seed: 2 })).router.settings().seed).toBe(2);
    expect(sessionStorage.getItem(KEY)).toBeNull();
  });

  it("neither stores the proxy's headers nor sends them to another origin", async () => {
    const proxy = { target: 'http://localhost:1', headers: { 'x-key': 'secret' } };
    retargetProxy(visit('/', { proxy }).router, 'http://localhost:2');
    const { router } = await reload({ proxy });
    expect(router.settings().proxy).toEqual({ target: 'http://localhost:2' });
    expect(sessionStorage.getItem(KEY)).not.toContain('secret');
    retargetProxy(router, 'http://localhost:1/v2');
    expect(router.settings().proxy?.headers).toEqual(proxy.headers);
  });

  it.each(['{', '[]', '{"version":2}', '{"version":1,"selections":5}'])(
    'starts clean from the stored value %s',
    async (text) => {
      listenTo('warn');
      sessionStorage.setItem(KEY, text);
      expect((await visit('/').get('/orders')).body).toEqual([1]);
    },
  );
});

it('works where the storage is blocked', async () => {
  jest.spyOn(window, 'sessionStorage', 'get').mockImplementation(() => {
    throw new Error('Access denied');
  });
  expect((await visit('/?mock=empty').get('/orders')).body).toEqual([]);
});

it('does nothing on the server', async () => {
  history.replaceState(null, '', '/?mock=empty');
  TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
  expect((await setUp({ routes }, withDevtools()).get('/orders')).body).toEqual([1]);
  expect(window.mockRouter).toBeUndefined();
  expect(document.querySelector('mock-router-devtools')).toBeNull();
});
