import { type Browser, expect, type Page, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { unzipSync } from 'fflate';
import { lookup } from 'mime-types';
import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { request as forward } from 'node:http';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { listen, type Served } from '../support/serve-page';
import { PASSWORD, SIGNATURE, startOrderBackend } from './order-backend';

const BUILD = 'tmp/demo/recording';
const node = (...args: string[]) => promisify(execFile)(process.execPath, args);
const command = (...args: string[]) => node('dist/tools/cli/index.cjs', ...args);

let site: Served;
let backend: Served;
/** What the app has asked the backend, whether that was there or not. */
const asked: string[] = [];

test.describe.configure({ timeout: 120_000 });
test.beforeAll(async () => {
  test.setTimeout(600_000);
  await node('e2e/recording/build-demo.mjs', BUILD);
  // The demo's host, which passes /api on as a dev server's proxy does.
  site = await listen((request, response) => {
    const { url = '', method, headers } = request;
    if (url.startsWith('/api/')) {
      asked.push(`${method} ${url}`);
      const upstream = forward(backend.url + url, { method, headers, agent: false }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode as number, answer.headers)),
      );
      request.pipe(upstream.on('error', () => response.writeHead(502).end()));
      return;
    }
    const file = join(BUILD, 'browser', /^\/[\w.-]+\.\w+$/.test(url) ? url : 'index.html');
    response.writeHead(200, { 'content-type': lookup(file) || '' }).end(fs.readFileSync(file));
  });
});
test.afterAll(() => site.close());
test.beforeEach(async () => void (backend = await startOrderBackend()));
test.afterEach(() => backend.close());

/** Signs in, pages, filters, ships, edits and asks for a missing order. Gives each screen. */
async function visit(page: Page): Promise<string[]> {
  const screens: string[] = [];
  const app = page.locator('app-root');
  const press = (name: string) => app.getByRole('button', { name, exact: true }).click();
  const see = async (...texts: (string | RegExp)[]) => {
    for (const text of texts) await expect(app).toContainText(text);
    await expect(app.locator('[aria-busy=true]')).toHaveCount(0);
    // A toast leaves by the clock.
    screens.push((await app.ariaSnapshot()).replace(/- status[^]*$/, ''));
  };

  await page.goto(site.url);
  await app.getByLabel('Email').fill('rea@example.com');
  await app.getByLabel('Password').fill('mistyped');
  await press('Sign in');
  await see('That is not the password.');
  await app.getByLabel('Password').fill(PASSWORD);
  await press('Sign in');
  await see('Rea Listic', '1–8 of 19', /To ship\s*7/);
  await press('Next');
  await see('9–16 of 19', 'Customer 8');
  await page.goto(`${site.url}/orders`);
  await app.getByLabel('Select all paid orders').check();
  await press('Ship 3 selected');
  await see(/To ship\s*4/, /Customer 0[^#]*shipped/);
  await app.getByLabel('Status').selectOption('Paid');
  await see('1–4 of 4');

  await page.goto(`${site.url}/orders/703`);
  await see('WP-703', 'No attachments');
  await page.goto(`${site.url}/orders/701/edit`);
  await app.getByLabel('Customer').fill('Renamed');
  await press('Save');
  await see('Renamed', 'No attachments');
  await page.goto(`${site.url}/orders/999`);
  await see('Not found');
  return screens;
}

async function stopBackend(): Promise<void> {
  await backend.close();
  asked.length = 0;
}

/** The screens of a new browser that has only this mock folder. */
async function replayFolder(browser: Browser, folder: string): Promise<string[]> {
  const files = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  const texts = files
    .filter((it) => it.isFile())
    .map((it) => fs.readFileSync(join(it.parentPath, it.name)));
  expect(texts.join()).not.toMatch(new RegExp(`${PASSWORD}|mistyped|${SIGNATURE}`));

  await command('generate', folder, '--out', `${folder}.ts`);
  const [{ text }] = buildSync({
    entryPoints: [`${folder}.ts`],
    bundle: true,
    write: false,
    format: 'cjs',
    packages: 'external',
    tsconfigRaw: {},
  }).outputFiles;
  const page = await browser.newPage();
  await page.addInitScript(`window.loadRoutes = (files) => {
    const [module, require] = [{}, () => files];
    ${text}
    return module.exports.routes;
  };`);
  const screens = await visit(page);
  await page.close();
  return screens;
}

test("Playwright's HAR of a visit gives the same screens without the backend", async ({
  browser,
}) => {
  const [har, folder] = ['visit.har', 'mocks'].map((name) => test.info().outputPath(name));
  const context = await browser.newContext({ recordHar: { path: har } });
  const real = await visit(await context.newPage());
  await context.close();
  await stopBackend();

  await command('import', har, '--out', folder, '--prefix', 'api');
  expect(await replayFolder(browser, folder)).toEqual(real);
  expect(asked).toEqual([]);
});

test("the panel's recording of a visit does too, replayed and downloaded", async ({
  browser,
  page,
}) => {
  const panel = page.getByRole('region', { name: 'Mock router' });
  const inPanel = async (...buttons: string[]) => {
    await page.getByRole('button', { name: /^Mocks/ }).click();
    await panel.getByRole('tab', { name: 'Requests' }).click();
    for (const name of buttons) await panel.getByRole('button', { name, exact: true }).click();
  };
  const close = () => panel.getByRole('button', { name: 'Close the panel' }).click();
  await page.addInitScript('window.loadRoutes = () => []');
  await page.goto(site.url);
  await inPanel('Record');
  await close();
  const real = await visit(page);
  await stopBackend();

  const download = page.waitForEvent('download');
  await inPanel('Download', 'Replay');
  await expect(panel).toContainText('Replaying');
  await page.screenshot({ path: test.info().outputPath('panel.png') });
  await close();
  await page.context().clearCookies();
  expect(await visit(page)).toEqual(real);

  const zip = fs.readFileSync(await (await download).path());
  for (const [name, content] of Object.entries(unzipSync(zip))) {
    fs.mkdirSync(dirname(test.info().outputPath(name)), { recursive: true });
    fs.writeFileSync(test.info().outputPath(name), content);
  }
  expect(await replayFolder(browser, test.info().outputPath('mocks'))).toEqual(real);
  expect(asked).toEqual([]);
});
