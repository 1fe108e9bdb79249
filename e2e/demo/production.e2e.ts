import { test } from '@playwright/test';
import { lookup } from 'mime-types';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { listen, type Served } from '../support/serve-page';
import { buildDemo } from './angular-cli';
import { button, expect, orderRows } from './demo-test';

const MARKERS = {
  'the library': '[mock-router]',
  'the panel': 'mock-router-devtools',
  'the code mocks': 'Ships all of the given orders',
  'the sample rows': 'Exampleton',
  'the mock folder': 'STA-NOTE',
  'the JSON config': 'Sample Post',
  'the schema library': 'Invalid ',
  'the state bar': 'Mock backend',
};

let production: string;
let site: string;

function filesIn(folder: string): Map<string, Buffer> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return new Map(files.map((name) => [name, readFileSync(join(folder, name))]));
}

function markersIn(folder: string): string[] {
  const files = [...filesIn(folder).values()];
  return Object.entries(MARKERS)
    .filter(([, marker]) => files.some((file) => file.includes(marker)))
    .map(([part]) => part);
}

/** A static host, with no fallback to index.html. */
function host(folder: string, base: string): Promise<Served> {
  const files = filesIn(folder);
  return listen(({ url = '' }, response) => {
    const name = url.split('?')[0].slice(base.length) || 'index.html';
    const file = url.startsWith(base) ? files.get(name) : undefined;
    response
      .writeHead(file ? 200 : 404, { 'content-type': lookup(name) || 'text/plain' })
      .end(file);
  });
}

test.beforeAll(async () => {
  test.setTimeout(600_000);
  production = await buildDemo('production', 'tmp/demo/production');
  site = await buildDemo('production,mocks', 'tmp/demo/mocks');
});

test('the production build has none of the markers that the mocks build has', () => {
  expect(markersIn(site)).toEqual(Object.keys(MARKERS));
  expect(markersIn(production)).toEqual([]);
});

test('the production build says "mock" only in the two keys of its environment', () => {
  const words = [...filesIn(production).values()].join(' ').match(/\w*mock\w*/gi);
  expect(new Set(words)).toEqual(new Set(['useMocks', 'mocks']));
});

test('the production build asks the real backend', async ({ page }) => {
  const server = await host(production, '/');
  await page.goto(server.url);
  await page.getByLabel('Email').fill('clerk@example.com');
  await page.getByLabel('Password').fill('demo');
  const request = page.waitForRequest(`${server.url}/api/session`);
  await button(page, 'Sign in').click();

  expect((await request).method()).toBe('POST');
  await expect(page.getByRole('alert')).toContainText('Not found');
  await server.close();
});

test('the mocks build is a whole demo in any folder of a static host', async ({ page }) => {
  const server = await host(site, '/some/folder/');
  await page.goto(`${server.url}/some/folder/`);
  await expect(orderRows(page)).toHaveCount(8);
  await expect(page.getByText('notice.json')).toBeVisible();

  await page.getByRole('link', { name: 'Products' }).click();
  await page.reload();
  await expect(page.getByText('Fountain pen')).toBeVisible();
  await button(page, 'Mocks').click();
  await expect(page.getByRole('tab', { name: 'Routes' })).toBeVisible();
  await server.close();
});
