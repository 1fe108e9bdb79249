import { type Browser, expect, type Page, test } from '@playwright/test';
import { lookup } from 'mime-types';
import * as fs from 'node:fs';
import { request as forward } from 'node:http';
import { join } from 'node:path';
import { listen, type Served } from '../support/serve-page';
import { PASSWORD, SIGNATURE, startOrderBackend } from './order-backend';
import {
  command,
  downloadRecording,
  node,
  pageWithFolder,
  pressInPanel,
  recordHar,
  textOf,
} from './steps';

const BUILD = 'tmp/demo/recording';

let site: Served;
let backend: Served;
/** What the app has asked the backend, whether that was there or not. */
const asked: string[] = [];

test.describe.configure({ timeout: 120_000 });
test.use({ actionTimeout: 30_000 });
test.beforeAll(async () => {
  test.setTimeout(600_000);
  await node('e2e/recording/build-demo.mjs', BUILD);
  // The demo's host, which passes /api on as a dev server's proxy does.
  site = await listen((request, response) => {
    const { url = '', method, headers } = request;
    // The backend has no socket, since a recording holds none.
    if (headers.upgrade) return void response.writeHead(404).end();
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

/** Signs in, pages, filters, ships, edits, asks for a missing order and adds a supplier. Gives each screen. */
async function visit(page: Page): Promise<string[]> {
  const screens: string[] = [];
  const app = page.locator('app-root');
  const press = (name: string) => app.getByRole('button', { name, exact: true }).click();
  const see = async (...texts: (string | RegExp)[]) => {
    for (const text of texts) await expect(app).toContainText(text);
    await expect(app.locator('[aria-busy=true]')).toHaveCount(0);
    await expect(app).not.toContainText('Connecting…');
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
  await press('Write a draft');
  await see('Dear Customer 3, it’s on its way.', 'Write a draft');
  await page.goto(`${site.url}/orders/701/edit`);
  await app.getByLabel('Customer').fill('Renamed');
  await press('Save');
  await see('Renamed', 'No attachments');
  await page.goto(`${site.url}/orders/999`);
  await see('Not found');

  await page.goto(`${site.url}/suppliers`);
  await see('Copper & Sons');
  await app.getByLabel('Company').fill('Fibre Ltd');
  await press('Add supplier');
  await see('Fibre Ltd');
  return screens;
}

async function stopBackend(): Promise<void> {
  await backend.close();
  asked.length = 0;
}

/** The screens of a new browser that has only this mock folder. */
async function replayFolder(browser: Browser, folder: string): Promise<string[]> {
  expect(textOf(folder)).not.toMatch(new RegExp(`${PASSWORD}|mistyped|${SIGNATURE}`));
  const page = await pageWithFolder(browser, folder);
  const screens = await visit(page);
  await page.close();
  return screens;
}

test("Playwright's HAR of a visit gives the same screens without the backend", async ({
  browser,
}) => {
  const [har, folder] = ['visit.har', 'mocks'].map((name) => test.info().outputPath(name));
  const real = await recordHar(browser, har, visit);
  await stopBackend();

  await command('import', har, '--out', folder, '--prefix', 'api');
  expect(await replayFolder(browser, folder)).toEqual(real);
  expect(asked).toEqual([]);
});

test("the panel's recording of a visit does too, replayed and downloaded", async ({
  browser,
  page,
}) => {
  await page.addInitScript('window.loadRoutes = () => []');
  await page.goto(site.url);
  await pressInPanel(page, 'Record', /Recording/);
  const real = await visit(page);
  await stopBackend();

  const folder = join(await downloadRecording(page), 'mocks');
  await pressInPanel(page, 'Replay', /Replaying/);
  await page.context().clearCookies();
  expect(await visit(page)).toEqual(real);
  expect(await replayFolder(browser, folder)).toEqual(real);
  expect(asked).toEqual([]);
});
