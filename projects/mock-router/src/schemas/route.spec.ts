import {
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  InjectionToken,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as v from 'valibot';
import { z } from 'zod';
import { MockRequest, provideMockRoutes, route } from '../public-api';
import { listenTo, setUp } from '../testing/set-up';

const zod = {
  pathParams: z.object({ id: z.coerce.number() }),
  query: z.object({ size: z.coerce.number().default(5), tag: z.array(z.string()).optional() }),
  body: z.object({ lines: z.array(z.object({ sku: z.string() })) }),
};
const number = v.pipe(v.string(), v.decimal(), v.transform(Number));
const valibot = {
  pathParams: v.object({ id: number }),
  query: v.object({ size: v.optional(number, '5'), tag: v.optional(v.array(v.string())) }),
  body: v.object({ lines: v.array(v.object({ sku: v.string() })) }),
};
const body = { lines: [{ sku: 'a' }] };

describe.each([
  ['Zod', zod],
  ['async Zod', { ...zod, body: zod.body.refine(async () => true) }],
  ['Valibot', valibot],
  ['async Valibot', { ...valibot, query: v.objectAsync(valibot.query.entries) }],
])('route() with %s', (_, schema) => {
  function serve() {
    const handler = jest.fn(({ pathParams, query, body }) => ({ pathParams, query, body }));
    const variants = { plain: handler, full: { handler, description: 'Kept' } };
    const app = setUp({
      routes: [route({ url: 'a/:id', method: 'PUT', schema, handler, variants })],
    });
    return { ...app, handler };
  }

  it.each([
    ['', { size: 5 }],
    ['?size=2&tag=x&tag=y', { size: 2, tag: ['x', 'y'] }],
    ['?size=2&tag=x', { size: 2, tag: ['x'] }],
  ])('gives the handler the parsed parts of "%s"', async (search, query) => {
    const answer = await serve().send('PUT', `/a/7${search}`, { body: { ...body, extra: 1 } });
    expect(answer.body).toEqual({ pathParams: { id: 7 }, query, body });
  });

  it.each(['default', 'plain', 'full'])(
    'lists every bad field, and does not run %s',
    async (variant) => {
      const { send, handler, router } = serve();
      router.select('PUT a/:id', variant);
      const answer = await send('PUT', '/a/x?size=big&tag=x', { body: { lines: [{ sku: 1 }] } });
      const message = expect.stringMatching(/number|string|decimal/);
      expect(answer.status).toBe(400);
      expect(answer.body).toEqual({
        message: expect.stringContaining('lines.0.sku: '),
        errors: [
          { in: 'pathParams', path: 'id', message },
          { in: 'query', path: 'size', message },
          { in: 'body', path: 'lines.0.sku', message },
        ],
      });
      expect(handler).not.toHaveBeenCalled();
    },
  );
});

describe('route()', () => {
  const url = 'a';
  const method = 'POST';

  it("lets a handler inject its feature's services after an async schema", async () => {
    const NAME = new InjectionToken<string>('name');
    const schema = { body: z.any().refine(async () => true) };
    const { send } = setUp({ routes: [] });
    const routes = provideMockRoutes([route({ url, method, schema, handler: () => inject(NAME) })]);
    createEnvironmentInjector(
      [routes, { provide: NAME, useValue: 'lazy' }],
      TestBed.inject(EnvironmentInjector),
    );
    expect((await send(method, '/a')).body).toBe('lazy');
  });

  it('keeps the rest of the request, and shows others the request as it was sent', async () => {
    const logged: MockRequest[] = [];
    const typed = route({
      url,
      method,
      schema: { body: z.object({ n: z.coerce.number() }) },
      handler: (r) => [r.body, r.query, r.searchParams.get('x'), r.headers.get('h'), r.cookies],
    });
    const { send } = setUp({ routes: [typed], logResponse: (_, request) => logged.push(request) });
    const answer = await send(method, '/a?x=1', { body: { n: '2' }, headers: { h: 'v' } });
    expect(answer.body).toEqual([{ n: 2 }, { x: '1' }, '1', 'v', {}]);
    expect(logged[0].body).toEqual({ n: '2' });
  });

  it.each([
    [zod.body.optional(), 204],
    [zod.body.nullable(), 204],
    [zod.body, 400],
  ])('takes a request without a body as its schema says: %#', async (body, status) => {
    const { send } = setUp({
      routes: [route({ url, method, schema: { body }, handler: () => null })],
    });
    expect((await send(method, '/a')).status).toBe(status);
  });

  it('answers 500 where a schema throws', async () => {
    const errors = listenTo('error');
    const body = v.pipeAsync(
      v.any(),
      v.checkAsync(() => Promise.reject(new Error('broken'))),
    );
    const { send } = setUp({
      routes: [route({ url, method, schema: { body }, handler: () => 1 })],
    });
    expect((await send(method, '/a')).status).toBe(500);
    expect(errors()).toEqual([expect.stringContaining('Route "POST a" threw: Error: broken')]);
  });

  it.each([
    [{ body: {} }, '"schema.body" of route "POST a" is'],
    [{ params: zod.query }, 'has no part "params". It has: pathParams, query, body.'],
    [zod.body, 'Use { body: yourSchema }'],
  ])('refuses a bad schema: %#', (schema, message) => {
    expect(() => route({ url, method, schema: schema as object, handler: () => 1 })).toThrow(
      message,
    );
  });
});
