import { expect, type Page, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { type Served, servePage } from '../support/serve-page';
import { REPLIES, sendReply } from '../support/wire-table';
import type { Backend } from './app';

/**
 * A character is split between the first two. Chromium's XHR shows no text until it has enough bytes
 * to rule out a byte order mark.
 */
const CHUNKS = [[0x61, 0x62, 0x63, 0x64, 0xc3], [0xa9], [0x21]];
/** The server sends the next chunk when the page asks for `/next`, so that no two are joined. */
let steps: (() => unknown)[] = [];
const STREAM_TYPE = 'text/event-stream; charset=utf-8';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
let server: Served;
test.beforeAll(async () => {
  server = await servePage('e2e/core/app.ts', (request, response) => {
    const name = /\w[\w-]*/.exec(request.url ?? '')?.[0] ?? '';
    if (name === 'drop') return void request.socket.destroy();
    if (name === 'hang') return;
    if (name === 'echo') {
      return void text(request).then((body) =>
        response
          .writeHead(200, {
            'Content-Type': 'application/json',
            'Content-Length': JSON.stringify({ body }).length,
          })
          .end(JSON.stringify({ body })),
      );
    }
    if (name === 'cut') return void response.write('a', () => request.socket.destroy());
    if (name === 'streamed') {
      response.writeHead(200, { 'Content-Type': STREAM_TYPE });
      steps = [
        ...CHUNKS.map((chunk) => () => response.write(Buffer.from(chunk))),
        () => response.end(),
      ];
    }
    if (name === 'next') response.end();
    if (name === 'streamed' || name === 'next') return void steps.shift()?.();
    sendReply(name, request, response);
  });
});
test.afterAll(() => server.close());

/** Sends each request twice, to the mock and to the server, and checks that the app sees the same. */
async function compareUnder(
  backend: Backend,
  page: Page,
  names: string[],
  method: string,
  options: object,
) {
  await page.goto(server.url);
  const results = await page.evaluate(
    async ({ replies, chunks, streamType, backend, names, method, options }) => {
      const { start, reply, stream, networkError } = window.core;
      async function* chunksOf(name: string) {
        yield* chunks.map((chunk) => new Uint8Array(chunk));
        if (name === 'cut') throw new Error('cut');
      }
      const answer = (name: string, sent: unknown) => {
        if (name === 'echo') return { body: sent ?? '' };
        if (name === 'streamed' || name === 'cut')
          return stream(chunksOf(name), { headers: { 'Content-Type': streamType } });
        if (name === 'drop') return networkError();
        if (name === 'hang') return new Promise(() => undefined);
        const { status, headers, raw, value, asBlob } = replies[name];
        if (value !== undefined)
          return reply(
            status,
            value,
            status === 204 || status === 205 || status === 304 ? headers : undefined,
          );
        const body = typeof raw === 'string' ? raw : new Uint8Array(raw);
        return reply(status, asBlob ? new Blob([body]) : body, headers);
      };
      const { events, router } = await start(
        {
          routes: [
            { url: ':name', method: 'ANY', handler: (r) => answer(r.pathParams['name'], r.body) },
          ],
        },
        backend,
      );
      const all: Record<string, Record<string, unknown>> = { default: {}, real: {} };
      for (const variant of Object.keys(all)) {
        router.scenario(variant);
        for (const name of names)
          all[variant][name] = await events(
            method,
            `${name}?t=${method}#part`,
            options,
            (event) => {
              if (name === 'streamed' && variant === 'real' && 'loaded' in event)
                void fetch('/next');
            },
          );
      }
      return { all, sources: router.requests().map(({ source }) => source) };
    },
    { replies: REPLIES, chunks: CHUNKS, streamType: STREAM_TYPE, backend, names, method, options },
  );
  expect(results.sources).toEqual([...names.map(() => 'mock'), ...names.map(() => 'real')]);
  return results.all;
}

/** The words of a browser's own errors are its own affair, and a mock's say more. */
const withoutWords = (events: unknown) =>
  JSON.parse(JSON.stringify(events, (key, value) => (key === 'message' ? undefined : value)));

test('the page runs the Angular that the matrix asks for', async ({ page }) => {
  await page.goto(server.url);
  const expected =
    process.env['ANGULAR_MAJOR'] ?? /\d+/.exec(manifest.devDependencies['@angular/core'])?.[0];
  expect(await page.evaluate(() => `${window.core.major}`)).toBe(expected);
});

for (const backend of ['xhr', 'fetch'] as const) {
  test.describe(`under the ${backend} backend`, () => {
    async function compare(
      page: Page,
      names: string[],
      method: string,
      options: object,
      view = (events: unknown) => events,
    ) {
      const all = await compareUnder(backend, page, names, method, options);
      for (const name of names)
        expect.soft(view(all['default'][name]), name).toEqual(view(all['real'][name]));
    }

    // POST, since the browser's cache would have its say on a GET.
    for (const responseType of ['json', 'text', 'blob', 'arraybuffer']) {
      test(`every reply looks as from a server to a ${responseType} request`, async ({ page }) => {
        await compare(page, [...Object.keys(REPLIES), 'drop'], 'POST', { responseType });
      });

      test(`progress looks as from a server to a ${responseType} request`, async ({ page }) => {
        const names = ['object-200', 'text-404', 'binary-200', 'empty-200', 'empty-204'];
        await compare(page, names, 'POST', {
          responseType,
          reportProgress: true,
          body: { text: 'é' },
        });
      });
    }

    for (const method of ['GET', 'HEAD']) {
      test(`a ${method} looks as from a server`, async ({ page }) => {
        await compare(page, ['object-200', 'text-404', 'binary-200', 'empty-204'], method, {});
      });
    }

    test("the request's own timeout looks as from a server", async ({ page }) => {
      await page.goto(server.url);
      test.skip(
        await page.evaluate(() => window.core.major < 20),
        'Angular has no timeout before 20.',
      );
      await compare(page, ['hang'], 'GET', { timeout: 50 });
    });

    test('upload progress alone looks as from a server', async ({ page }) => {
      await compare(
        page,
        ['object-200'],
        'POST',
        { reportUploadProgress: true, body: 'x' },
        withoutWords,
      );
    });

    test('a GET with a body fares as in a browser', async ({ page }) => {
      await compare(page, ['echo'], 'GET', { body: 'x' }, withoutWords);
    });

    for (const [name, value] of [
      ['X-A', '山'],
      ['X-A', 'a\nb'],
      ['X A', 'a'],
      ['X-A', 'é\n'],
    ]) {
      test(`the header ${JSON.stringify([name, value])} fares as in a browser`, async ({
        page,
      }) => {
        await compare(page, ['object-200'], 'GET', { headers: { [name]: value } }, withoutWords);
      });
    }

    test('a stream looks as from a server', async ({ page }) => {
      await compare(page, ['streamed'], 'GET', { responseType: 'text', reportProgress: true });
    });

    test('a stream that fails looks as a connection that is cut', async ({ page }) => {
      const ending = (events: unknown) => {
        const { type, status, error } = withoutWords(events).at(-1);
        return { type, status, error };
      };
      await compare(page, ['cut'], 'GET', { responseType: 'text' }, ending);
    });
  });
}
