import { MockLogEntry, MockRoutes, reply } from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

const stored = { tags: ['a'] };
const routes: MockRoutes = [
  { url: 'notes', method: 'POST', handler: () => reply(201, stored, { Location: '/notes/1' }) },
  { url: 'echo', method: 'POST', handler: ({ body }) => body },
  getRoute('n/:n', ({ pathParams }) => pathParams['n']),
];

describe('the log', () => {
  it('has a mocked request with its bodies as they were at the time', async () => {
    const { send, router } = setUp({ routes });
    const sent = { text: 'é' };
    const { body } = await send('POST', '/notes', {
      body: sent,
      params: { draft: true },
      headers: { 'X-Id': '7' },
    });
    sent.text = body.tags[0] = 'changed';
    expect(router.requests()).toMatchObject([
      {
        id: 1,
        method: 'POST',
        url: '/notes?draft=true',
        absoluteUrl: 'http://localhost/notes?draft=true',
        source: 'mock',
        state: 'done',
        status: 201,
        route: 'POST notes',
        variant: 'default',
        duration: expect.any(Number),
        requestHeaders: { 'x-id': '7', 'content-type': 'application/json' },
        requestBody: { text: 'é' },
        requestSize: 13,
        responseHeaders: { location: '/notes/1' },
        responseBody: { tags: ['a'] },
      },
    ]);
  });

  it('follows a real request from pending to its error, and explains the miss', async () => {
    listenTo('warn');
    const { get, router, backend } = setUp({ routes });
    const answer = get('/notes');
    expect(router.requests()).toMatchObject([
      { source: 'real', state: 'pending', status: null, route: null },
    ]);
    backend
      .expectOne('/notes')
      .flush({ why: 'no' }, { status: 405, statusText: 'Method Not Allowed' });
    (await answer).body.why = 'changed';
    expect(router.requests()).toMatchObject([
      {
        state: 'done',
        status: 405,
        responseBody: { why: 'no' },
        explanation: expect.stringContaining('another method'),
      },
    ]);
  });

  it('is complete by the time the app has its answer, and marks a cancellation', async () => {
    const { http, router } = setUp({ routes });
    http.get('/n/1').subscribe().unsubscribe();
    const seen = await new Promise((resolve) =>
      http.get('/n/2').subscribe(() => resolve(router.requests())),
    );
    expect(seen).toMatchObject([
      { state: 'cancelled', status: null },
      { state: 'done', status: 200 },
    ]);
  });

  it('keeps the last 1,000, oldest first', async () => {
    const { get, router } = setUp({ routes });
    await Promise.all(Array.from({ length: 2100 }, (_, i) => get(`/n/${i}`)));
    expect(router.requests().map(({ responseBody }) => Number(responseBody))).toEqual(
      Array.from({ length: 1000 }, (_, i) => 1100 + i),
    );
    router.clearRequests();
    await get('/n/0');
    expect(router.requests().map(({ id }) => id)).toEqual([2101]);
  });

  it('keeps the start of a large body, while a listener gets all of it', async () => {
    const { send, router } = setUp({ routes });
    const heard: MockLogEntry[] = [];
    const stop = router.onRequestEnd((entry) => heard.push(entry));
    const body = { text: 'x'.repeat(200_000) };
    await send('POST', '/echo', { body });
    stop();
    await send('POST', '/echo', { body: new ArrayBuffer(200_000), responseType: 'blob' });
    const start = JSON.stringify(body).slice(0, 100_000);
    const truncated = { request: true, response: true };
    expect(router.requests()).toMatchObject([
      { requestBody: start, responseBody: start, responseSize: 200_011, truncated },
      { requestBody: null, responseBody: null, requestSize: 200_000, truncated },
    ]);
    expect(heard).toMatchObject([{ requestBody: body, responseBody: body }]);
  });

  it('keeps the fields that a form had when it was sent', async () => {
    const { send, router } = setUp({ routes });
    const body = new FormData();
    body.set('name', 'ada');
    await send('POST', '/notes', { body });
    body.set('name', 'changed');
    expect([...(router.requests()[0].requestBody as FormData)]).toEqual([['name', 'ada']]);
  });
});

describe('the bodies in the log', () => {
  it('take at most 50 MB, and the oldest go first', async () => {
    const body = 'x'.repeat(100_000);
    const { send, router } = setUp({ routes: [{ url: 'x', method: 'POST', handler: () => body }] });
    for (let i = 0; i < 300; i++) await send('POST', '/x', { body, responseType: 'text' });
    const entries = router.requests();
    expect(entries.filter(({ responseBody }) => responseBody === body)).toHaveLength(250);
    expect(entries[49]).toMatchObject({
      status: 200,
      requestBody: null,
      responseBody: null,
      responseSize: 100_000,
      truncated: { request: true, response: true },
    });
    expect(entries[50].truncated).toEqual({ request: false, response: false });
  });
});
