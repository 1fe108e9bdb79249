/** @jest-environment node */
import '@angular/compiler';
import { HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { concatMap, NEVER, startWith } from 'rxjs';
import { MockRoutes, provideMockRouter, reply, sequence, stream } from '../public-api';

// Jest's CommonJS transform would hand Angular this module in place of its default export.
jest.mock(
  '../../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
  () =>
    jest.requireActual(
      '../../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
    ).default,
);

const routes: MockRoutes = [
  {
    url: 'session',
    method: 'POST',
    handler: ({ cookies }) =>
      reply(204, null, { 'Set-Cookie': `user=${cookies['user'] ?? ''}ada` }),
  },
  {
    url: 'greeting',
    method: 'GET',
    handler: sequence(
      ({ cookies }) => `Hello ${cookies['user']}`,
      () => 'A second render saw the first',
    ),
  },
];

@Component({ selector: 'app-root', template: '<p>{{ greeting() }}</p>' })
class App {
  private http = inject(HttpClient);
  greeting = toSignal(
    this.http.post('api/session', null).pipe(concatMap(() => this.http.get('api/greeting'))),
  );
}

function render(own: MockRoutes = []) {
  jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  jest.spyOn(console, 'log').mockImplementation(() => undefined);
  const providers = [
    provideMockRouter({ prefix: 'api', routes: [own, routes], delay: 20 }),
    provideHttpClient(withFetch()),
    provideClientHydration(),
    provideServerRendering(),
  ];
  return renderApplication((context) => bootstrapApplication(App, { providers }, context), {
    document: '<base href="/shop/"><app-root></app-root>',
    url: 'http://localhost/shop/orders/1',
    allowedHosts: ['localhost'],
  });
}

describe('server rendering', () => {
  beforeAll(() => Object.assign(globalThis, { ngServerMode: true }));

  it('waits for the mock, and shares nothing between two renders', async () => {
    expect(typeof window).toBe('undefined');
    expect(await render()).toContain('<p>Hello ada</p>');
    expect(await render()).toContain('<p>Hello ada</p>');
  });

  it('keeps an answer that sets a cookie out of the page, as Angular does a real one', async () => {
    const handler = () => reply(200, 'private', { 'Set-Cookie': 'a=1' });
    const html = await render([{ url: 'greeting', method: 'GET', priority: 1, handler }]);
    expect(html.match(/private/g)).toEqual(['private']);
    expect(html).toContain('<p>private</p>');
  });

  it('ends an endless stream, and renders what has come', async () => {
    const handler = () => stream(NEVER.pipe(startWith('"so far"')));
    expect(await render([{ url: 'greeting', method: 'GET', priority: 1, handler }])).toContain(
      '<p>so far</p>',
    );
    expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('is ended early'));
  });

  it('logs one line for each answer', async () => {
    await render();
    expect(console.log).toHaveBeenCalledWith(
      '[mock-router] GET http://localhost/shop/api/greeting → 200',
    );
    expect(console.log).not.toHaveBeenCalledWith('Route', expect.anything());
  });

  it("hands the mock's answer to the browser, also where the mocks are provided first", async () => {
    expect(await render()).toMatch(/<script id="ng-state".*Hello ada/);
  });
});
