import { METHODS } from 'node:http';
import { logger, MockConfig, MockRoute, sequence, weighted } from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

const ok = () => 'ok';

describe('bad config is refused at start-up', () => {
  it.each([
    [{ handler: undefined }, 'The handler of route "GET user" is undefined. Use a function'],
    [{ handler: [1], name: 'me' }, 'The handler of route "me" is [1]. Use a function'],
    [{ method: 'GTE' }, 'The method of route "GTE user" is "GTE". Use an HTTP method'],
    [{ method: undefined }, 'is undefined. Use an HTTP method'],
    [{ url: undefined }, 'The url of route "GET undefined" is undefined. Use a string'],
    [{ delay: -1 }, 'The delay of route "GET user" is -1. Use milliseconds from 0 to 2147483647'],
    [{ delay: NaN }, 'The delay of route "GET user" is NaN.'],
    [{ delay: 2 ** 31 }, 'the "pending" variant'],
    [{ delay: '100' }, 'is "100". Use milliseconds'],
    [{ delay: [5, 1] }, 'is [5, 1].'],
    [
      { url: ':id/a/:id' },
      'route "GET :id/a/:id" is ":id/a/:id". Use another name for ":id", which is taken',
    ],
    [{ url: ':__proto__' }, 'Use another name'],
    [{ url: 'a/:id?' }, 'Use two routes, with and without the optional parameter'],
    [{ url: 'a/:id?/b' }, 'Use two routes'],
    [{ url: ':name.:ext' }, 'Use one plain ":name" in a segment'],
    [{ url: ':from-:to' }, 'Use one plain ":name"'],
    [{ url: ':id(\\d+)' }, 'Use one plain ":name"'],
    [{ url: ':path*' }, 'Use one plain ":name"'],
    [{ url: '**/a' }, 'Use "**" only at the end'],
    [{ url: 'a/*' }, 'in place of "*"'],
    [{ url: 'https://a:b/c' }, 'Use a valid host and port'],
    [{ priority: NaN }, 'The priority of route "GET user" is NaN'],
    [{ when: { header: {} } }, 'The "when" of route "GET user" is "header"'],
    [
      { when: { query: { page: 1 } } },
      'query parameter page in the "when" of route "GET user" is 1',
    ],
    [{ variants: { empty: [] } }, 'The handler of variant "empty" of route "GET user"'],
    [{ variants: { slow: { handler: ok, delay: -5 } } }, 'The delay of variant "slow" of route'],
  ])('a route with %p', (changes, message) => {
    expect(() => setUp({ routes: [getRoute('user', ok, changes as Partial<MockRoute>)] })).toThrow(
      message,
    );
  });

  it.each([
    [{ routes: undefined }, '"routes" is undefined'],
    [{ routes: [undefined] }, 'An entry of "routes" is undefined'],
    [{ delay: Infinity }, 'The delay of the config is Infinity'],
    [{ prefix: 'api/:version' }, '"prefix" is "api/:version". Use a plain path'],
    [{ unmatched: 'fail' }, 'Use "pass", "warn" or "error"'],
    [{ logResponse: true }, 'Use a function or false'],
    [{ realityRatio: 50 }, 'Use a number from 0 to 1'],
    [{ proxy: { target: 'localhost:3000' } }, 'Use a URL such as'],
    [{ proxy: { target: 'http://localhost', timeoutMs: 0 } }, 'Use milliseconds above 0'],
    [{ proxy: 'http://localhost' }, 'Use { target: '],
    [{ middleware: [logger] }, 'A middleware is "logger"'],
    [{ cookies: { admin: 'abc' } }, 'Cookie "admin" is "abc". Use "name=value"'],
    [{ seed: 0.5 }, 'Use a whole number'],
  ])('a config with %p', (changes, message) => {
    expect(() => setUp({ routes: [], ...changes } as MockConfig)).toThrow(message);
  });

  it('a feature that is given twice', () => {
    const feature = { name: 'withTea', start: ok };
    expect(() => setUp({ routes: [] }, feature, feature)).toThrow('withTea() is given twice');
  });

  it('a sequence() or weighted() with nothing to pick', () => {
    expect(() => sequence()).toThrow('one or more handler functions');
    expect(() => weighted([[0, ok]])).toThrow('one above');
    expect(() =>
      weighted([
        [-1, ok],
        [2, ok],
      ]),
    ).toThrow('no weight below 0');
  });
});

it("accepts each of Node's HTTP methods", () => {
  const routes = METHODS.map((method) => ({ url: 'x', method, handler: ok }) as MockRoute);
  expect(
    setUp({ routes })
      .router.routes()
      .map(({ method }) => method),
  ).toEqual(METHODS);
});

it.each([
  [{ prefx: 'api' }, 'The option "prefx" is unknown'],
  [{ prefix: '/api/' }, 'Routes such as "GET api/a" repeat the prefix "api"'],
])('warns once at start-up of %j', (config, message) => {
  const warnings = listenTo('warn');
  setUp({ routes: [getRoute('api/a', ok), getRoute('api/b', ok)], ...config });
  expect(warnings()).toEqual([expect.stringContaining(message)]);
});

describe('a route that can never be reached', () => {
  it.each<[MockRoute[], number]>([
    [[getRoute('u/:id', ok), getRoute('/u/:name/', ok)], 1],
    [[getRoute('u/me', ok), getRoute('**', ok, { priority: 1, method: 'ANY' })], 1],
    [[getRoute('u/**', ok), getRoute('u', ok, { priority: 1 })], 0],
    [[getRoute('u/:id', ok), getRoute('u/me', ok)], 0],
    [[getRoute('u', ok, { enabled: false }), getRoute('u', ok)], 0],
    [[getRoute('u?a=1', ok), getRoute('u', ok)], 0],
    [[getRoute('u', ok), getRoute('u', ok, { method: 'ANY' })], 0],
  ])('case %# gives the warnings it should', (routes, count) => {
    const warnings = listenTo('warn');
    setUp({ routes });
    expect(warnings()).toEqual(Array(count).fill(expect.stringContaining('can never be reached')));
  });
});
