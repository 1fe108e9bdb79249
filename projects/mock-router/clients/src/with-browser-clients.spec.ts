import { HttpClient, provideHttpClient } from '@angular/common/http';
import { PLATFORM_ID } from '@angular/core';
import { fakeAsync, TestBed, tick } from '@angular/core/testing';
import {
  type MockConfig,
  type MockHandler,
  MockRouter,
  provideMockRouter,
  reply,
  sse,
  stream,
} from 'ngx-mock-router';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { runInThisContext } from 'node:vm';
import { firstValueFrom, interval, map, Observable, take } from 'rxjs';
import { withBrowserClients } from './public-api';

function setUp(handler: MockHandler, config: Partial<MockConfig> = {}) {
  const routes = [{ url: 'x', method: 'ANY', handler } as const];
  TestBed.configureTestingModule({
    providers: [
      provideHttpClient(),
      provideMockRouter({ routes, logResponse: false, ...config }, withBrowserClients()),
    ],
  });
  return TestBed.inject(MockRouter);
}

function sendXhr(url: string, body?: XMLHttpRequestBodyInit) {
  const xhr = new XMLHttpRequest();
  xhr.open('POST', url);
  xhr.send(body);
  return xhr;
}

const ended = (xhr: XMLHttpRequest) => new Promise((resolve) => (xhr.onloadend = resolve));
const quietly = (method: 'warn' | 'error') => jest.spyOn(console, method).mockImplementation();

afterEach(() => {
  TestBed.resetTestingModule();
  jest.useRealTimers();
});

describe('under jsdom as it is', () => {
  it('answers an XMLHttpRequest after its delay, under fake timers', () => {
    jest.useFakeTimers();
    setUp(({ parsedBody }) => parsedBody);
    const xhr = sendXhr('/x', new URLSearchParams({ a: 'é' }));
    jest.advanceTimersByTime(99);
    expect(xhr.readyState).toBe(1);
    jest.advanceTimersByTime(1);
    expect([xhr.status, xhr.responseText]).toEqual([200, '{"a":"é"}']);
  });

  it('supplies an EventSource, which reconnects under fakeAsync and stops with the app', fakeAsync(() => {
    const router = setUp(({ headers }) => {
      const id = Number(headers.get('Last-Event-ID')) + 1;
      return sse(
        interval(10).pipe(
          take(1),
          map(() => ({ id, data: `é${id}` })),
        ),
      );
    });
    const source = new EventSource('/x');
    const seen: string[] = [];
    source.onmessage = ({ data }) => seen.push(data);
    tick(110 + 3000 + 110);
    expect([seen, source instanceof EventSource]).toEqual([['é1', 'é2'], true]);
    expect(source.readyState).toBe(EventSource.CONNECTING);
    TestBed.resetTestingModule();
    tick(10_000);
    expect([router.requests().length, typeof EventSource]).toEqual([2, 'undefined']);
  }));

  it('fails only the source whose handler is at fault, and says why', async () => {
    jest.useFakeTimers();
    const [warn, error] = [quietly('warn'), quietly('error')];
    const router = setUp(({ query: { fault } }) => {
      if (fault === 'throws') throw new Error('boom');
      if (fault === 'json') return { a: 1 };
      return sse(interval(10).pipe(map((data) => (fault ? (7 as never) : { data }))));
    });
    const sources = ['', 'throws', 'json', 'item'].map((f) => new EventSource(`/x?fault=${f}`));
    await jest.advanceTimersByTimeAsync(200);
    expect(sources.map(({ readyState }) => readyState)).toEqual([1, 2, 2, 0]);
    expect(error.mock.calls.join()).toContain('boom');
    expect(warn.mock.calls.join()).toContain('Return sse()');
    expect(router.requests()[3].notes).toEqual([expect.stringContaining('An item of sse()')]);
  });

  it('passes a miss on, forwards without fetch, and logs each once', async () => {
    const server = createServer(({ url }, response) =>
      response
        .writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': 'application/json' })
        .end(JSON.stringify({ url })),
    );
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const router = setUp(async (_, { forward }) => [(await forward()).body], { delay: 0 });
    await ended(sendXhr(`${base}/miss`));
    await ended(sendXhr(`${base}/x`));
    await firstValueFrom(TestBed.inject(HttpClient).get(`${base}/other`));
    server.close().closeAllConnections();
    expect(router.requests().map(({ source, responseBody }) => [source, responseBody])).toEqual([
      ['real', { url: '/miss' }],
      ['mock', [{ url: '/x' }]],
      ['real', { url: '/other' }],
    ]);
  });

  it('leaves a polyfill of fetch to reach the mocks by its XMLHttpRequest', async () => {
    const polyfill = (url: string) => ended(sendXhr(url));
    Object.assign(globalThis, { fetch: polyfill, Response: class {} });
    try {
      const router = setUp(() => 1, { delay: 0 });
      await fetch('/x', { signal: new AbortController().signal });
      expect([fetch, router.requests().map(({ status }) => status)]).toEqual([polyfill, [200]]);
    } finally {
      for (const name of ['fetch', 'Response']) Reflect.deleteProperty(globalThis, name);
    }
  });

  it.each([
    ['on the server', { provide: PLATFORM_ID, useValue: 'server' }, false],
    ['where the router is disabled', [], true],
  ])('patches nothing %s', (_, provider, disabled) => {
    const { send } = XMLHttpRequest.prototype;
    TestBed.configureTestingModule({ providers: [provider] });
    setUp(() => 1, { disabled });
    expect([XMLHttpRequest.prototype.send, typeof EventSource]).toEqual([send, 'undefined']);
  });
});

describe("with Node's fetch beside jsdom, as in Vitest", () => {
  const NAMES = ['Request', 'Response', 'Headers', 'ReadableStream'];
  const real = jest.fn();
  beforeEach(() => {
    real.mockReset().mockImplementation(async () => new Response('real'));
    for (const name of NAMES) Object.assign(globalThis, { [name]: runInThisContext(name) });
    globalThis.fetch = real;
  });
  afterAll(() => [...NAMES, 'fetch'].forEach((name) => Reflect.deleteProperty(globalThis, name)));

  it('streams under fake timers, and stops the source when the app cancels', async () => {
    jest.useFakeTimers();
    const stop = jest.fn();
    setUp(() => stream(new Observable<string>((to) => (to.next('a'), stop))));
    const fetched = fetch('/x');
    await jest.advanceTimersByTimeAsync(100);
    const reader = (await fetched).body?.getReader();
    expect([...((await reader?.read())?.value ?? [])]).toEqual([97]);
    await reader?.cancel();
    expect(stop).toHaveBeenCalledTimes(1);
  });

  it('hands a miss over as it was made, and back as it came', async () => {
    const [init, response] = [{ method: 'POST', body: 'a', own: 1 }, new Response('real')];
    real.mockResolvedValue(response);
    setUp(() => 1);
    expect(await fetch('/miss', init)).toBe(response);
    expect([real.mock.calls[0][0], real.mock.calls[0][1] === init]).toEqual(['/miss', true]);
    expect(await response.text()).toBe('real');
  });

  it('gives a handler JSON parsed, and a string in quotes only to who accepts nothing else', async () => {
    setUp(({ body }) => body.name, { delay: 0 });
    const ask = async (Accept: string) => {
      const headers = { 'Content-Type': 'application/json', Accept };
      return (await fetch('/x', { method: 'POST', headers, body: '{"name":"a"}' })).text();
    };
    expect([await ask('*/*'), await ask('application/json')]).toEqual(['a', '"a"']);
  });

  it('reads a body that is a stream', async () => {
    setUp(({ body }) => body, { delay: 0 });
    const { body } = new Response('[1]');
    const init = { method: 'PUT', body, duplex: 'half', headers: { 'Content-Type': 'a/b+json' } };
    expect(await (await fetch('/x', init)).json()).toEqual([1]);
  });

  it('heeds the credentials mode, both ways', async () => {
    const headers = { 'Set-Cookie': 'a=1' };
    setUp(({ cookies }) => reply(200, cookies, headers), { delay: 0 });
    const ask = async (url: string, credentials?: RequestCredentials) =>
      (await (await fetch(url, { credentials })).json()).a;
    const other = 'http://localhost:1/x';
    expect([await ask('/x', 'omit'), await ask('/x'), await ask('/x')]).toEqual([
      undefined,
      undefined,
      '1',
    ]);
    expect([await ask('/x', 'omit'), await ask(other), await ask(other, 'include')]).toEqual([
      undefined,
      undefined,
      '1',
    ]);
  });

  it('refuses a miss with a 501 where misses are errors', async () => {
    quietly('warn');
    setUp(() => 1, { unmatched: 'error' });
    const response = await fetch('/y');
    expect([response.status, await response.text()]).toEqual([
      501,
      expect.stringContaining('No route answers GET /y'),
    ]);
  });

  it('reaches the next app through a fetch that was kept in the last one', async () => {
    setUp(() => 'first', { delay: 0 });
    const kept = fetch;
    TestBed.resetTestingModule();
    expect([fetch, await (await kept('/x')).text()]).toEqual([real, 'real']);
    setUp(() => 'second', { delay: 0 });
    expect(await (await kept('/x')).text()).toBe('second');
  });

  it("leaves another library's wrapper in place, and logs a miss once through it", async () => {
    setUp(() => 1);
    const inner = fetch;
    const wrapper: typeof fetch = (globalThis.fetch = (...args) => inner(...args));
    TestBed.resetTestingModule();
    expect(fetch).toBe(wrapper);
    const router = setUp(() => 1);
    await fetch('/miss');
    expect([router.requests().length, real.mock.calls.length]).toEqual([1, 1]);
  });
});
