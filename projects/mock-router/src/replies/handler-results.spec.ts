import { ReadableStream as NodeStream } from 'node:stream/web';
import { HttpErrorResponse, HttpHeaders, HttpResponse } from '@angular/common/http';
import { inject, InjectionToken } from '@angular/core';
import { EMPTY, of, throwError } from 'rxjs';
import { MockHandler, networkError, reply } from '../public-api';
import { getRoute, listenTo, setUp } from '../testing/set-up';

const serve = (handler: MockHandler) => setUp({ routes: [getRoute('x', handler)] });
const teapot = () => new HttpErrorResponse({ status: 418, error: { tea: true } });

describe('what a handler returns', () => {
  const cases: [string, MockHandler, number, unknown][] = [
    ['null', () => null, 204, null],
    ['undefined', () => undefined, 204, null],
    ['0', () => 0, 200, 0],
    ['false', () => false, 200, false],
    ['an empty string', () => '', 200, ''],
    ['a string that looks like JSON', () => '{"a":1}', 200, '{"a":1}'],
    ['an object with a body', () => ({ status: 404, body: 1 }), 200, { status: 404, body: 1 }],
    ['a Date', () => ({ at: new Date(0) }), 200, { at: '1970-01-01T00:00:00.000Z' }],
    ['a reply', () => reply(201, { id: 1 }), 201, { id: 1 }],
    ['a reply outside 2xx', () => reply(404, { why: 'gone' }), 404, { why: 'gone' }],
    [
      'raw JSON',
      () => reply(200, '{"a":1}', { 'Content-Type': 'application/json' }),
      200,
      { a: 1 },
    ],
    ['a JSON Blob', () => new Blob(['{"é":1}']), 200, { é: 1 }],
    ['an HttpResponse', () => new HttpResponse({ status: 202, body: [1] }), 202, [1]],
    ['an HttpErrorResponse', teapot, 418, { tea: true }],
    [
      'a thrown HttpErrorResponse',
      () => {
        throw teapot();
      },
      418,
      { tea: true },
    ],
    ['a rejected HttpErrorResponse', () => Promise.reject(teapot()), 418, { tea: true }],
    ['a failing Observable', () => throwError(teapot), 418, { tea: true }],
    ['a Promise', async () => reply(201, 1), 201, 1],
    ['an Observable, of which the first value counts', () => of(1, 2), 200, 1],
    ['an empty Observable', () => EMPTY, 204, null],
    ['a Promise of an Observable', async () => of('deep'), 200, 'deep'],
  ];
  it.each(cases)('%s', async (_, handler, status, body) => {
    expect(await serve(handler).get('/x')).toMatchObject({ status, body, ok: status < 300 });
  });

  it('fails with status 0 for networkError()', async () => {
    const answer = await serve(networkError).get('/x');
    expect(answer).toMatchObject({
      status: 0,
      statusText: 'Unknown Error',
      url: '/x',
    });
    expect(answer.body).toBeInstanceOf(ProgressEvent);
  });

  it('takes a plain object as the headers of an HttpResponse', async () => {
    const headers = { 'X-Total': '3' } as unknown as HttpHeaders;
    const answer = await serve(() => new HttpResponse({ status: 404, headers })).get('/x');
    expect([answer.headers.get('x-total'), answer.statusText]).toEqual(['3', 'Not Found']);
  });

  it('gives a 500 for a throw, with the route and the original error on the console', async () => {
    listenTo('error');
    const bug = new TypeError('no such field');
    const answer = await serve(() => {
      throw bug;
    }).get('/x');
    expect(answer).toMatchObject({
      status: 500,
      body: { message: 'Route "GET x" threw: no such field' },
    });
    expect(console.error).toHaveBeenCalledWith('[mock-router] Route "GET x" threw:', bug);
  });

  const unsendable: [string, MockHandler, RegExp][] = [
    ['a BigInt', () => ({ n: BigInt(1) }), /BigInt/],
    ['a status that HTTP does not have', () => reply(99), /from 200 to 599/],
    ['a line break in a header', () => reply(200, 1, { a: 'b\r\nSet-Cookie: c=1' }), /on one line/],
  ];
  it.each(unsendable)('gives a 500 that names the cause for %s', async (_, handler, cause) => {
    listenTo('error');
    const { status, body } = await serve(handler).get('/x');
    expect(status).toBe(500);
    expect(body.message).toMatch(cause);
  });

  it('lets a handler call inject()', async () => {
    const name = new InjectionToken('name', { factory: () => 'Ada' });
    expect((await serve(() => inject(name)).get('/x')).body).toBe('Ada');
  });

  it('shares no object with the app, in either direction', async () => {
    const stored = { tags: ['a'] };
    const sent = { at: new Date(0), list: [1] };
    let seen: unknown;
    const { send } = setUp({
      routes: [
        {
          url: 'x',
          method: 'POST',
          handler: ({ body }) => ((seen = body), body.list.push(2), stored),
        },
      ],
    });
    (await send('POST', '/x', { body: sent })).body.tags.push('b');
    expect(seen).toEqual({ at: '1970-01-01T00:00:00.000Z', list: [1, 2] });
    expect([stored.tags, sent.list]).toEqual([['a'], [1]]);
  });

  it.each([new FormData(), new Blob(['a']), new ArrayBuffer(2), 'text'])(
    'keeps a request body of %p intact',
    async (body) => {
      const { send } = setUp({
        routes: [{ url: 'x', method: 'POST', handler: (r) => r.body === body }],
      });
      expect((await send('POST', '/x', { body })).body).toBe(true);
    },
  );

  it('converts text and bytes where the environment has no TextEncoder', async () => {
    const { get } = setUp({
      routes: [
        getRoute('text', () => 'é😀'),
        getRoute('bytes', () => new Uint8Array([0xc3, 0xa9, 0xff])),
      ],
    });
    const { TextEncoder, TextDecoder } = globalThis;
    Object.assign(globalThis, { TextEncoder: undefined, TextDecoder: undefined });
    try {
      const { body } = await get('/text', { responseType: 'arraybuffer' });
      expect([...new Uint8Array(body)]).toEqual([0xc3, 0xa9, 0xf0, 0x9f, 0x98, 0x80]);
      expect((await get('/bytes', { responseType: 'text' })).body).toBe('é\ufffd');
    } finally {
      Object.assign(globalThis, { TextEncoder, TextDecoder });
    }
  });
});

describe('a body that can only be a mistake', () => {
  // jsdom has no Fetch API.
  beforeAll(() => void Object.assign(globalThis, { Response: class {} }));
  afterAll(() => void Reflect.deleteProperty(globalThis, 'Response'));

  it.each<[string, MockHandler]>([
    ['a function', () => networkError],
    ['a Promise', () => reply(201, Promise.resolve(1))],
    ['a Promise or an Observable', () => reply(201, of(1))],
    ['a Response', () => new Response()],
  ])('is a 500 that says so: %s', async (what, handler) => {
    const errors = listenTo('error');
    const { status, body } = await serve(handler).get('/x');
    expect([status, body.message]).toEqual([500, expect.stringContaining(`The body is ${what}`)]);
    expect(errors()).toEqual([expect.stringContaining('Route "GET x"')]);
  });
});

describe('a value that JSON would empty', () => {
  function* numbers() {
    yield 1;
  }
  async function* later() {
    yield 1;
  }

  it.each<[string, () => unknown]>([
    ['The body is a Map', () => new Map([['a', 1]])],
    ['The body is a Set', () => new Set([1])],
    ['The body is a Generator, which JSON cannot hold. Use stream()', numbers],
    ['Use stream()', later],
    ['Use stream()', () => new NodeStream()],
    ['The body is a FormData', () => new FormData()],
    ['The body is a Symbol', () => Symbol()],
    ['The field "tags" of the body is a Set', () => [{ tags: new Set([1]) }]],
    ['The field "user" of the body is a Promise', () => ({ user: new Promise(() => undefined) })],
  ])('is a 500: %s', async (message, handler) => {
    listenTo('error');
    const { status, body } = await setUp({ routes: [getRoute('x', handler)] }).get('/x');
    expect([status, body.message]).toEqual([500, expect.stringContaining(message)]);
  });

  it('does not include objects that are simply empty', async () => {
    const value = {
      a: {},
      b: new (class Empty {})(),
      c: Object.create(null),
      d: '{}',
      e: new Date(0),
    };
    const { body } = await setUp({ routes: [getRoute('x', () => value)] }).get('/x');
    expect(body).toEqual({ a: {}, b: {}, c: {}, d: '{}', e: '1970-01-01T00:00:00.000Z' });
  });
});

it('sends bytes of no type as application/octet-stream', async () => {
  const { get } = setUp({ routes: [getRoute('x', () => Uint8Array.of(1))] });
  const { headers } = await get('/x', { responseType: 'blob' });
  expect(headers.get('content-type')).toBe('application/octet-stream');
});
