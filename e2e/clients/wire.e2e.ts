import { expect, type Page, test } from '@playwright/test';
import { isDeepStrictEqual } from 'node:util';
import { type Served, servePage } from '../support/serve-page';
import { REPLIES } from '../support/wire-table';
import { backend } from './backend';

let server: Served;
test.beforeAll(async () => void (server = await servePage('e2e/clients/app.ts', backend)));
test.afterAll(() => server.close());

type Cases = Record<string, () => Promise<unknown>>;
type Way = 'mock' | 'real' | 'forward' | 'proxy';

/**
 * Runs each case with no app, and then by each way through one: to a mock, on to the server, by
 * `forward()` and by the proxy. The page must see the same each time.
 */
async function compare(
  page: Page,
  casesOf: (names: string[]) => Cases,
  ways: Way[] = ['mock', 'real', 'forward', 'proxy'],
) {
  await page.goto(server.url);
  const cases = await page.evaluateHandle(casesOf, Object.keys(REPLIES));
  const [bare, ...others] = await cases.evaluate(async (cases, ways) => {
    const { start, answer } = window.clients;
    const runAll = async () => {
      const seen: Record<string, unknown> = {};
      for (const [name, run] of Object.entries(cases)) seen[name] = await run();
      return seen;
    };
    const all = [{ seen: await runAll(), sources: [] as string[] }];
    for (const way of ways) {
      const { app, router } = await start({
        routes: [
          {
            url: ':name',
            method: 'ANY',
            handler: (request, { forward }) => (way === 'mock' ? answer(request) : forward()),
          },
        ],
        proxy: way === 'proxy' ? { target: location.origin } : undefined,
      });
      if (way === 'real' || way === 'proxy') router.scenario('real');
      const seen = await runAll();
      all.push({ seen, sources: [...new Set(router.requests().map(({ source }) => source))] });
      app.destroy();
    }
    return all;
  }, ways);
  for (const [i, way] of ways.entries()) {
    expect(others[i].sources).toEqual([way === 'mock' || way === 'forward' ? 'mock' : 'real']);
    for (const [name, seen] of Object.entries(others[i].seen)) {
      // `forward()` hands the handler parsed JSON, which is then written anew.
      if (way === 'forward' && name.startsWith('rawJson')) continue;
      if (!isDeepStrictEqual(seen, bare.seen[name])) {
        expect.soft(seen, `${way}: ${name}`).toEqual(bare.seen[name]);
      }
    }
  }
  return bare.seen;
}

// POST, since the browser's cache would have its say on a GET.
test('fetch gets every reply as from a server', async ({ page }) => {
  await compare(page, (names) => {
    const { seeFetch } = window.clients;
    return Object.fromEntries(
      [...names, 'drop'].map((name) => [
        name,
        () => seeFetch(() => fetch(`${name}?a=1#part`, { method: 'POST' })),
      ]),
    );
  });
});

test('XMLHttpRequest gets every reply as from a server, with its events in order', async ({
  page,
}) => {
  await compare(
    page,
    (names) => {
      const { seeXhr } = window.clients;
      const typed = [...names.filter((name) => /-200|object-[23]0[45]/.test(name)), 'xml', 'drop'];
      const cases = [
        ...names.map((name) => [name, '']),
        ...['', 'json', 'blob', 'arraybuffer', 'document'].flatMap((type) =>
          typed.map((name) => [name, type]),
        ),
      ];
      return Object.fromEntries(
        cases.map(([name, responseType]) => [
          `${name} as ${responseType}`,
          () => seeXhr(`${name}#part`, { prepare: (xhr) => Object.assign(xhr, { responseType }) }),
        ]),
      );
    },
    ['mock'],
  );
});

test('every kind of body arrives as at a server', async ({ page }) => {
  const seen = await compare(page, () => {
    const { seeFetch, seeXhr } = window.clients;
    const form = new FormData();
    form.append('a', 'é');
    form.append('a', new File([Uint8Array.of(255)], 'b.bin'));
    const json = { 'Content-Type': 'application/json' };
    const bodies: Record<string, [XMLHttpRequestBodyInit | null, Record<string, string>?]> = {
      none: [null],
      text: ['é'],
      json: ['{"a":[1]}', json],
      jsonString: ['"a"', json],
      badJson: ['{"a":', json],
      jsonBytes: [new TextEncoder().encode('[1]'), json],
      jsonBlob: [new Blob(['[1]'], { type: 'application/json' })],
      params: [new URLSearchParams({ a: 'é b' })],
      form: [form],
      blob: [new Blob([Uint8Array.of(255, 0)], { type: 'image/png' })],
      file: [new File(['a,b'], 'a.csv', { type: 'text/csv' })],
      buffer: [Uint8Array.of(1, 2).buffer],
      view: [new DataView(Uint8Array.of(1, 2, 3).buffer, 1, 1)],
    };
    const cases: Cases = {};
    for (const [name, [body, given]] of Object.entries(bodies)) {
      const headers = [...Object.entries(given ?? {}), ['X-Custom', 'a'], ['x-custom', 'b']];
      const init = { method: 'put', body, headers: headers as [string, string][] };
      const prepare = (xhr: XMLHttpRequest) =>
        init.headers.forEach((header) => xhr.setRequestHeader(...header));
      cases[`fetch ${name}`] = () => seeFetch(() => fetch(new URL('echo', location.href), init));
      cases[`Request ${name}`] = () => seeFetch(() => fetch(new Request('echo', init)));
      cases[`XHR ${name}`] = () => seeXhr('echo', { method: 'put', body, prepare });
    }
    const posted = () => new Request('echo', { method: 'POST', body: 'a' });
    cases['overridden'] = () => seeFetch(() => fetch(posted(), { method: 'PUT', body: 'b' }));
    cases['used twice'] = async () => {
      const request = posted();
      return [await seeFetch(() => fetch(request)), await seeFetch(() => fetch(request))];
    };
    cases['GET with a body'] = () => seeFetch(() => fetch('echo', { body: 'a' }));
    cases['XHR GET with a body'] = () => seeXhr('echo', { method: 'GET', body: 'a' });
    cases['forbidden header'] = () =>
      seeFetch(() => fetch('echo', { headers: { 'Proxy-Custom': 'a' } }));
    cases['bad header'] = () => seeFetch(() => fetch('echo', { headers: { 'a b': 'c' } }));
    cases['bad method'] = () => seeFetch(() => fetch('echo', { method: 'TRACE' }));
    return cases;
  });
  expect(seen['GET with a body']).toBe('threw TypeError');
});

test('redirects are followed as by a browser', async ({ page }) => {
  await compare(page, () => {
    const { seeFetch, seeXhr } = window.clients;
    const cases: Cases = {};
    for (const status of [301, 302, 303, 307, 308]) {
      const url = `redirect?status=${status}&to=echo`;
      for (const method of ['POST', 'PUT']) {
        cases[`${method} ${status}`] = () => seeFetch(() => fetch(url, { method, body: 'a' }));
      }
    }
    const url = 'redirect?status=302&to=text-200';
    cases['XHR'] = () => seeXhr(url);
    cases['circle'] = () => seeFetch(() => fetch('redirect?status=302'));
    cases['data:'] = () => seeFetch(() => fetch('redirect?status=302&to=data:,a'));
    for (const redirect of ['manual', 'error'] as const) {
      cases[redirect] = () => seeFetch(() => fetch(url, { redirect }));
    }
    return cases;
  }, ['mock', 'real', 'proxy']);
});

test('aborts, time limits, streams and lost connections look as from a server', async ({
  page,
}) => {
  await compare(page, () => {
    const { seeFetch, seeXhr } = window.clients;
    const abortAt = (url: string, when: string) => () =>
      seeXhr(url, { react: (xhr, event) => event === when && xhr.abort() });
    const cutNow = () => void fetch('cut-now', { method: 'POST' });
    return {
      HEAD: () => seeFetch(() => fetch('object-200', { method: 'HEAD' })),
      'aborted before': () => seeFetch(() => fetch('hang', { signal: AbortSignal.abort() })),
      'timed out': () => seeFetch(() => fetch('hang?1', { signal: AbortSignal.timeout(50) })),
      'aborted in the body': () => {
        const aborter = new AbortController();
        const request = new Request('endless', { signal: aborter.signal });
        return seeFetch(
          () => fetch(request),
          () => aborter.abort(),
        );
      },
      streamed: () => seeFetch(() => fetch('streamed')),
      cut: () => seeFetch(() => fetch('cut').finally(cutNow)),
      'XHR streamed': async () => (await seeXhr('streamed')).text,
      'XHR cut': () =>
        seeXhr('cut', { react: (_, event) => event === 'xhr.progress 3' && cutNow() }),
      'XHR timed out': () => seeXhr('hang', { prepare: (xhr) => (xhr.timeout = 50) }),
      'XHR aborted at once': abortAt('hang', 'sent'),
      'XHR aborted in its upload': () =>
        seeXhr('hang', { body: 'a', react: (xhr, event) => event === 'sent' && xhr.abort() }),
      'XHR aborted at the headers': abortAt('endless', 'xhr.readystatechange 2'),
      'XHR aborted in the body': abortAt('endless', 'xhr.progress 3'),
      'XHR of another type': () =>
        seeXhr('latin1-200', { prepare: (xhr) => xhr.overrideMimeType('text/a; charset=koi8-r') }),
      'XHR used again': async () => {
        const xhr = new XMLHttpRequest();
        return [await seeXhr('text-404', {}, xhr), await seeXhr('object-200', {}, xhr)];
      },
    };
  });
});

test('EventSource reads, reconnects with Last-Event-ID and gives up as in a browser', async ({
  page,
}) => {
  const seen = await compare(page, () => {
    const { seeEventSource } = window.clients;
    return {
      events: () => seeEventSource('events#part'),
      redirected: () => seeEventSource('redirect?status=307&to=endless', 2),
      closed: () => seeEventSource('events', 2),
      dropped: () => seeEventSource('drop', 1),
      'not found': () => seeEventSource('text-404'),
      'no stream': () => seeEventSource('text-200'),
    };
  });
  expect(JSON.stringify(seen['events'])).toContain('after Ã©');
});
