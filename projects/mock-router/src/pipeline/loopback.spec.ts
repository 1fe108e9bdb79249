import { HttpClient, HttpEventType, provideHttpClient } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { catchError, lastValueFrom, of, toArray } from 'rxjs';
import { MockConfig, MockHandler, MockRouter, provideMockRouter } from '../public-api';
import { getRoute } from '../testing/set-up';

const server = createServer((request, response) => {
  const { searchParams } = new URL(request.url ?? '', 'http://localhost');
  if (searchParams.has('hang')) return;
  if (searchParams.has('drop')) return void request.socket.destroy();
  response.writeHead(Number(searchParams.get('status') ?? 200), {
    'Access-Control-Allow-Origin': '*',
    'Content-Type': searchParams.get('type') ?? 'application/json',
  });
  response.end(searchParams.get('body') ?? '"real"');
});
beforeAll(() => new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => server.close().closeAllConnections());

function app(handler: MockHandler, config: Partial<MockConfig>, timeoutMs?: number) {
  // jsdom reports a dropped connection on the console.
  jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const proxy = { target: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, timeoutMs };
  const mocks = provideMockRouter({
    routes: [getRoute('x', handler)],
    delay: 0,
    logResponse: false,
    proxy,
    ...config,
  });
  TestBed.configureTestingModule({ providers: [provideHttpClient(), mocks] });
  const http = TestBed.inject(HttpClient);
  const get = (query: string) =>
    lastValueFrom(
      http
        .get(`/x?${query}`)
        .pipe(catchError(({ status, error }) => of([status, error?.text ?? error]))),
    );
  return { http, get, router: TestBed.inject(MockRouter) };
}

describe('against a loopback server', () => {
  it.each([
    ['', 'real'],
    ['body={"a":1}', { a: 1 }],
    ['status=404', [404, 'real']],
    ['status=502&type=text/html&body=<p>', [502, '<p>']],
    ['body={bad', [200, '{bad']],
    ['drop', [0, expect.any(ProgressEvent)]],
  ])('a forwarded "%s" arrives as it is', async (query, expected) => {
    expect(await app((_, { forward }) => forward(), {}).get(query)).toEqual(expected);
  });

  it.each([
    ['', 'real', undefined],
    ['status=404', [404, 'real'], undefined],
    ['status=503', 'mock', '503'],
    ['drop', 'mock', 'network error'],
    ['hang', 'mock', 'timeout'],
  ])('at a ratio of 1, "%s" gives %j', async (query, expected, cause) => {
    const { get, router } = app(
      () => 'mock',
      { realityRatio: 1 },
      query === 'hang' ? 50 : undefined,
    );
    expect(await get(query)).toEqual(expected);
    expect(router.requests()).toMatchObject([
      {
        source: cause ? 'mock' : 'real',
        fallback: cause && `The real backend failed (${cause}), so the mock answered.`,
      },
    ]);
  });

  it('a page in place of JSON fails the app, and never reaches the handler as a body', async () => {
    const spread: MockHandler = async (_, { forward }) => ({ ...(await forward<object>()).body });
    expect(await app(spread, {}).get('type=text/html&body=<p>')).toEqual([200, '<p>']);
  });

  it('the app sees nothing of an answer that the mock replaces', async () => {
    const { http } = app(() => 'mock', { realityRatio: 1 });
    const events = await lastValueFrom(
      http.get('/x?status=503', { observe: 'events', reportProgress: true }).pipe(toArray()),
    );
    expect(events).toMatchObject([
      { type: HttpEventType.Sent },
      { status: 200 },
      { loaded: 6 },
      { body: 'mock' },
    ]);
  });
});
