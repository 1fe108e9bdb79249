import { type BrowserContext, expect, type Page, test } from '@playwright/test';
import type { MockHandler } from 'ngx-mock-router';
import { type Served, servePage } from '../support/serve-page';
import type { Backend } from './app';

/** A step sets cookies, or asks which ones a path gets. */
interface Step {
  readonly set?: string[];
  readonly ask?: string;
  readonly tab?: number;
  readonly credentials?: RequestCredentials;
}

const everywhere: Step[] = ['/api/auth/x', '/api/auth', '/api/authors', '/api/x', '/app/x'].map(
  (ask) => ({ ask }),
);
const after = (...headers: string[]): Step[] => [
  { set: ['s=1; Path=/', 'r=1; Path=/api/auth'] },
  { set: headers },
  ...everywhere,
];

const CASES: Record<string, Step[]> = {
  'an unknown attribute': after(
    's=gone; Version=1; Path=/; Max-Age=0',
    't=1; Comment=x; Path=/api',
  ),
  'a pair after the first': after('t=1; u=2; Path=/'),
  'a date in the past': after(
    's=; Path=/; Expires=Thu, 01-Jan-1970 00:00:00 GMT',
    'r=; path=/api/auth; expires=Thu, 01 Jan 1970 00:00:00 GMT',
  ),
  'Max-Age before Expires': after(
    'r=2; Path=/api/auth; Max-Age=60; Expires=Thu, 01 Jan 1970 00:00:00 GMT',
  ),
  'a negative Max-Age': after('r=2; Path=/api/auth; Max-Age=-1'),
  'a Max-Age or Expires that is none': after(
    'r=2; Path=/api/auth; Max-Age=0x',
    't=1; Path=/api; Expires=0',
  ),
  'the last Path': after('t=1; Path=/app; Path=/api'),
  'a Path with a slash at its end': after('t=1; Path=/api/auth/'),
  'a Path in another case': after('t=1; Path=/API'),
  "the page's own Path": after('t=1; Path=/app', 's=page; Path=/app'),
  'one name at two Paths': after('s=inner; Path=/api/auth', 's=middle; Path=/api'),
  'a removal at another Path': after('r=; Path=/; Max-Age=0', 's=; Path=/api; Max-Age=0'),
  'odd values': after(
    't="a b"; Path=/api',
    'u=a=b; Path=/api',
    'v=; Path=/api',
    ' w = x ; Path=/api',
  ),
  'what needs Secure': after(
    't=1; Path=/api; SameSite=None',
    '__Secure-u=1; Path=/api',
    '__Host-v=1; Path=/api; Secure',
    'w=1; Path=/api; Secure; SameSite=None',
  ),
  'too large a value': after(
    `t=${'x'.repeat(4096)}; Path=/api`,
    `u=${'x'.repeat(4095)}; Path=/api`,
  ),
  'two tabs': [
    { ask: '/api/auth/x', tab: 1 },
    { set: ['r=1; Path=/api/auth'] },
    { ask: '/api/auth/x', tab: 1 },
    { set: ['r=; Path=/api/auth; Max-Age=0'], tab: 1 },
    { ask: '/api/auth/x' },
  ],
  "credentials: 'omit'": [
    { set: ['s=1; Path=/', 'r=1; Path=/api'] },
    { set: ['t=1; Path=/'], credentials: 'omit' },
    { ask: '/api/x', credentials: 'omit' },
    { ask: '/api/x' },
  ],
};

let server: Served;
test.beforeAll(async () => {
  server = await servePage(
    'e2e/core/app.ts',
    ({ url = '', headers }, response) => {
      // The browser sends the cookie of the longest path first, and a server takes the first.
      const pairs = headers.cookie
        ?.split('; ')
        .map((pair) => /(.*?)=(.*)/.exec(pair)?.slice(1) ?? []);
      response.setHeader('Set-Cookie', new URL(url, server.url).searchParams.getAll('set'));
      response.end(JSON.stringify(Object.fromEntries(pairs?.reverse() ?? [])));
    },
    ['/app/page'],
  );
});
test.afterAll(() => server.close());

/** Other tabs hear of a tab's storage later and in order, so a mark arrives after all before it. */
async function shareStorage(writer: Page, mark: string) {
  await writer.evaluate((mark) => localStorage.setItem('mark', mark), mark);
  for (const page of writer.context().pages()) {
    await page.waitForFunction((mark) => localStorage.getItem('mark') === mark, mark);
  }
}

async function run(context: BrowserContext, steps: Step[], backend: Backend, isMocked: boolean) {
  const tabs = [];
  for (let i = 0; i <= Math.max(...steps.map(({ tab = 0 }) => tab)); i++) {
    const page = await context.newPage();
    await page.goto(`${server.url}/app/page`);
    const app = await page.evaluateHandle(
      ({ backend, isMocked }) => {
        const { start, reply } = window.core;
        const handler: MockHandler = ({ searchParams, cookies }) =>
          reply(200, cookies, { 'Set-Cookie': searchParams.getAll('set') });
        return start(
          { routes: [{ url: '**', method: 'GET', handler }], disabled: !isMocked },
          backend,
        );
      },
      { backend, isMocked },
    );
    tabs.push(app);
  }
  const seen = [];
  for (const { set = [], ask = '/api/set', tab = 0, credentials } of steps) {
    seen.push(
      await tabs[tab].evaluate(
        async ({ answer }, { set, ask, credentials }) => [
          ask,
          (await answer('GET', ask, { params: { set }, credentials }))?.['body'],
          document.cookie,
        ],
        { set, ask, credentials },
      ),
    );
    await shareStorage(context.pages()[tab], String(seen.length));
  }
  await context.close();
  return seen;
}

for (const [name, steps] of Object.entries(CASES)) {
  const backends: Backend[] = name.includes('credentials') ? ['fetch', 'xhr'] : ['xhr'];
  for (const backend of backends) {
    test(`a mock's cookies are as Chromium's with ${name}, under ${backend}`, async ({
      browser,
    }) => {
      const real = await run(await browser.newContext(), steps, backend, false);
      expect(await run(await browser.newContext(), steps, backend, true)).toEqual(real);
      expect(JSON.stringify(real)).toMatch(/"[rs]":"1"/);
    });
  }
}
