import { expect, test } from '@playwright/test';
import { type Served, servePage } from '../support/serve-page';
import { backend, hungUp } from './backend';

let plain: Served;
let polyfilled: Served;
test.beforeAll(async () => {
  plain = await servePage('e2e/clients/app.ts', backend);
  polyfilled = await servePage('e2e/clients/app-with-polyfills.ts', backend);
});
test.afterAll(() => Promise.all([plain.close(), polyfilled.close()]));

test('each call is logged once, whoever makes it, and the dev server not at all', async ({
  page,
}) => {
  await page.goto(polyfilled.url);
  for (const backend of ['withFetch', 'withXhr'] as const) {
    const log = await page.evaluate(async (backend) => {
      const { start, seeXhr, seeEventSource, rxjs } = window.clients;
      const { app, http, router } = await start(
        { routes: [{ url: 'echo', method: 'GET', handler: (_, { forward }) => forward() }] },
        {
          backend,
          interceptors: [
            (request, next) => rxjs.timer(1).pipe(rxjs.switchMap(() => next(request))),
          ],
        },
      );
      await rxjs.firstValueFrom(http.get('object-200'));
      await rxjs.firstValueFrom(http.get('echo'));
      await (await fetch('echo?by=fetch')).text();
      await (await fetch('zero-200')).text();
      await seeXhr('text-404');
      await seeEventSource('events', 2);
      for (const url of ['/@vite/client', '/main.1.hot-update.json', 'data:,a']) await fetch(url);
      await seeXhr('/@ng/component?c=a');
      const entries = router.requests().map((e) => [e.url, e.source, e.state, e.responseBody]);
      app.destroy();
      return entries;
    }, backend);
    const echo = expect.objectContaining({ method: 'GET' });
    expect(log, backend).toEqual([
      ['object-200', 'real', 'done', { name: 'Zoë 😀', n: [1, null] }],
      ['echo', 'mock', 'done', echo],
      ['echo?by=fetch', 'mock', 'done', echo],
      ['zero-200', 'real', 'done', 0],
      ['text-404', 'real', 'done', 'héllo'],
      ['events', 'real', 'cancelled', null],
    ]);
  }
});

test('a real stream is not buffered, and ends when the app cancels it', async ({ page }) => {
  await page.goto(plain.url);
  const urls = ['real', 'forward'].flatMap((way) =>
    ['text/event-stream', 'text/plain'].map((type) => `/${way}/endless?type=${type}`),
  );
  const seen = await page.evaluate(async (urls) => {
    const { router } = await window.clients.start({
      routes: [{ url: 'forward/**', method: 'GET', handler: (_, { forward }) => forward() }],
    });
    const texts = [];
    for (const url of urls) {
      const reader = (await fetch(url)).body?.getReader();
      texts.push(new TextDecoder().decode((await reader?.read())?.value));
      await reader?.cancel();
    }
    return { texts, states: router.requests().map(({ state }) => state) };
  }, urls);
  expect(seen).toEqual({
    texts: urls.map(() => 'data: 1\n\n'),
    states: urls.map(() => 'cancelled'),
  });
  await expect.poll(() => hungUp).toEqual(expect.arrayContaining(urls));
});

test('the mock takes over from a failing backend, unseen by the caller', async ({ page }) => {
  await page.goto(plain.url);
  const seen = await page.evaluate(async () => {
    const { start, seeXhr } = window.clients;
    await start({
      realityRatio: 1,
      routes: [{ url: ':name', method: 'ANY', handler: () => 'mock' }],
    });
    const texts = [];
    for (const url of ['text-200', 'text-500', 'drop']) {
      const { text, events } = await seeXhr(url);
      texts.push([await (await fetch(url)).text(), text, events.length]);
    }
    return texts;
  });
  expect(seen).toEqual(['héllo', 'mock', 'mock'].map((text) => [text, text, 8]));
});

test('two apps share the globals, and the last one to go restores them', async ({ page }) => {
  await page.goto(plain.url);
  const seen = await page.evaluate(async () => {
    const { start, seeXhr } = window.clients;
    const { prototype } = XMLHttpRequest;
    const globals = () => [fetch, EventSource, prototype.open, prototype.send, prototype.abort];
    const before = globals();
    const [first, second] = [
      await start({ routes: [{ url: 'a', method: 'ANY', handler: () => 'first' }] }),
      await start({ routes: [{ url: 'b', method: 'ANY', handler: () => 'second' }] }),
    ];
    const ask = async (url: string) => [await (await fetch(url)).text(), (await seeXhr(url)).text];
    const together = [await ask('a'), await ask('b'), await ask('text-200')];
    const logs = [first, second].map(({ router }) => router.requests().map(({ url }) => url));
    first.app.destroy();
    const alone = [await ask('a'), await ask('b')];
    second.app.destroy();
    return { together, logs, alone, isRestored: globals().every((now, i) => now === before[i]) };
  });
  const twice = (...texts: string[]) => texts.map((text) => [text, text]);
  expect(seen).toEqual({
    together: twice('first', 'second', 'héllo'),
    logs: [twice('a').flat(), twice('b', 'text-200').flat()],
    alone: twice('', 'second'),
    isRestored: true,
  });
});

test('under zone.js, callbacks run in the zone, which endless streams leave stable', async ({
  page,
}) => {
  await page.goto(polyfilled.url);
  const seen = await page.evaluate(async () => {
    const { start, sse, rxjs, isInZone } = window.clients;
    const ticks = () => sse(rxjs.interval(20).pipe(rxjs.map((data) => ({ data }))));
    const { app, zone } = await start({
      delay: 5,
      routes: [{ url: 'ticks', method: 'GET', handler: ticks }],
    });
    const calls: ((heard: () => void) => unknown)[] = [
      (heard) => fetch('ticks').then(heard),
      (heard) => new EventSource('ticks').addEventListener('message', heard),
      (heard) => {
        const xhr = Object.assign(new XMLHttpRequest(), { onprogress: heard });
        xhr.open('GET', 'ticks');
        xhr.send();
      },
    ];
    const zones = await Promise.all(
      calls.map(
        (call) => new Promise((resolve) => zone.run(() => call(() => resolve(isInZone())))),
      ),
    );
    await rxjs.firstValueFrom(app.isStable.pipe(rxjs.filter(Boolean)));
    return zones;
  });
  expect(seen).toEqual([true, true, true]);
});

test("an open stream of HttpClient holds the app's stability just as a real one does", async ({
  page,
}) => {
  await page.goto(polyfilled.url);
  const seen = await page.evaluate(async () => {
    const { start, stream, rxjs } = window.clients;
    const handler = () => stream(rxjs.interval(5).pipe(rxjs.map(String)));
    const { app, http, zone } = await start({ routes: [{ url: 'ticks', method: 'GET', handler }] });
    const options = { observe: 'events', reportProgress: true, responseType: 'text' } as const;
    const whileOpen = [];
    for (const url of ['ticks', 'endless']) {
      const call = await new Promise<{ unsubscribe(): void }>((resolve) => {
        const own = zone.run(() =>
          http.get(url, options).subscribe((event) => 'loaded' in event && resolve(own)),
        );
      });
      whileOpen.push(await rxjs.firstValueFrom(app.isStable));
      zone.run(() => call.unsubscribe());
      await rxjs.firstValueFrom(app.isStable.pipe(rxjs.filter(Boolean)));
    }
    return whileOpen;
  });
  expect(seen).toEqual([false, false]);
});

test('a client that was made before the app is reached with the early polyfill', async ({
  page,
}) => {
  const statuses = [];
  for (const { url } of [plain, polyfilled]) {
    await page.goto(url);
    const status = await page.evaluate(async () => {
      const { start, earlyClient } = window.clients;
      await start({ prefix: 'api', routes: [{ url: 'user', method: 'GET', handler: () => ({}) }] });
      return (await earlyClient.GET('/user')).response.status;
    });
    statuses.push(status);
  }
  expect(statuses).toEqual([404, 200]);
});

test('axios, openapi-fetch and fetch-event-source share the rows of HttpClient', async ({
  page,
}) => {
  await page.goto(plain.url);
  const seen = await page.evaluate(async () => {
    const { start, collection, sse, rxjs, axios, createClient, fetchEventSource } = window.clients;
    const { http, router } = await start({
      prefix: 'api',
      delay: 100,
      routes: [
        collection<{ id: number; by: string }>('notes', []),
        { url: 'slow', method: 'GET', delay: 600_000, handler: () => [] },
        {
          url: 'chat',
          method: 'POST',
          handler: async function ({ body, headers }) {
            const id = headers.get('Last-Event-ID');
            function* events() {
              yield { id: 1, retry: 1, data: { body, id } };
              if (!id) throw new Error('lost');
            }
            return sse(events());
          },
        },
      ],
    });
    const uploads: unknown[] = [];
    await axios.post(
      '/api/notes',
      { by: 'xhr' },
      { onUploadProgress: ({ progress }) => uploads.push(progress) },
    );
    await axios.post('/api/notes', { by: 'fetch' }, { adapter: 'fetch' });
    type Paths = Record<'/notes', { post: { requestBody: { content: { 'a/json': object } } } }>;
    await createClient<Paths>({ baseUrl: '/api' }).POST('/notes', { body: { by: 'openapi' } });
    const rows = await rxjs.firstValueFrom(http.get<{ by: string }[]>('/api/notes'));

    const fail = (request: Promise<unknown>) => request.catch((e) => e.response?.status ?? e.code);
    const failures = [
      await fail(axios.get('/api/notes/99')),
      await fail(axios.get('/api/slow', { timeout: 10 })),
      await fail(axios.get('/api/slow', { signal: AbortSignal.timeout(10) })),
    ];
    const messages: unknown[] = [];
    await fetchEventSource('/api/chat', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: '{"ask":"why"}',
      onmessage: ({ data }) => messages.push(JSON.parse(data)),
    });
    router.scenario('offline');
    failures.push(await fail(axios.get('/api/notes')));
    return { by: rows.map(({ by }) => by), uploaded: uploads.at(-1), failures, messages };
  });
  expect(seen).toEqual({
    by: ['xhr', 'fetch', 'openapi'],
    uploaded: 1,
    failures: [404, 'ECONNABORTED', 'ERR_CANCELED', 'ERR_NETWORK'],
    messages: [null, '1'].map((id) => ({ body: { ask: 'why' }, id })),
  });
});
