import {
  HttpClient,
  HttpInterceptorFn,
  HttpRequest,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { MockConfig, MockHandler, provideMockRouter } from '../public-api';
import { getRoute, setUp } from '../testing/set-up';

const proxy = { target: 'https://staging.example.com/base/', headers: { 'X-Key': 'k' } };
const app = (handler: MockHandler, config: Partial<MockConfig> = {}) =>
  setUp({
    prefix: 'api',
    unmatched: 'pass',
    routes: [
      getRoute('x', handler, { method: 'ANY' }),
      getRoute('https://maps.example.com/api/x', handler),
    ],
    ...config,
  });
const asItIs: MockHandler = (_, { forward }) => forward();
afterEach(() => jest.useRealTimers());

describe('forward()', () => {
  it("neither enters the mocks again nor repeats the app's interceptors", () => {
    const count: HttpInterceptorFn = (r, next) =>
      next(r.clone({ headers: r.headers.append('X-Seen', '1') }));
    const mocks = provideMockRouter({ routes: [getRoute('x', asItIs)], logResponse: false });
    TestBed.configureTestingModule({
      providers: [provideHttpClient(withInterceptors([count])), provideHttpClientTesting(), mocks],
    });
    TestBed.inject(HttpClient).get('/x').subscribe();
    expect(
      TestBed.inject(HttpTestingController).expectOne('/x').request.headers.getAll('X-Seen'),
    ).toEqual(['1']);
  });

  it('takes another url, method, headers and body', () => {
    const changes = { url: '/v2/x?b=2', method: 'PUT', headers: { 'X-New': 'n' }, body: { b: 2 } };
    const { send, backend } = app((_, { forward }) => forward(changes));
    void send('POST', '/api/x', { body: { a: 1 }, params: { a: 1 }, headers: { 'X-Old': 'o' } });
    const { method, body, headers } = backend.expectOne('/v2/x?b=2').request;
    expect([method, body, headers.keys()]).toEqual(['PUT', { b: 2 }, ['X-Old', 'X-New']]);
  });

  it('drops the body where it turns a write into a GET', () => {
    const { send, backend } = app((_, { forward }) => forward({ method: 'GET' }));
    void send('POST', '/api/x', { body: { a: 1 } });
    expect(backend.expectOne({ method: 'GET' }).request.body).toBeNull();
  });

  it('resolves whatever the status, so that the handler can change the answer', async () => {
    const { get, backend, router } = app(async (_, { forward }) => {
      const response = await forward<object>();
      return response.clone({ status: 200, body: { ...response.body, was: response.status } });
    });
    const answer = get('/api/x');
    backend
      .expectOne('/api/x')
      .flush(
        { a: 1 },
        { status: 404, statusText: 'Not Found', headers: { 'Content-Length': '7' } },
      );
    const { body, statusText, headers } = await answer;
    expect([body, statusText, headers.get('content-length')]).toEqual([
      { a: 1, was: 404 },
      'OK',
      '17',
    ]);
    expect(router.requests()).toMatchObject([{ source: 'mock', forwarded: true }]);
  });

  it('is cancelled with the request, and not sent after it', async () => {
    const { http, backend } = app(
      (_, { forward }) => [forward(), Promise.resolve().then(() => forward())][0],
    );
    http.get('/api/x').subscribe().unsubscribe();
    await Promise.resolve();
    expect(backend.match('/api/x').map(({ cancelled }) => cancelled)).toEqual([true]);
  });

  it('is on the service too, where it stays out of the log', async () => {
    const { router, backend } = app(() => 'mock', { proxy });
    const response = router.forward(new HttpRequest('GET', '/api/x'));
    backend.expectOne('https://staging.example.com/base/api/x').flush('real');
    expect([(await response).body, router.requests()]).toEqual(['real', []]);
  });
});

describe('the proxy', () => {
  const sent = (backend: HttpTestingController) =>
    backend
      .match(() => true)
      .map(({ request }) => `${request.urlWithParams} ${request.headers.get('X-Key')}`);

  it('takes misses, forwards and real variants, with method, query, headers and body', () => {
    const { send, get, backend, router } = app(asItIs, { proxy });
    void send('PATCH', '/api/a%20b?a=1', {
      params: { b: 2 },
      body: { c: 3 },
      headers: { 'X-App': 'a' },
    });
    const { request } = backend.expectOne('https://staging.example.com/base/api/a%20b?a=1&b=2');
    expect([request.method, request.body, request.headers.keys()]).toEqual([
      'PATCH',
      { c: 3 },
      ['X-App', 'X-Key'],
    ]);
    void get('/api/x');
    router.scenario('real');
    void get('/api/x');
    expect(sent(backend)).toEqual(Array(2).fill('https://staging.example.com/base/api/x k'));
    expect(router.requests()[2]).toMatchObject({
      source: 'real',
      variant: 'real',
      proxiedTo: 'https://staging.example.com/base/api/x',
    });
  });

  it('never takes a request outside the prefix or to a third party', () => {
    const { get, backend } = app(
      (_, { forward }) => forward({ url: 'https://cdn.example.com/api/y' }),
      { proxy },
    );
    ['/assets/a.json', '/apix', 'https://other.example.com/api/x', '/api/x'].forEach((url) =>
      get(url),
    );
    expect(sent(backend)).toEqual([
      '/assets/a.json null',
      '/apix null',
      'https://other.example.com/api/x null',
      'https://cdn.example.com/api/y null',
    ]);
  });

  it("leaves alone a third party's real variant, and with no prefix the assets", () => {
    const { get, backend, router } = app(asItIs, { proxy, prefix: undefined });
    router.scenario('real');
    ['https://maps.example.com/api/x', '/assets/i18n/en.json', '/y'].forEach((url) => get(url));
    expect(sent(backend)).toEqual([
      'https://maps.example.com/api/x null',
      '/assets/i18n/en.json null',
      'https://staging.example.com/base/y k',
    ]);
  });

  it.each([
    ['/v2/items', 'https://staging.example.com/base/v2/items k'],
    ['http://localhost/v2/items', 'https://staging.example.com/base/v2/items k'],
    ['http://127.0.0.1:4001/api/z', 'http://127.0.0.1:4001/api/z null'],
  ])('gets a forward to %s only if that names no other host', (url, expected) => {
    const { get, backend } = app((_, { forward }) => forward({ url }), { proxy });
    void get('/api/x');
    expect(sent(backend)).toEqual([expected]);
  });

  it('is retargeted and turned off at run time', () => {
    const { get, backend, router } = app(asItIs, { proxy });
    router.setProxy({ target: 'https://qa.example.com' });
    void get('/api/y');
    router.setProxy(null);
    void get('/api/y');
    expect(sent(backend)).toEqual(['https://qa.example.com/api/y null', '/api/y null']);
  });

  it('gives up after 30 seconds', () => {
    jest.useFakeTimers();
    const { get, backend, router } = app(asItIs, { proxy });
    void get('/api/y');
    jest.runAllTimers();
    expect(router.requests()).toMatchObject([{ status: 0, duration: 30_000 }]);
    expect(backend.expectOne(() => true).cancelled).toBe(true);
  });
});

describe('the reality ratio', () => {
  it.each([
    [0, 0, 0],
    [0.25, 35, 65],
    [1, 200, 200],
  ])('of %d sends its share of 200 requests', (realityRatio, least, most) => {
    const { get, backend } = app(() => 'mock', { realityRatio, seed: 1 });
    for (let i = 0; i < 200; i++) void get('/api/x');
    const { length } = backend.match('/api/x');
    expect([length >= least, length <= most]).toEqual([true, true]);
  });

  it('gives way to a variant picked by hand', async () => {
    const { get, router } = app(() => 'mock', { realityRatio: 1 });
    router.select('ANY x', 'default');
    expect((await get('/api/x')).body).toBe('mock');
  });
});
