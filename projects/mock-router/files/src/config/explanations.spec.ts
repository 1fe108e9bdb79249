import { listenTo, setUp } from '../../../src/testing/set-up';
import { fromConfig } from './from-config';

afterEach(() => jest.restoreAllMocks());

const when = {
  headers: { 'X-Role': '^admin' },
  query_params: { page: 2 },
  body_contains: 'urgent',
  body_json_path: { '$.note': 'urgent', '$.user.id': 7 },
};
const passing = {
  headers: { 'X-Role': 'admin' },
  params: { page: 2 },
  body: { note: 'urgent', user: { id: 7 } },
};

describe.each([
  [{ headers: {} }, 'needs header X-Role /^admin/'],
  [{ params: { page: 1 } }, 'needs query parameter page "2"'],
  [{ body: {} }, 'needs body containing "urgent"'],
  [{ body: { note: 'urgent', user: { id: 8 } } }, 'needs body path $.user.id 7'],
])('a request that differs by %j', (change, needs) => {
  const send = (endpoint: object) => {
    const routes = fromConfig({ endpoints: [{ method: 'POST', path: '/it', ...endpoint }] });
    const app = setUp({ prefix: 'api', unmatched: 'error', routes });
    return app.send('POST', '/api/it', { ...passing, ...change });
  };

  it(`is told that the endpoint ${needs}`, async () => {
    const printed = [listenTo('warn'), listenTo('error')];
    await send({ request: when, response: {} });
    expect(printed.flatMap((lines) => lines()).join()).toContain(needs);
  });

  it(`is told that the response ${needs}`, async () => {
    expect((await send({ responses: [{ when }] })).body.message).toContain(`responses[0] ${needs}`);
  });
});

describe('an unknown key', () => {
  const stray = { changeOrigin: true };

  it.each([
    ['endpoints[0]', { response: {}, ...stray }],
    ['endpoints[0].request', { response: {}, request: stray }],
    ['endpoints[0].request', { data: [], request: stray }],
    ['endpoints[0].response', { response: stray }],
    ['endpoints[0].responses[0]', { responses: [stray] }],
    ['endpoints[0].responses[0].when', { responses: [{ when: stray }] }],
  ])('is refused in %s', (place, endpoint) => {
    expect(() => fromConfig({ endpoints: [{ path: '/it', ...endpoint }] })).toThrow(
      `${place} has the key "changeOrigin". It is unknown.`,
    );
  });

  it('gets a warning in "server", where only a port, a host and cors are expected', () => {
    const warnings = listenTo('warn');
    fromConfig({ server: { port: 1, host: 'localhost', cors: true, ...stray }, endpoints: [] });
    expect(warnings()).toEqual([expect.stringContaining('server.changeOrigin has no effect')]);
  });
});
