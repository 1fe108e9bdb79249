import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { received, test } from './panel-test';

const SIGNED_IN = { headers: { authorization: 'Bearer header-secret' } };

test('the log is live, tells mock from real, filters, counts and clears', async ({ ui }) => {
  await ui.open('Requests');
  await ui.send('GET', '/api/stock/7');
  await ui.send('GET', '/api/nothing');
  await expect(ui.rows).toHaveText([/mock.*users.*200/, /real.*stock.*200/, /real.*nothing.*404/]);
  await expect(ui.panel).toContainText(/3 requests\s*1 mock\s*2 real/);
  await ui.button('2xx 2').click();
  await expect(ui.rows).toHaveCount(2);
  await ui.panel.getByLabel('Filter requests').fill('-mock');
  await expect(ui.rows).toHaveText([/stock/]);
  await expect(ui.panel).toContainText('1 of 3 requests');
  await ui.press('Escape', 'c');
  await expect(ui.panel).toContainText('0 requests');
});

test('a pending request shows as such until it is answered', async ({ ui, page }) => {
  await ui.open('Requests');
  await page.evaluate(() => {
    const handler = () => new Promise((answer) => Object.assign(window, { answer }));
    window.mockRouter.add({ url: 'slow', method: 'GET', handler });
    void window.send('GET', '/api/slow');
  });
  await ui.openRow('pending');
  await expect(ui.panel).toContainText('Waiting for the response');
  await page.evaluate('answer({ done: true })');
  await expect(ui.text).toContainText('"done": true');
});

test('bodies and headers are highlighted, searched and copied', async ({ ui, page }) => {
  await ui.open('Requests');
  await ui.press('Enter');
  await expect(ui.text.locator('.key').first()).toHaveText('"id"');
  await page.keyboard.type('/ada');
  await expect(ui.panel.getByText('1/2')).toBeVisible();
  await ui.press('Escape', 'n');
  await expect(ui.text.locator('.line:has(.current)')).toContainText('Adam');
  await ui.press('N');
  await expect(ui.panel.getByText('1/2')).toBeVisible();
  expect(JSON.parse(await ui.copied(() => ui.press('y')))).toHaveLength(2);
  await ui.panel.getByRole('tab', { name: 'Headers' }).click();
  await expect(ui.text).toContainText('Route: GET users');
});

test('an image shows as an image', async ({ ui }) => {
  await ui.open('Requests');
  await ui.send('GET', '/api/logo', { responseType: 'blob' });
  await ui.openRow('logo');
  await expect(ui.panel.getByRole('img')).toHaveJSProperty('naturalWidth', 96);
});

test('a miss is explained, with a route to copy', async ({ ui }) => {
  await ui.open('Requests');
  await ui.send('GET', '/api/stock/7');
  await ui.openRow('no route');
  await expect(ui.panel).toContainText('No route answers GET /api/stock/7.');
  const snippet = await ui.copied(() => ui.button('Copy a route').click());
  expect(snippet).toContain("url: 'stock/:id',");
  expect(snippet).toContain('"count": 3');
  expect(snippet).not.toContain('secret');
});

test('curl and exports leave credentials out unless asked', async ({ ui }) => {
  await ui.open('Requests');
  await ui.send('POST', '/api/login', { ...SIGNED_IN, body: { password: 'body-secret' } });
  await expect(ui.rows).toHaveCount(2);
  await ui.press('End');
  expect(await ui.copied(() => ui.press('Y'))).toMatch(/'{"password":"REDACTED-\d"}'/);

  await ui.press('e');
  const json = String(await ui.downloaded(() => ui.press('Enter')));
  const har = String(await ui.downloaded(() => ui.button('HAR').click()));
  expect(JSON.parse(json).requests).toHaveLength(2);
  expect(JSON.parse(har).log.entries).toMatchObject([
    { _resourceType: 'xhr' },
    { _resourceType: 'xhr' },
  ]);
  expect(json + har).not.toContain('secret');
  await ui.panel.getByLabel('Include credentials').check();
  expect(await ui.copied(() => ui.press('Y'))).toContain('authorization: Bearer header-secret');
});

test('real traffic is recorded, replayed and downloaded as a mock folder', async ({ ui }) => {
  await ui.open('Requests');
  await ui.button('Record').click();
  await ui.panel.getByLabel('Bypass mocks').check();
  const real = [
    await ui.send('GET', '/api/stock/7', SIGNED_IN),
    await ui.send('GET', '/api/users'),
  ];
  await expect(ui.panel).toContainText('Recording 2 real answers');

  await ui.button('Replay').click();
  await expect(ui.panel).toContainText('Replaying 2 real answers');
  expect([await ui.send('GET', '/api/stock/7'), await ui.send('GET', '/api/users')]).toEqual(real);
  expect(received).toHaveLength(2);

  const files = unzipSync(await ui.downloaded(() => ui.button('Download').click()));
  expect(Object.keys(files)).toEqual([
    'mocks/stock/[id].GET.200.json',
    'mocks/stock/[id].GET.200.json.meta.json',
    'mocks/users.GET.200.json',
    'mocks/users.GET.200.json.meta.json',
  ]);
  expect(JSON.parse(strFromU8(Object.values(files)[0]))).toEqual({
    count: 3,
    accessToken: expect.stringMatching(/^REDACTED-\d$/),
  });
  await ui.button('Close the panel').click();
  await expect(ui.launcher).toHaveAttribute('title', /Replaying a recording$/);
});

test('a recording takes in the real answers from before it started', async ({ ui }) => {
  await ui.open('Requests');
  await ui.send('GET', '/api/stock/7');
  await ui.button('Record').click();
  await ui.button('Add 1 earlier').click();
  await expect(ui.panel).toContainText('Recording 1 real answer');
  await expect(ui.button(/earlier/)).toHaveCount(0);
});

test('the bypass of a recording is in no link, and ends with the page', async ({ ui, page }) => {
  await ui.open('Requests');
  await ui.button('Record').click();
  await ui.panel.getByLabel('Bypass mocks').check();
  expect(await ui.copied(() => ui.button('Copy link').click())).toMatch(/\?mock=default$/);
  await page.reload();
  await page.waitForFunction(() => window.mockRouter);
  expect(await page.evaluate(() => window.mockRouter.settings().realityRatio)).toBe(0);
});

test('a recording goes on after a reload, and so does its replay', async ({ ui, page }) => {
  const reload = async () => {
    await page.reload();
    await ui.ready();
  };
  await ui.open('Requests');
  await page.evaluate(() => window.mockRouter.scenario('real'));
  await ui.button('Record').click();
  await ui.send('GET', '/api/stock/7', SIGNED_IN);
  await expect(ui.panel).toContainText('Recording 1 real answer');
  // The app asks for its users as it starts.
  await reload();
  await expect(ui.panel).toContainText('Recording 2 real answers');
  await ui.button('Replay').click();
  await expect(ui.panel).toContainText('Replaying 2 real answers');

  received.length = 0;
  await reload();
  await expect(ui.rows).toHaveText([/mock.*users.*200/]);
  expect(await page.evaluate(() => window.mockRouter.requests()[0].responseBody)).toMatchObject([
    { name: 'Real Ada' },
  ]);
  expect(JSON.stringify(await ui.send('GET', '/api/stock/7'))).toMatch(
    /"count":3,"accessToken":"REDACTED/,
  );
  expect(received).toEqual([]);

  await ui.send('GET', '/api/stock/8');
  await ui.openRow('stock/8');
  await expect(ui.panel).toContainText('This request was not recorded');
  await ui.button('Discard').click();
  await expect(ui.button('Discard')).toHaveCount(0);
  await reload();
  await expect(ui.button('Record')).toBeVisible();
  await expect(ui.button('Discard')).toHaveCount(0);
});

test('a curl command with a body of 140 kB runs', async ({ ui }) => {
  await ui.open('Requests');
  await ui.send('POST', '/api/stock/7', { body: { text: "it's é".repeat(24_000) } });
  await expect(ui.rows).toHaveCount(2);
  await ui.press('End');
  const shell = promisify(execFile)('sh', { env: { ...process.env, no_proxy: '*' } });
  shell.child.stdin?.end(`${await ui.copied(() => ui.press('Y'))} -s -w ' %{size_upload}'`);
  expect((await shell).stdout).toMatch(/^{"count":3.*} 168011$/);
});

test('the comparison lists how mocks lie, and sends no write', async ({ ui }) => {
  await ui.open('Requests');
  await ui.send('DELETE', '/api/orders/1');
  await ui.send('GET', '/api/users/1');
  await ui.button('Compare with real').click();
  await expect(ui.panel.locator('.finding')).toHaveText([
    /type\s*\$\[\*\]\.id/,
    /extra\s*\$\[\*\]\.admin/,
    /missing\s*\$\[\*\]\.email/,
    /The mock answers 200, the real backend 404/,
  ]);
  expect(received.sort()).toEqual(['GET /api/users', 'GET /api/users/1']);
});
