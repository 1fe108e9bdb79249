import { HttpErrorResponse, HttpEvent, HttpEventType, HttpRequest } from '@angular/common/http';
import { fakeAsync, flushMicrotasks, TestBed, tick } from '@angular/core/testing';
import { Observable } from 'rxjs';
import { MockConfig, MockRoute, networkError, reply } from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

const ok = () => 'ok';
beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function start(route: Partial<MockRoute>, config: Partial<MockConfig> = {}, options = {}) {
  const app = setUp({ routes: [getRoute('x', ok, route)], delay: undefined, ...config });
  const seen: unknown[] = [];
  const subscription = app.http
    .get('/x', options)
    .subscribe({ next: (v) => seen.push(v), error: (e) => seen.push(e) });
  return { ...app, seen, subscription };
}

describe('the delay', () => {
  it.each<[string, Partial<MockRoute>, Partial<MockConfig>, number]>([
    ['is 100 ms by default', {}, {}, 100],
    ["is the config's", {}, { delay: 30 }, 30],
    ["is the route's before the config's", { delay: 7 }, { delay: 30 }, 7],
    ['comes from a function', { delay: ({ url }) => url.length * 10 }, {}, 20],
    ['comes from a range', { delay: [40, 40] }, {}, 40],
    ['holds an error status', { handler: () => reply(500) }, {}, 100],
    ['holds a network error', { handler: networkError }, {}, 100],
    ['holds a throw', { handler: () => JSON.parse('{') }, {}, 100],
  ])('%s', (_, route, config, ms) => {
    listenTo('error');
    const { seen } = start(route, config);
    jest.advanceTimersByTime(ms - 1);
    expect(seen).toHaveLength(0);
    jest.advanceTimersByTime(1);
    expect(seen).toHaveLength(1);
  });

  it('of 0 needs no timer, and is still not synchronous', async () => {
    const { seen } = start({ delay: 0 }, { delay: 30 });
    expect(seen).toEqual([]);
    await Promise.resolve();
    expect(seen).toEqual(['ok']);
  });

  it('that a function gets wrong is a 500', async () => {
    listenTo('error');
    const { seen } = start({ delay: () => NaN });
    await Promise.resolve();
    expect(seen).toMatchObject([
      {
        status: 500,
        error: { message: expect.stringContaining('delay function returned is NaN') },
      },
    ]);
  });

  it('follows fakeAsync, for an async handler too', () => {
    jest.useRealTimers();
    fakeAsync(() => {
      const slow = start({ handler: async () => 'later' });
      tick(99);
      expect(slow.seen).toEqual([]);
      tick(1);
      expect(slow.seen).toEqual(['later']);
      TestBed.resetTestingModule();
      const quick = start({ delay: 0 });
      flushMicrotasks();
      expect(quick.seen).toEqual(['ok']);
    })();
  });
});

/** Angular's scheduler sets timers of its own, which end at once. */
function timersLeft() {
  jest.advanceTimersByTime(20);
  return jest.getTimerCount();
}

describe('a subscription', () => {
  it('is what runs the handler, each time', () => {
    const handler = jest.fn();
    const request$ = setUp({ routes: [getRoute('x', handler)] }).http.get('/x');
    expect(handler).toHaveBeenCalledTimes(0);
    request$.subscribe();
    request$.subscribe();
    expect(handler).toHaveBeenCalledTimes(2);
  });

  it.each([0, 100])(
    'that ends early leaves no timer and gets nothing, at a delay of %i',
    async (delay) => {
      const logResponse = jest.fn();
      const { seen, subscription } = start({ delay }, { logResponse }, { timeout: 500 });
      subscription.unsubscribe();
      expect(timersLeft()).toBe(0);
      await jest.runAllTimersAsync();
      expect([seen, logResponse.mock.calls]).toEqual([[], []]);
    },
  );

  it("that ends early unsubscribes from the handler's Observable", () => {
    const teardown = jest.fn();
    start({ handler: () => new Observable(() => teardown) }).subscription.unsubscribe();
    expect(teardown).toHaveBeenCalled();
  });

  it('to the pending variant gets nothing and leaves no timer', () => {
    const { http, router } = setUp({ routes: [getRoute('x', ok)], delay: 100 });
    router.select('GET x', 'pending');
    http.get('/x').subscribe();
    expect(timersLeft()).toBe(0);
    expect(router.requests()).toMatchObject([{ state: 'pending', status: null }]);
  });
});

describe("the request's own timeout", () => {
  it.each([{ delay: 1000 }, { handler: () => new Promise(() => undefined) }])(
    'ends %p',
    (route) => {
      const { seen } = start(route, {}, { timeout: 50 });
      jest.advanceTimersByTime(49);
      expect(seen).toEqual([]);
      jest.advanceTimersByTime(1);
      expect(seen[0]).toBeInstanceOf(HttpErrorResponse);
      expect(seen).toMatchObject([{ status: 0, error: { name: 'TimeoutError' } }]);
      expect(timersLeft()).toBe(0);
    },
  );
});

describe('progress', () => {
  function eventsOf(options: object, extra = {}) {
    const { http } = setUp({
      routes: [{ url: 'x', method: 'POST', handler: () => 'abcd' }],
      delay: 200,
    });
    const started = Date.now();
    const events: string[] = [];
    const request = Object.assign(
      new HttpRequest('POST', '/x', 'x'.repeat(100), { responseType: 'text', ...options }),
      extra,
    );
    http
      .request(request)
      .subscribe((event: HttpEvent<unknown> & { loaded?: number; partialText?: string }) =>
        events.push(
          [Date.now() - started, HttpEventType[event.type], event.partialText ?? event.loaded]
            .join(' ')
            .trim(),
        ),
      );
    jest.advanceTimersByTime(200);
    return events;
  }

  it('is spread over the delay', () => {
    expect(eventsOf({ reportProgress: true })).toEqual([
      '0 Sent',
      '40 UploadProgress 50',
      '80 UploadProgress 100',
      '120 ResponseHeader',
      '160 DownloadProgress ab',
      '200 DownloadProgress abcd',
      '200 Response',
    ]);
  });

  it('is not sent unless asked for', () => {
    expect(eventsOf({})).toEqual(['0 Sent', '200 Response']);
  });

  it('can be asked for in one direction, as Angular 22 allows', () => {
    expect(eventsOf({}, { reportUploadProgress: true })).toEqual([
      '0 Sent',
      '50 UploadProgress 25',
      '100 UploadProgress 50',
      '150 UploadProgress 75',
      '200 UploadProgress 100',
      '200 Response',
    ]);
  });
});
