import { HttpEvent, HttpEventType, HttpHeaderResponse, HttpHeaders } from '@angular/common/http';
import { ReadableStream as NodeStream } from 'node:stream/web';
import { interval, map, Observable, of, take } from 'rxjs';
import { MockHandler, sse, stream } from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** What the app has seen so far: each `partialText`, and then the end. */
async function follow(handler: MockHandler) {
  const app = setUp({ routes: [getRoute('x', handler)] });
  const seen: unknown[] = [];
  const options = { observe: 'events', reportProgress: true, responseType: 'text' } as const;
  const subscription = app.http.get('/x', options).subscribe({
    next: (event: HttpEvent<string> & { partialText?: string }) => {
      if (event.type === HttpEventType.DownloadProgress) seen.push(event.partialText);
      if (event.type === HttpEventType.Response) seen.push({ body: event.body });
    },
    error: ({ status }) => seen.push({ status }),
  });
  await jest.advanceTimersByTimeAsync(0);
  return { ...app, seen, subscription };
}

describe('stream()', () => {
  it("grows partialText at the source's pace", async () => {
    const { seen, router } = await follow(() => stream(interval(100).pipe(take(3), map(String))));
    jest.advanceTimersByTime(299);
    expect(seen).toEqual(['0', '01']);
    expect(router.requests()).toMatchObject([
      { state: 'pending', status: 200, responseBody: '01' },
    ]);
    jest.advanceTimersByTime(1);
    expect(seen).toEqual(['0', '01', '012', { body: '012' }]);
    expect(router.requests()).toMatchObject([
      { state: 'done', responseBody: '012', responseSize: 3 },
    ]);
  });

  it.each([
    ['bytes', [Uint8Array.of(97, 0xf0, 0x9f), Uint8Array.of(0x98, 0x80)]],
    ['text', ['a\ud83d', '\ude00']],
  ])('keeps a character whole that is split across chunks of %s', async (_, chunks) => {
    const { seen } = await follow(() => stream(chunks));
    expect(seen).toEqual(['a', 'a😀', { body: 'a😀' }]);
  });

  it('has a status and headers, no length, and a body that is read as asked', async () => {
    const init = { status: 201, headers: { 'Content-Type': 'application/json' } };
    const { get } = setUp({ routes: [getRoute('x', () => stream(of('{"a"', ':1}'), init))] });
    const { status, body, headers } = await get('/x');
    expect([status, body, headers.keys()]).toEqual([201, { a: 1 }, ['content-type']]);
  });

  it.each<[string, boolean, () => Observable<string> | AsyncIterable<string>]>([
    [
      'boom',
      false,
      async function* () {
        yield 'a';
        throw new Error('boom');
      },
    ],
    ['A chunk of stream() is 7', true, () => of('a', 7 as never)],
    ['trim is not a function', true, () => of('a', 7 as never).pipe(map((text) => text.trim()))],
  ])(
    'cuts the connection where the source fails: %s, printed: %s',
    async (cause, isBug, source) => {
      const errors = listenTo('error');
      const { seen, router } = await follow(() => stream(source()));
      expect(seen).toEqual(['a', { status: 0 }]);
      expect(router.requests()).toMatchObject([
        { status: 0, notes: [expect.stringContaining(cause)] },
      ]);
      expect(errors()).toEqual(isBug ? [expect.stringContaining(cause)] : []);
    },
  );

  it.each<[string, (stop: () => void) => Parameters<typeof stream>[0]]>([
    ['an Observable', (stop) => new Observable(() => stop)],
    ['a ReadableStream', (cancel) => new NodeStream({ cancel }) as never],
    [
      'a generator that never waits',
      function* (stop) {
        try {
          for (;;) yield 'x';
        } finally {
          stop();
        }
      },
    ],
  ])('stops %s when the app cancels', async (_, source) => {
    const stop = jest.fn();
    const { http, router } = setUp({ routes: [getRoute('x', () => stream(source(stop)))] });
    const subscription = http.get('/x').subscribe();
    for (let i = 0; i < 5; i++) await Promise.resolve();
    subscription.unsubscribe();
    await jest.advanceTimersByTimeAsync(0);
    expect([stop.mock.calls.length, router.requests()[0].state]).toEqual([1, 'cancelled']);
  });

  it('leaves the start of an endless body in the log, and counts the rest', async () => {
    const { router } = await follow(() => stream(interval(1).pipe(map(() => 'x'.repeat(30_000)))));
    jest.advanceTimersByTime(10);
    const [{ responseBody, responseSize, truncated }] = router.requests();
    expect([(responseBody as string).length, responseSize, truncated.response]).toEqual([
      100_000,
      300_000,
      true,
    ]);
  });

  it('refuses a source that is none, such as a generator function that was not called', async () => {
    const errors = listenTo('error');
    const { seen } = await follow(() =>
      stream(function* () {
        yield 'a';
      } as never),
    );
    expect([seen.at(-1), errors()[0]]).toEqual([
      { status: 500 },
      expect.stringContaining('The source of stream()'),
    ]);
  });

  it('is not what a plain Observable gives', async () => {
    expect((await follow(() => of('a', 'b'))).seen.at(-1)).toEqual({ body: 'a' });
  });
});

describe('sse()', () => {
  it('writes events, whose text cannot start another field', async () => {
    const events = [
      { data: 'a\nevent: b\r' },
      { data: { n: 1 }, event: 'tick', id: 7, retry: 50 },
      { retry: 9 },
    ];
    const { get } = setUp({ routes: [getRoute('x', () => sse(of(...events)))] });
    const { body, headers } = await get('/x', { responseType: 'text' });
    expect([headers.get('content-type'), body]).toEqual([
      'text/event-stream',
      'data: a\ndata: event: b\ndata: \n\nevent: tick\nid: 7\nretry: 50\ndata: {"n":1}\n\nretry: 9\n\n',
    ]);
  });

  it.each([
    [{ event: 'a\nb' }, 'on one line'],
    ['text', 'Use { data'],
    [{ price: 1 }, 'Use { data'],
    [{ retry: 0.5 }, 'whole'],
  ])('cuts the connection at %j, and says why', async (event, why) => {
    listenTo('error');
    const { seen, router } = await follow(() =>
      sse(new Observable((to) => to.next(event as never))),
    );
    expect([seen, router.requests()[0].notes]).toEqual([
      [{ status: 0 }],
      [expect.stringContaining(why)],
    ]);
  });
});

describe('forward()', () => {
  const asItIs: MockHandler = (_, { forward }) => forward();
  const awaited: MockHandler = async (_, { forward }) => (await forward()).clone({ status: 201 });

  it.each([
    ['text/event-stream', awaited, ['a', 'ab']],
    ['text/plain', asItIs, ['a', 'ab']],
    ['text/plain', awaited, []],
  ])(
    'hands on a real stream of %s as it grows, unless the handler may want its text',
    async (type, handler, early) => {
      const { seen, backend } = await follow(handler);
      const real = backend.expectOne('/x');
      real.event(new HttpHeaderResponse({ headers: new HttpHeaders({ 'Content-Type': type }) }));
      for (const partialText of ['a', 'ab']) {
        real.event({
          type: HttpEventType.DownloadProgress,
          loaded: 1,
          partialText,
        } as HttpEvent<string>);
        await jest.advanceTimersByTimeAsync(0);
      }
      expect(seen).toEqual(early);
      real.flush('abc');
      await jest.advanceTimersByTimeAsync(0);
      expect(seen.at(-1)).toEqual({ body: 'abc' });
    },
  );
});
