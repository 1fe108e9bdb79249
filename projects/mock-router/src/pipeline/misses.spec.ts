import { HttpRequest } from '@angular/common/http';
import { firstValueFrom } from 'rxjs';
import { collection, MockConfig } from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

const ok = () => 'ok';
const routes = [
  getRoute('users/:id', ok),
  getRoute('orders', ok),
  getRoute('reports', ok, { enabled: false }),
  getRoute('search', ok, { when: { query: { q: /./ } } }),
  getRoute('api/twice', ok),
  getRoute('Pallets(:key)', ok),
  getRoute('v:version/stock', ok),
  getRoute('exports/month-{n}.csv', ok),
  getRoute('https://maps.example.com/tiles/:z', ok),
];

function warningsFor(requests: string[], config: Partial<MockConfig> = { prefix: 'api' }) {
  const warnings = listenTo('warn');
  const { http, backend } = setUp({ routes, ...config });
  // One of the routes repeats the prefix, which start-up warns of.
  jest.mocked(console.warn).mockClear();
  for (const request of requests)
    http.request(...(request.split(' ') as [string, string])).subscribe();
  expect(backend.match(() => true)).toHaveLength(requests.length);
  return warnings();
}

describe('a miss', () => {
  it('goes to the backend at once, as the very same request', () => {
    const { http, backend } = setUp({ routes, delay: 1000 });
    const request = new HttpRequest('POST', '/elsewhere', { a: 1 });
    http.request(request).subscribe();
    expect(backend.expectOne('/elsewhere').request).toBe(request);
  });

  it('passes on with a body that JSON cannot hold', () => {
    const { http, backend } = setUp({ routes });
    const body: Record<string, unknown> = {};
    body['self'] = body;
    http.post('/elsewhere', body).subscribe();
    expect(backend.expectOne('/elsewhere').request.body).toBe(body);
  });

  it.each([
    ['GET /api/user/1', '"GET users/:id", has another path. Look for a typo.'],
    ['GET /api/oders', '"GET orders", has another path'],
    ['GET /api/Orders', '"GET orders", has another path'],
    ['GET /api/users', '"GET users/:id", has another path'],
    ['POST /api/orders', '"GET orders", has another method: it answers GET, not POST.'],
    ['GET /orders', '"GET orders", is under the prefix "api", which the request is missing.'],
    ['GET /apii/orders', '"GET orders", is under the prefix "api"'],
    ['GET /api/twice', '"GET api/twice", repeats the prefix "api".'],
    [
      'GET https://shop.example.com/api/orders',
      'Name https://shop.example.com in the prefix or in its url.',
    ],
    ['GET /api/tiles/3', '"GET https://maps.example.com/tiles/:z", is for another host.'],
    [
      'GET https://maps.example.com/tile/3',
      '"GET https://maps.example.com/tiles/:z", has another path',
    ],
    ['GET /api/search', '"GET search", has a "when" that failed: it needs query parameter q /./.'],
    ['GET /api/reports', '"GET reports", is off.'],
    [
      'GET /api/Pallets(7)',
      'has a colon that is plain text. For a parameter, write "Pallets({key})".',
    ],
    ['GET /api/v2/stock', 'For a parameter, write "v{version}/stock".'],
    ['GET /api/exports/month-3.json', '"GET exports/month-{n}.csv", has another path'],
    [
      'GET http://localhost:9966/clinic/api/orders',
      '"GET orders", would match with the prefix "clinic/api".',
    ],
    ['GET https://x.example/clinic/api/orders', 'the prefix "https://x.example/clinic/api".'],
    ['GET /rest/v2/users/1', 'would match with the prefix "rest/v2".'],
    ['GET /api/invoices', 'No route is near it'],
  ])('%s says why', (request, reason) => {
    const [warning, ...rest] = warningsFor([request]);
    expect(warning).toContain(`[mock-router] No route answers ${request}.`);
    expect(warning).toContain(reason);
    expect(rest).toEqual([]);
  });

  it('warns once for each method and path', () => {
    expect(
      warningsFor(['GET /api/a?x=1', 'GET /api/a?x=2', 'PUT /api/a', 'GET /api/b']),
    ).toHaveLength(3);
  });

  it('stays silent outside the prefix, and for assets and translations', () => {
    const urls = [
      '/version.json',
      '/assets/orders',
      '/assets/i18n/en.json',
      '/i18n/en.json',
      '/api/logo.svg',
      '/users/ada.png',
      'https://cdn.example.com/x',
      'blob:http://localhost/1',
      'data:,orders',
    ];
    expect(warningsFor(urls.map((url) => `GET ${url}`))).toEqual([]);
  });

  it('with no prefix, warns only where a route is near', () => {
    const warnings = warningsFor(
      ['GET /invoices', 'GET /assets/order.json', 'GET /order', 'GET /v1/orders'],
      {},
    );
    expect(warnings).toEqual([
      expect.stringContaining('GET /order.'),
      expect.stringContaining('missing prefix'),
    ]);
  });

  it("stays silent under unmatched: 'pass'", () => {
    expect(warningsFor(['GET /api/oders'], { prefix: 'api', unmatched: 'pass' })).toEqual([]);
  });

  it("fails with its explanation under unmatched: 'error', and lets an asset through", async () => {
    listenTo('warn');
    const { http, backend } = setUp({ routes, unmatched: 'error' });
    await expect(firstValueFrom(http.get('/oders'))).rejects.toMatchObject({
      status: 501,
      message: expect.stringContaining('"GET orders", has another path'),
    });
    await expect(firstValueFrom(http.get('/invoices'))).rejects.toMatchObject({ status: 501 });
    http.get('/assets/i18n/en.json').subscribe();
    expect(backend.match(() => true).map(({ request }) => request.url)).toEqual([
      '/assets/i18n/en.json',
    ]);
  });

  it('names the route with an id, where the method is that of an item', () => {
    const routes = [collection('heroes', [])];
    expect(warningsFor(['PUT /heroes'], { routes })).toEqual([
      expect.stringContaining('The nearest route, "PUT heroes/:id", has one more segment.'),
    ]);
  });

  it('suggests no other prefix once a route has matched, and stops no request over one', async () => {
    const warnings = listenTo('warn');
    const { get, backend } = setUp({ routes: [routes[1]], prefix: 'api', unmatched: 'error' });
    void get('/billing/orders');
    await get('/api/orders');
    void get('/shipping/orders');
    expect([backend.match(() => true).length, warnings().length]).toEqual([2, 1]);
  });

  it.each([
    ['DELETE', '/api/attachments/scan.png', 'api'],
    ['GET', '/api/attachments/scan.png', 'api'],
    ['DELETE', '/attachments/scan.png', ''],
    ['PUT', '/assets/i18n/en.json', ''],
  ])("stops %s %s under unmatched: 'error' and the prefix %j", async (method, url, prefix) => {
    listenTo('warn');
    const { send, backend } = setUp({ routes: [], prefix, unmatched: 'error' });
    expect((await send(method, url)).status).toBe(501);
    backend.verify();
  });

  it('finds a route that was added after the same miss', () => {
    listenTo('warn');
    const { http, router } = setUp({ routes, prefix: 'api' });
    http.get('/api/invoice').subscribe();
    router.add([getRoute('invoices', ok)]);
    http.get('/api/invoice').subscribe();
    expect(router.requests()[1].explanation).toContain('"GET invoices"');
  });
});
