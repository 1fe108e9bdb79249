import { reply } from 'ngx-mock-router';
import { getRoute, listenTo, setUp } from '../../../src/testing/set-up';
import { DriftOptions, findDrift } from '../public-api';

async function driftOf(mock: unknown, real: string, status = 200, options?: DriftOptions) {
  const { get, router, backend } = setUp({ routes: [getRoute('a', () => mock)] });
  await get('/a');
  const drift = findDrift(router, options);
  backend.expectOne('/a').flush(real, { status, statusText: 'Status' });
  return (await drift).map(({ kind, path }) => `${kind} ${path}`);
}

it.each([
  [{ a: 1, b: 'x' }, '{"b":"y","a":2}', []],
  [{ a: 1 }, '{"b":1}', ['extra $.a', 'missing $.b']],
  [{ a: { b: [{ c: 1 }] } }, '{"a":{"b":[{"c":"1"},{"c":"2"}]}}', ['type $.a.b[*].c']],
  [[{ a: 1 }], '[{"a":1},{"a":1,"b":2}]', ['missing $[*].b']],
  [[{ a: 1 }], '[]', []],
  [[{ a: 1 }], '{"items":[]}', ['type $']],
  [[{ a: 1 }], '[{"a":1},{"a":null}]', []],
  [[{ a: null }], '[{"a":1},{"a":null}]', []],
  [{ a: null }, '{"a":1}', ['type $.a']],
  [
    {},
    '{"a b":1,"__proto__":1,"toString":1}',
    ['missing $["a b"]', 'missing $.__proto__', 'missing $.toString'],
  ],
  [{ a: 1 }, '<!doctype html>', ['type $']],
])('compares %j with %s', async (mock, real, expected) => {
  expect(await driftOf(mock, real)).toEqual(expected);
});

it('reports only the status where one side failed', async () => {
  expect(await driftOf({ a: 1 }, '{"message":"no"}', 404)).toEqual(['status $']);
});

it('compares the bodies of two kinds of success', async () => {
  expect(await driftOf(reply(201, { a: 1 }), '{}')).toEqual(['status $', 'extra $.a']);
});

it('ignores a path and what is under it, but not a longer name', async () => {
  const options = { ignore: ['$.a'] };
  expect(await driftOf({ a: { b: 1 }, ab: 1 }, '{"a":{}}', 200, options)).toEqual(['extra $.ab']);
});

it('does not pass an answer that the log cut short', async () => {
  expect(await driftOf(['x'.repeat(200_000)], '["x"]')).toEqual(['unchecked $']);
});

it("sends only plain GETs that a default answered, with the app's headers", async () => {
  const routes = [{ url: ':name', method: 'ANY' as const, handler: () => 1 }];
  const { get, send, router, backend } = setUp({ routes });
  await send('POST', '/write', { body: {} });
  await send('DELETE', '/write');
  await get('/write?_method=DELETE');
  await get('/read', { headers: { authorization: 'a', 'x-http-method-override': 'DELETE' } });
  router.scenario('500');
  await get('/forced');

  const drift = findDrift(router);
  const sent = backend.expectOne(() => true);
  expect([sent.request.method, sent.request.url, sent.request.headers.keys()]).toEqual([
    'GET',
    '/read',
    ['authorization'],
  ]);
  sent.error(new ProgressEvent('error'));
  expect(await drift).toMatchObject([{ route: 'ANY :name', url: '/read', kind: 'unchecked' }]);
});

it('rejects where there is nothing to compare', async () => {
  await expect(findDrift(setUp({ routes: [] }).router)).rejects.toThrow('nothing to compare');
});

it('warns of an option that it does not know', async () => {
  const warnings = listenTo('warn');
  await driftOf({}, '{}', 200, { ignored: ['$.a'] } as never);
  expect(warnings()).toEqual([expect.stringContaining('"ignored" is unknown to findDrift()')]);
});

it('does not compare an answer that is still arriving', async () => {
  const { get, router } = setUp({ routes: [getRoute('a', () => [1])] });
  await get('/a');
  const requests = [{ ...router.requests()[0], state: 'pending' as const }];
  await expect(findDrift(router, { requests })).rejects.toThrow('nothing to compare');
});
