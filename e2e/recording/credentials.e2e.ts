import { expect, type Page, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { type Served, servePage } from '../support/serve-page';
import type { Call } from './hard-calls';
import { command, downloadRecording, pressInPanel, recordHar, textOf } from './steps';

/** Every secret has this in it. No two are alike, so that none is known from another place. */
const MARK = 'Planted';
const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');
const jwt = (id: string) => `${encode({ alg: 'HS256' })}.${encode({ id })}.${MARK}Signature${id}`;

const BODIES = [
  { accessToken: jwt('A'), refresh_token: `${MARK}B` },
  { tokens: [`${MARK}C`], credentials: { any: `${MARK}D` } },
  { nested: JSON.stringify({ password: `${MARK}E` }) },
  `password=${MARK}F`,
  `<a><![CDATA[<password>${MARK}G</password>]]><token><![CDATA[${MARK}H]]></token></a>`,
];
const CALLS: Call[] = [
  ['GET', `/api/a?next=${encodeURIComponent(`/cb?token=${jwt('I')}`)}&b=Bearer%20${jwt('J')}`],
  ['POST', '/api/form', { fields: { password: `${MARK}K`, note: jwt('L') } }],
  ['GET', `/api/verify/${jwt('M')}`],
  ...BODIES.map((body): Call => ['POST', '/api/echo', { body, as: 'text' }]),
];

let site: Served;
test.describe.configure({ timeout: 120_000 });
test.use({ permissions: ['clipboard-read', 'clipboard-write'], actionTimeout: 20_000 });
test.beforeAll(async () => {
  site = await servePage('e2e/recording/hard-calls.page.ts', async (request, response) => {
    const sent = await text(request);
    const answer = request.url === '/api/echo' ? sent.replaceAll(MARK, `${MARK}Back`) : '1';
    response.setHeader('content-type', 'text/plain').end(answer);
  });
});
test.afterAll(() => site.close());

async function record(page: Page): Promise<void> {
  // A miss of this route is explained with the token that it needs.
  await page.addInitScript(
    `window.loadRoutes = () => [
      { method: 'GET', url: 'a', when: { query: { b: '${jwt('N')}' } }, handler: () => 1 },
    ]`,
  );
  await page.goto(site.url);
  await pressInPanel(page, 'Record', /Recording/);
  for (const call of CALLS) await page.evaluate((it) => window.hardCalls.send(it), call);
}

const secretsIn = (output: string) => [...new Set(output.match(new RegExp(`${MARK}\\w+`, 'g')))];

test('import writes and prints no credential, unless it is asked to', async ({ browser }) => {
  const [har, safe, kept] = ['a.har', 'safe', 'kept'].map((name) => test.info().outputPath(name));
  await recordHar(browser, har, record);

  const { stdout, stderr } = await command('import', har, '--out', safe);
  expect(secretsIn(stdout + stderr + textOf(safe))).toEqual([]);
  expect(stdout + stderr).toContain('held credentials');
  await command('import', har, '--out', kept, '--keep-credentials');
  expect(secretsIn(textOf(kept))).toHaveLength(21);
});

test('no credential leaves the panel, unless it is asked for', async ({ page }) => {
  const panel = page.getByRole('region', { name: 'Mock router' });
  const button = (name: string) => panel.getByRole('button', { name, exact: true });
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const copied = async (name: string) => {
    await page.evaluate(() => navigator.clipboard.writeText(''));
    await button(name).click();
    await expect.poll(clipboard).not.toBe('');
    return clipboard();
  };
  const exported = async (name: string) => {
    const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    return readFileSync(await download.path(), 'utf8');
  };
  await record(page);
  const ways = [textOf(await downloadRecording(page))];

  await page.getByRole('button', { name: /^Mocks/ }).click();
  for (const i of CALLS.keys()) {
    await panel.locator('[role=row][aria-selected]').nth(i).getByRole('gridcell').nth(1).click();
    ways.push(await copied('Copy as curl'), await copied('Copy a route'));
  }
  await page.keyboard.press('e');
  ways.push(await exported('JSON'), await exported('HAR'));
  expect(secretsIn(ways.join())).toEqual([]);

  await panel.getByLabel('Include credentials').first().check();
  const whole = await exported('JSON');
  expect(secretsIn(whole)).toHaveLength(22);
  expect(JSON.parse(whole).requests[0].explanation).toContain('eyJ');
});
