import {
  HttpClient,
  HttpRequest,
  provideHttpClient,
  withFetch,
  withRequestsMadeViaParent,
} from '@angular/common/http';
import { createEnvironmentInjector, EnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { lastValueFrom } from 'rxjs';
import { networkError, provideMockRouter } from '../public-api';
import { getRoute, setUp } from '../testing/set-up';

// The browser tests compare every answer with a server's. These check which ways a client gets.
describe('a mock fails in the ways of', () => {
  const mocks = provideMockRouter({
    routes: [getRoute('x', networkError)],
    delay: 0,
    logResponse: false,
  });
  const errorOf = (http: HttpClient) =>
    lastValueFrom(http.get('/x')).catch(({ error }) => error.constructor.name);
  const clientBelow = (...features: Parameters<typeof provideHttpClient>) =>
    createEnvironmentInjector(
      [provideHttpClient(...features)],
      TestBed.inject(EnvironmentInjector),
    ).get(HttpClient);

  it("the app's backend, also through a parent", async () => {
    TestBed.configureTestingModule({ providers: [provideHttpClient(withFetch()), mocks] });
    expect(await errorOf(TestBed.inject(HttpClient))).toBe('TypeError');
    expect(await errorOf(clientBelow(withRequestsMadeViaParent()))).toBe('TypeError');
  });

  it("a feature's own backend", async () => {
    TestBed.configureTestingModule({ providers: [provideHttpClient(), mocks] });
    expect(await errorOf(clientBelow(withFetch()))).toBe('TypeError');
    expect(await errorOf(TestBed.inject(HttpClient))).toBe('ProgressEvent');
  });
});

describe('under the testing backend, as under XHR,', () => {
  it('a mock gets a GET without its body, and a miss passes on with it', async () => {
    const { http, send, backend } = setUp({ routes: [getRoute('x', ({ body }) => ({ body }))] });
    expect((await send('GET', '/x', { body: { a: 1 } })).body).toEqual({ body: null });
    const miss = new HttpRequest('GET', '/elsewhere', { a: 1 }, {});
    http.request(miss).subscribe();
    expect(backend.expectOne('/elsewhere').request).toBe(miss);
  });

  it.each([
    ['山', 'TypeError'],
    ['a\r\nb', 'SyntaxError'],
  ])('the header value %j runs no handler', async (value, name) => {
    const handler = jest.fn();
    const { http, router } = setUp({ routes: [getRoute('x', handler)] });
    await expect(
      lastValueFrom(http.get('/x', { headers: { 'X-A': value } })),
    ).rejects.toMatchObject({ name });
    expect([handler.mock.calls, router.requests()[0].status]).toEqual([[], 0]);
  });
});
