import { setUp } from '../src/testing/set-up';
import { routes as configRoutes } from './fixtures/config.generated';
import { routes as folderRoutes } from './fixtures/folder.generated';

describe('a module that release 0.1.0 generated from a folder', () => {
  const app = () => setUp({ prefix: 'api', routes: folderRoutes });

  it('answers its data files', async () => {
    const { get } = app();
    expect((await get('/api/users/7')).body).toEqual({ name: 'Ada' });
    expect((await get('/api/users/7.csv', { responseType: 'text' })).body).toBe('a,b\n');
    const logo = await get('/api/logo', { responseType: 'arraybuffer' });
    expect([...new Uint8Array(logo.body)]).toEqual([0x89, 0x50, 0x4e, 0x47, 0, 0xff]);
  });

  it('keeps its route ids and variant names', async () => {
    const { get, router } = app();
    expect((await get('/api/users')).body).toEqual([{ id: 1 }]);
    router.select('GET users', 'empty');
    expect((await get('/api/users')).body).toEqual([]);
    router.select('GET users', '503');
    expect((await get('/api/users')).status).toBe(503);
  });

  it('gives a code file the parameters of its path', async () => {
    const { status, body } = await app().send('POST', '/api/v2/3-4', { body: { n: 1 } });
    expect([status, body]).toEqual([201, { version: '2', x: '3', y: '4', body: { n: 1 } }]);
  });
});

describe('a module that release 0.1.0 generated from a config', () => {
  const app = () => setUp({ routes: configRoutes, seed: 7 });

  it('fills templates from the seeded series', async () => {
    const { body, headers } = await app().get('/parcels/A1');
    expect([body, headers.get('X-Parcel')]).toEqual([
      { code: 'A1', id: '9772dad4-4776-4d78-89f9-edec5e539aa1' },
      'A1',
    ]);
  });

  it('chooses a response by its condition', async () => {
    const { send } = app();
    const statusFor = async (user: string) =>
      (await send('POST', '/login', { body: { user } })).status;
    expect([await statusFor('ada'), await statusFor('lin')]).toEqual([200, 401]);
  });

  it('serves a collection', async () => {
    const { send } = app();
    expect((await send('POST', '/tags', { body: { name: 'x' } })).body).toEqual({
      id: 2,
      name: 'x',
    });
  });
});
