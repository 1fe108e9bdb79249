/** @jest-environment node */
import { underPrefix } from './under-prefix';

function run(paths: string, prefix?: string) {
  const mocks = paths
    .split(' ')
    .map((path) => ({ method: 'GET', path, status: 200, extension: 'json', body: '1' }));
  return underPrefix({ mocks, skipped: [], notes: [] }, prefix);
}

describe('import --prefix', () => {
  it.each([
    ['api', '/clinic/api/owners /clinic/api/vets/{id} /clinic/oops', 'clinic/api'],
    ['https://a.example/api/', '/clinic/api/owners', 'clinic/api'],
    ['api/v1', '/shop/api/v1/a /shop/api/v1/b /old/api/v1/a', 'shop/api/v1'],
    ['api', '/api/ping /shop/api/a /shop/api/b', 'shop/api'],
    ['api', '/rest/v2/users /rest/v2/orders/{id}', 'rest/v2'],
    ['api', '/v2/users /v2/users/{id}', 'v2'],
    ['API', '/api/users /api/orders', 'api'],
    ['api', '/t/{tenant}/api/users /t/about', 't'],
  ])('%s names a better prefix for %s', (prefix, paths, better) => {
    const { skipped, notes } = run(paths, prefix);
    expect(skipped[0].reason).toContain(`use --prefix ${better},`);
    expect(notes).toEqual([expect.stringContaining(`use --prefix ${better},`)]);
    expect(run(paths, better).mocks.length).toBeGreaterThan(run(paths, prefix).mocks.length);
  });

  it.each(['/users /orders', '/users /users/{id}', '/users /users/me', '/'])(
    'says to leave it out for %s',
    (paths) => expect(run(paths, 'api').skipped[0].reason).toContain('leave out --prefix'),
  );

  it.each(['/api/a /api/b /shop/api/c', '/api/a /x/api/a /y/api/a', '/api/a /health /ready'])(
    'names none where no other takes more of %s',
    (paths) => {
      const { skipped, notes } = run(paths, 'api');
      expect([skipped[0].reason, notes]).toEqual(['it is not under --prefix', []]);
    },
  );

  it('is proposed where it was left out', () => {
    expect(run('/clinic/api/owners').notes[0]).toContain('import with --prefix clinic/api.');
    expect(run('/owners').notes).toEqual([]);
  });
});
