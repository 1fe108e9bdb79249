import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { collection, hasMany, withPersistence } from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

const ROWS = [{ id: 1, farmId: 1 }];

function slowCows() {
  let arrive!: () => void;
  const rows = new Promise<typeof ROWS>((resolve) => (arrive = () => resolve(ROWS)));
  const load = jest.fn(() => rows);
  return { cows: collection('cows', load), arrive, load };
}

describe('rows that load', () => {
  afterEach(() => localStorage.clear());

  it('hold back the requests that need them, in order, and no others', async () => {
    const { cows, arrive } = slowCows();
    const farms = collection('farms', [{ id: 1 }], {
      relations: { cows: hasMany(() => cows, 'farmId') },
      include: ['cows'],
    });
    const count = getRoute('count', (_, context) => context.collection(cows).count());
    const { get, send } = setUp({
      routes: [farms, cows, count, collection('other', []), getRoute('ping', () => 1)],
    });
    const early = [
      get('/farms/1'),
      get('/count'),
      send('POST', '/cows', { body: {} }),
      get('/cows'),
    ];
    expect([(await get('/other')).body, (await get('/ping')).body]).toEqual([[], 1]);
    arrive();
    const [farm, counted, , list] = await Promise.all(early);
    expect([farm.body.cows, counted.status, list.body]).toEqual([ROWS, 200, [...ROWS, { id: 2 }]]);
  });

  it('may come from HttpClient, even from a mock', async () => {
    const cows = collection('cows', () => inject(HttpClient).get<typeof ROWS>('/seed'));
    const { get } = setUp({ routes: [cows, getRoute('seed', (_, { random }) => random && ROWS)] });
    expect((await get('/cows')).body).toEqual(ROWS);
  });

  it('are awaited through the handle, and are not loaded again by a reset', async () => {
    const { cows, arrive, load } = slowCows();
    const { router } = setUp({ routes: [cows] });
    const rows = router.collection(cows);
    expect(() => rows.data).toThrow('Await "ready" of its handle first');
    arrive();
    await rows.ready;
    rows.clear();
    router.reset();
    expect([rows.ready, rows.data, load.mock.calls.length]).toEqual([undefined, ROWS, 1]);
  });

  it('come to nothing once the app has ended', async () => {
    const errors = listenTo('error');
    const { cows, arrive } = slowCows();
    const { ready } = setUp({ routes: [cows] }, withPersistence()).router.collection(cows);
    await Promise.resolve();
    TestBed.resetTestingModule();
    arrive();
    await ready;
    expect(errors()).toEqual([]);
  });

  it('lose no stored or restored data meanwhile', async () => {
    const first = slowCows();
    first.arrive();
    await setUp({ routes: [first.cows] }, withPersistence()).send('DELETE', '/cows/1');
    TestBed.resetTestingModule();

    const { cows, arrive } = slowCows();
    const { get, router } = setUp({ routes: [cows] }, withPersistence());
    expect(router.snapshot().collections).toMatchObject({ cows: { rows: [] } });
    router.restore({ version: 1, collections: { cows: { key: 'id', rows: [{ id: 5 }] } } });
    arrive();
    expect((await get('/cows')).body).toEqual([{ id: 5 }]);
  });

  it.each([
    [() => Promise.reject(new Error('offline')), 'offline'],
    [async () => [{}], 'The "id" in rows[0]'],
  ])('give a 500 with the cause when they fail, and are tried again: %#', async (fail, cause) => {
    listenTo('error');
    const load = jest.fn().mockImplementationOnce(fail).mockResolvedValue(ROWS);
    const { get } = setUp({ routes: [collection('cows', load)] });
    expect(await get('/cows')).toMatchObject({
      status: 500,
      body: { message: expect.stringContaining(cause) },
    });
    expect((await get('/cows')).body).toEqual(ROWS);
  });
});
