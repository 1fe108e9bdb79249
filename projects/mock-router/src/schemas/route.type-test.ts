// `npm run typecheck` runs these tests; nothing calls them.
/* eslint-disable no-restricted-imports -- a test, and no part of the entry point */
import * as v from 'valibot';
import { z } from 'zod';
import { type MockRoute, reply, route, sequence } from '../public-api';
import { expectType } from '../testing/expect-type';

const method = 'GET';

export function infersPathParamsFromTheUrl(url: string): MockRoute[] {
  return [
    route({
      url: 'users/:userId/files/:name.json',
      method,
      handler: ({ pathParams }) => expectType(pathParams).is<Record<'userId' | 'name', string>>(),
    }),
    route({
      url: 'https://maps.example.com:8443/:job:cancel/**?at=a/:b',
      method,
      handler: ({ pathParams }) => expectType(pathParams).is<Record<'job' | '**', string>>(),
    }),
    route({
      url: "https://{tenant}.shop.example/v{version}/Orders('{id}')/q{quarter}-{year}*.csv",
      method,
      handler: ({ pathParams }) =>
        expectType(pathParams).is<
          Record<'tenant' | 'version' | 'id' | 'quarter' | 'year', string>
        >(),
    }),
    route({
      url,
      method,
      handler: ({ pathParams }) => expectType(pathParams).is<Record<string, string>>(),
    }),
    // @ts-expect-error the url has no such parameter
    route({ url: 'users/:id', method, handler: ({ pathParams }) => pathParams.userId }),
    // @ts-expect-error the url has none at all
    route({ url: 'users', method, handler: ({ pathParams }) => pathParams['id'] }),
  ];
}

export function typesEachPartBySchema(): MockRoute {
  return route({
    url: 'users/:id',
    method: 'PUT',
    schema: {
      pathParams: z.object({ id: z.coerce.number() }),
      query: v.object({
        dry: v.pipe(
          v.string(),
          v.transform((text) => text === 'true'),
        ),
      }),
      body: z.object({ name: z.string().transform(async (name) => name.length) }),
    },
    handler: ({ pathParams, query, body, headers }) => {
      expectType(pathParams.id).is<number>();
      expectType(query.dry).is<boolean>();
      expectType(body).is<{ name: number }>();
      expectType(headers.get('a')).is<string | null>();
      // @ts-expect-error the schema has no such field
      return body.age;
    },
    variants: {
      plain: ({ body }) => expectType(body.name).is<number>(),
      slow: { delay: 1, handler: ({ pathParams }) => expectType(pathParams.id).is<number>() },
      // @ts-expect-error a variant is typed like the handler
      wrong: ({ query }) => query.wet,
      flaky: sequence(
        () => reply(503),
        ({ pathParams }) => expectType(pathParams.id).is<number>(),
      ),
    },
  });
}

export function refusesWhatIsNoRoute(): void {
  const handler = (): null => null;
  // @ts-expect-error not a Standard Schema
  route({ url: 'a', method, schema: { body: { parse: String } }, handler });
  // @ts-expect-error no such part
  route({ url: 'a', method, schema: { body: z.any(), params: z.any() }, handler });
  // @ts-expect-error a schema belongs under a part
  route({ url: 'a', method, schema: z.object({}), handler });
  // @ts-expect-error no such method
  route({ url: 'a', method: 'FETCH', handler });
  // @ts-expect-error the handler is missing
  route({ url: 'a', method });
}
