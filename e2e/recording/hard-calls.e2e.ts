import { expect, type Page, test } from '@playwright/test';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { type Served, servePage } from '../support/serve-page';
import { type Call, HARD_CALLS, hardBackend } from './hard-calls';
import { command, downloadRecording, pageWithFolder, pressInPanel, recordHar } from './steps';

let site: Served;
let backend: RequestListener;

const stopBackend = () => (backend = (_, response) => void response.writeHead(500).end());

test.describe.configure({ timeout: 120_000 });
test.beforeAll(async () => {
  site = await servePage('e2e/recording/hard-calls.page.ts', (...call) => backend(...call));
});
test.afterAll(() => site.close());
test.beforeEach(() => void (backend = hardBackend()));

async function open(page: Page): Promise<Page> {
  await page.goto(site.url);
  await page.waitForFunction(() => window.hardCalls);
  return page;
}

function sendAll(page: Page): Promise<unknown[]> {
  return page.evaluate(async (calls: Call[]) => {
    const answers = [];
    for (const call of calls) answers.push(await window.hardCalls.send(call));
    return answers;
  }, HARD_CALLS);
}

async function expectReplay(page: Page, real: unknown[]): Promise<void> {
  expect.soft(await sendAll(await open(page))).toEqual(real);
  expect.soft(await page.evaluate(() => window.hardCalls.inexact())).toEqual([]);
}

test("hard calls replay as recorded from Playwright's HAR", async ({ browser }) => {
  const [har, folder] = ['calls.har', 'mocks'].map((name) => test.info().outputPath(name));
  const real = await recordHar(browser, har, async (page) => sendAll(await open(page)));
  stopBackend();

  await command('import', har, '--out', folder, '--prefix', 'api');
  await expectReplay(await pageWithFolder(browser, folder), real);
});

test('and from the panel, after a reload and downloaded', async ({ browser, page }) => {
  await pressInPanel(await open(page), 'Record', /Recording/);
  const real = await sendAll(page);
  stopBackend();

  const folder = join(await downloadRecording(page), 'mocks');
  await pressInPanel(page, 'Replay', /Replaying/);
  await expectReplay(page, real);
  await expectReplay(await pageWithFolder(browser, folder), real);
});
