import {
  createEnvironmentInjector,
  ENVIRONMENT_INITIALIZER,
  EnvironmentInjector,
  inject,
  PLATFORM_ID,
  Provider,
} from '@angular/core';
import { fakeAsync, TestBed, tick } from '@angular/core/testing';
import { seededRandom } from '../../encoding/random';
import {
  collection,
  MockConfig,
  MockRouter,
  provideMockRouter,
  withPersistence,
} from '../../public-api';
import { listenTo, setUp } from '../../testing/set-up';
import storageV1 from '../fixtures/storage-v1.json';

type Row = Record<string, unknown>;

const ROWS: Row[] = [
  { id: 1, status: 'open' },
  { id: 2, status: 'paid' },
];
const orders = collection('orders', ROWS);
const notes = collection<Row>('users/:userId/notes', []);
const stored = (): Record<string, string> => ({ ...localStorage });

/** A page load. Each has its own injector, and all share the storage. */
function openTab(config: Partial<MockConfig> = {}, options = {}, providers: Provider[] = []) {
  const setup = provideMockRouter(
    { routes: [orders], ...config },
    withPersistence({ key: 'shop', ...options }),
  );
  const parent = TestBed.inject(EnvironmentInjector);
  const injector = createEnvironmentInjector([providers, setup], parent);
  injectors.push(injector);
  return injector.get(MockRouter);
}
const openOrders = () => openTab().collection(orders);

function fillStorage() {
  return jest.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new DOMException('No room', 'QuotaExceededError');
  });
}

const injectors: EnvironmentInjector[] = [];
let warnings: () => string[];
beforeEach(() => (warnings = listenTo('warn')));
afterEach(() => {
  injectors.splice(0).forEach((injector) => injector.destroy());
  localStorage.clear();
  sessionStorage.clear();
});

describe('withPersistence()', () => {
  it('has the rows and the counter for the first request after a reload', async () => {
    const before = setUp({ routes: [orders] }, withPersistence());
    await before.send('POST', '/orders', { body: {} });
    await before.send('DELETE', '/orders/3');
    await before.send('DELETE', '/orders/1');
    await before.send('PATCH', '/orders/2', { body: { status: 'sent' } });
    TestBed.resetTestingModule();

    const { get, send } = setUp({ routes: [orders] }, withPersistence());
    expect((await get('/orders')).body).toEqual([{ id: 2, status: 'sent' }]);
    expect((await send('POST', '/orders', { body: {} })).body).toEqual({ id: 4 });
    expect(warnings()).toEqual([]);
  });

  it('has them for an initializer that runs before its own', () => {
    openOrders().insert({});
    const useValue = () => inject(MockRouter).collection(orders).insert({});
    openTab({}, {}, [{ provide: ENVIRONMENT_INITIALIZER, multi: true, useValue }]);
    expect(openOrders().data).toEqual([...ROWS, { id: 3 }, { id: 4 }]);
  });

  it('keeps an emptied collection empty, and a date a date', () => {
    openOrders().clear();
    expect(openOrders().data).toEqual([]);
    openOrders().insert({ at: new Date(5) });
    expect(openOrders().data).toEqual([{ id: 3, at: new Date(5) }]);
  });

  it('does not repeat a seeded id of a removed row after a reload', () => {
    const users = collection('users', [{ id: 'ann' }]);
    const open = () => openTab({ seed: 1 }).collection(users);
    const { id } = open().insert({});
    open().remove(id);
    expect(open().insert({}).id).not.toBe(id);
  });

  it('stores nothing before a write, and after the first only the row that changed', () => {
    const many = collection<Row>(
      'many',
      Array.from({ length: 2000 }, (_, id) => ({ id })),
    );
    const rows = openTab().collection(many);
    expect(stored()).toEqual({});
    rows.remove(0);
    const setItem = jest.spyOn(Storage.prototype, 'setItem');
    const key = jest.spyOn(Storage.prototype, 'key');
    rows.update(5, { seen: true });
    rows.remove(rows.insert({})['id'] as number);
    expect(setItem.mock.calls.join().length).toBeLessThan(600);
    expect(key).not.toHaveBeenCalled();
  });

  it('does not grow with rows that come and go', () => {
    const rows = openOrders();
    for (let i = 0; i < 20; i++) rows.remove(rows.insert({})['id'] as number);
    expect(Object.keys(stored())).toEqual(['shop::orders', 'shop', 'shop::orders::next']);
  });

  it('keeps apps with different keys apart, and can use sessionStorage', () => {
    openTab({}, { storage: 'session' }).collection(orders).remove(1);
    expect(stored()).toEqual({});
    openTab({}, { key: 'shop2' }).collection(orders).remove(2);
    expect(openOrders().data).toEqual(ROWS);
    openTab().reset();
    expect(openTab({}, { storage: 'session' }).collection(orders).data).toEqual([ROWS[1]]);
    expect(openTab({}, { key: 'shop2' }).collection(orders).data).toEqual([ROWS[0]]);
  });

  it.each<[string, Partial<MockConfig>, Provider[]]>([
    ['on the server', {}, [{ provide: PLATFORM_ID, useValue: 'server' }]],
    ['in a disabled router', { disabled: true }, []],
  ])('does not touch the storage %s', (_, config, providers) => {
    const storage = jest.spyOn(window, 'localStorage', 'get');
    const router = openTab(config, {}, providers);
    router.collection(orders).insert({});
    router.reset();
    expect(storage).not.toHaveBeenCalled();
  });

  it('keeps the data when the starting rows change, and says how to reset', () => {
    openOrders().remove(1);
    const edited = collection<Row>('orders', [{ id: 9 }]);
    const open = () => openTab({ routes: [edited] }).collection(edited);
    expect(open().data).toEqual([ROWS[1]]);
    expect(warnings()).toEqual([expect.stringMatching(/"orders" have changed.*reset\(\)/)]);
    open().reset();
    expect([open().data, warnings().length]).toEqual([[{ id: 9 }], 2]);
  });

  it('keeps its rows when the app clears the storage, and stores them with the next write', () => {
    const rows = openOrders();
    rows.insert({});
    localStorage.clear();
    rows.remove(1);
    expect(openOrders().data).toEqual([ROWS[1], { id: 3 }]);
  });

  it('keeps rows through a restore of selections, and selections through a load of rows', () => {
    const router = openTab();
    router.collection(orders).remove(1);
    router.restore({ version: 1, selections: { scenario: 'empty' } });
    openOrders().remove(2);
    expect([router.collection(orders).data, router.settings().scenario]).toEqual([[], 'empty']);
  });

  it('opens version 1 of the storage format', () => {
    Object.entries(storageV1).forEach(([key, item]) =>
      localStorage.setItem(key, JSON.stringify(item)),
    );
    const router = openTab();
    router.collection(orders).insert({});
    expect(router.collection(orders).data).toEqual([
      { id: 2, status: 'sent' },
      { id: 3, at: new Date('2026-01-02T00:00:00Z') },
      { id: 5 },
    ]);
    expect([router.collection(notes).data, warnings()]).toEqual([[], []]);
  });

  it.each([['shop'], [{ key: '' }], [{ storage: 'disk' }]])('refuses %p', (options) => {
    expect(() => withPersistence(options as object)).toThrow(/of withPersistence\(\) is .*Use/);
  });
});

describe('a stored collection that nothing has opened', () => {
  const NOTE = { id: 1, userId: 1 };
  beforeEach(() => openTab().collection(notes).insert(NOTE));

  it('is left alone by other writes, and is part of a snapshot', () => {
    openOrders().clear();
    expect(openTab().snapshot().collections?.[notes.name]).toMatchObject({ rows: [NOTE] });
  });

  it('is reset, and restored for after the next reload', () => {
    const snapshot = openTab().snapshot();
    openTab().reset();
    expect(openTab().collection(notes).data).toEqual([]);
    openTab().restore(snapshot);
    expect(openTab().collection(notes).data).toEqual([NOTE]);
  });

  it('is restored in memory when the storage is full', () => {
    const router = openTab();
    fillStorage();
    router.restore({ version: 1, collections: { [notes.name]: { key: 'id', rows: [{ id: 5 }] } } });
    expect(router.collection(notes).data).toEqual([{ id: 5 }]);
  });
});

describe('two tabs', () => {
  it('act as one backend through any run of writes', () => {
    const random = seededRandom(4);
    const pick = (count: number) => Math.floor(random() * count);
    const tabs = [openOrders(), openOrders()];
    const model = openTab({}, { key: 'model' }).collection(orders);
    for (let step = 0; step < 400; step++) {
      const id = pick(8);
      const writes: ((rows: typeof model) => unknown)[] = [
        (rows) => rows.insert({ step }),
        (rows) => rows.has(id) || rows.insert({ id }),
        (rows) => rows.update(id, { step }),
        (rows) => rows.remove(id),
        (rows) => (id ? rows.count() : rows.reset()),
        (rows) => (id ? rows.count() : rows.replaceAll(rows.data.slice(1))),
      ];
      const write = writes[pick(writes.length)];
      if (!pick(10)) tabs[pick(2)] = openOrders();
      expect(write(tabs[pick(2)])).toEqual(write(model));
      expect(tabs[pick(2)].data).toEqual(model.data);
    }
    expect(warnings()).toEqual([]);
  });

  it('keep both rows when they add the same id before they hear of each other', () => {
    const [a, b] = [openOrders(), openOrders()];
    const now = jest.spyOn(Date, 'now').mockReturnValue(1000);
    a.insert({ from: 'a' });
    const inFlight = stored();
    localStorage.clear();
    now.mockReturnValue(2000);
    b.insert({ from: 'b' });
    b.insert({ from: 'b again' });
    Object.assign(localStorage, inFlight);

    expect(b.data.slice(2)).toEqual([
      { id: 3, from: 'a' },
      { id: 5, from: 'b' },
      { id: 4, from: 'b again' },
    ]);
    expect([a.data, openOrders().data]).toEqual([b.data, b.data]);
    expect(warnings()).toEqual([expect.stringContaining('Both rows are kept')]);
  });

  it('update collections() on a storage event', fakeAsync(() => {
    const router = openTab();
    expect(router.collections()[0].count).toBe(2);
    openOrders().remove(1);
    window.dispatchEvent(new StorageEvent('storage', { key: 'shop::orders::=1' }));
    tick(50);
    expect(router.collections()[0].count).toBe(1);
  }));
});

describe('a storage that fails', () => {
  it('warns once when it is full, goes on in memory, and keeps what it had', () => {
    const router = openTab();
    const rows = router.collection(orders);
    rows.remove(1);
    const full = fillStorage();
    rows.insert({});
    router.collection(notes).insert({});
    full.mockRestore();
    expect(openOrders().data).toEqual([ROWS[1]]);
    openOrders().update(2, { status: 'elsewhere' });
    expect(rows.data).toEqual([ROWS[1], { id: 3 }]);
    expect(warnings()).toEqual([expect.stringContaining('localStorage is full or blocked')]);
  });

  it('is used again after a reset', () => {
    const rows = openOrders();
    const full = fillStorage();
    rows.insert({});
    full.mockRestore();
    rows.reset();
    rows.remove(1);
    expect(openOrders().data).toEqual([ROWS[1]]);
  });

  it('warns once when it is blocked', () => {
    const blocked = jest.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
      throw new DOMException('Denied', 'SecurityError');
    });
    const router = openTab();
    router.restore(router.snapshot());
    expect(router.collection(orders).insert({})).toEqual({ id: 3 });
    expect(warnings()).toEqual([expect.stringContaining('SecurityError')]);
    blocked.mockRestore();
  });
});

describe('stored data that cannot be read', () => {
  const base = (fields: object) =>
    JSON.stringify({ version: 1, epoch: '', key: 'id', rows: [], ...fields });

  it.each([
    ['shop', '{"version":2}', 'A newer ngx-mock-router'],
    ['shop', 'not json', 'JSON'],
    ['shop::orders', base({}).slice(0, -3), 'JSON'],
    ['shop::orders', '', 'JSON'],
    ['shop::orders', 'null', 'Its version is undefined'],
    ['shop::orders', base({ version: 2 }), 'A newer ngx-mock-router'],
    ['shop::orders', base({ rows: [{ id: 1 }, { id: 1 }] }), 'duplicate'],
    ['shop::orders', base({ key: 'sku' }), 'The key of its rows is "sku"'],
    [
      'shop::orders::=1',
      '{"version":1,"epoch":"","nextId":3}',
      'The rows that it changes are gone',
    ],
  ])('is set aside: %s = %s', (key, text, reason) => {
    localStorage.setItem(key, text);
    openOrders().insert({});
    expect(openOrders().data).toEqual([...ROWS, { id: 3 }]);
    openTab().reset();
    const aside = Object.entries(stored()).filter(([name]) => name.startsWith('shop:set-aside:'));
    expect(aside.map(([, value]) => value)).toEqual([text]);
    expect(warnings()).toEqual([expect.stringContaining(reason)]);
  });

  it('costs only the one change that is damaged', () => {
    openOrders().updateMany([1, 2], { status: 'sent' });
    localStorage.setItem('shop::orders::=1', '{');
    expect(openOrders().data).toEqual([ROWS[0], { id: 2, status: 'sent' }]);
  });

  it('stays where it is when there is no room to move it', () => {
    const text = 'x'.repeat(5_000_000 - 'shop::orders'.length);
    localStorage.setItem('shop::orders', text);
    const rows = openOrders();
    rows.clear();
    expect(rows.insert({})).toEqual({ id: 3 });
    expect(localStorage.getItem('shop::orders') === text).toBe(true);
  });
});
