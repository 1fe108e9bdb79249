import { collection, MockSnapshot, reply, withPersistence } from 'ngx-mock-router';
import { withDevtools } from 'ngx-mock-router/devtools';
import { getRoute, setUp } from '../src/testing/set-up';
import stored from './fixtures/stored.json';

const notes = collection<{ id: string; text: string; rank?: number }>('notes', ({ random }) =>
  ['a', 'b', 'c'].map((id) => ({ id, text: id, rank: Math.floor(random() * 1000) })),
);
const routes = [
  notes,
  getRoute('dice', (_, { random }) => random(), { variants: { loaded: () => 6 } }),
  getRoute('sign-in', () => reply(204, null, { 'Set-Cookie': ['s=1', 'r=2; Path=/auth'] })),
  getRoute('auth/cookies', ({ cookies }) => cookies),
];
const start = () => setUp({ routes, seed: 7 }, withPersistence(), withDevtools({ panel: false }));

beforeEach(() => {
  localStorage.clear();
  sessionStorage.clear();
});

describe('what release 0.1.0 stored', () => {
  it("opens from the browser's storage: rows, selections and cookies", async () => {
    Object.assign(localStorage, stored.localStorage);
    Object.assign(sessionStorage, stored.sessionStorage);
    document.cookie = `${stored.cookie}; path=/`;
    const { get } = start();
    expect((await get('/notes')).body).toEqual(stored.rows);
    expect((await get('/dice')).body).toBe(6);
    expect((await get('/auth/cookies')).body).toEqual({ s: '1', r: '2' });
  });

  it('opens from a snapshot', async () => {
    const { get, router } = start();
    router.restore(stored.snapshot as MockSnapshot);
    expect((await get('/notes')).body).toEqual(stored.rows);
    expect((await get('/dice')).body).toBe(6);
  });

  it('comes from the same seeded series', async () => {
    const { get, send } = start();
    expect([(await get('/dice')).body, (await get('/dice')).body]).toEqual(stored.rolls);
    expect((await send('POST', '/notes', { body: { text: 'new' } })).body).toEqual(stored.rows[2]);
  });
});
