import { expect } from '@playwright/test';
import { test } from './panel-test';

test('each setting reaches the router, survives a reload, and is reset', async ({
  ui,
  page,
  site,
}) => {
  const settings = () => page.evaluate(() => window.mockRouter.settings());
  await ui.open('Settings');
  const configured = await settings();
  await ui.panel.getByLabel('Scenario').selectOption('empty');
  await ui.panel.getByLabel('Global delay').fill('10-20');
  await ui.panel.getByLabel('Cookie preset').selectOption('admin');
  await ui.panel.getByLabel('Reality').fill('25');
  await ui.panel.getByLabel('Proxy target').fill(site.url);
  await ui.panel.getByLabel('Seed').fill('7');
  await ui.press('Enter');
  await page.reload();
  await ui.ready();
  const chosen = {
    scenario: 'empty',
    delay: [10, 20],
    cookie: 'admin',
    realityRatio: 0.25,
    proxy: { target: site.url },
    seed: 7,
  };
  expect(await settings()).toEqual(chosen);
  await expect(ui.panel.getByRole('listitem')).toHaveCount(6);

  await ui.button('Reset all').click();
  expect(await settings()).toEqual(configured);
  await expect(ui.panel.getByLabel('Scenario')).toHaveValue('default');
  await expect(ui.panel.getByLabel('Global delay')).toHaveValue('');
  await ui.button('Undo').click();
  expect(await settings()).toEqual(chosen);
});

test('a bad value is refused with the reason', async ({ ui, page }) => {
  await ui.open('Settings');
  for (const label of ['Global delay', 'Proxy target', 'Seed']) {
    await ui.panel.getByLabel(label).fill(`bad ${label}`);
    await ui.press('Enter');
    await expect(ui.notice).toContainText(`"bad ${label}"`);
  }
  expect(await page.evaluate(() => window.mockRouter.snapshot().selections)).toEqual({});
});

test('a copied link gives another browser the same state from its first request', async ({
  ui,
  browser,
}) => {
  await ui.open();
  await ui.press('j', '5', 'j', 'd');
  const link = await ui.copied(() => ui.button('Copy link').click());
  const other = await browser.newPage();
  await other.goto(link);
  await expect(other.getByRole('note')).toHaveText('Could not load the users');
  await expect(other.getByRole('button', { name: 'Mocks · 2 changed' })).toBeVisible();
  await other.close();
});

test('a reload keeps what was selected after a link, and opening it anew does not', async ({
  ui,
  page,
}) => {
  await ui.visit('?mock=empty');
  await page.evaluate(() => {
    window.mockRouter.select('GET users', '500');
    location.reload();
  });
  await expect(page.getByRole('note')).toHaveText('Could not load the users');
  await page.goto('about:blank');
  await ui.visit('?mock=empty');
  await expect(page.getByRole('note')).toHaveText('No users yet');
});

test('a session shows, holds through a reload, and can be expired and ended', async ({ ui }) => {
  await ui.open('Settings', '?related');
  const card = ui.panel.getByRole('group', { name: 'Signed in' });
  const status = async () => (await ui.send('GET', '/api/auth/me')).status;
  await expect(card).toContainText('Nobody');
  await ui.send('POST', '/api/auth/login', { body: { email: 'lin@example.com', password: 'x' } });
  await expect(card).toContainText('lin@example.com until');

  await ui.visit('?related');
  expect(await status()).toBe(200);
  await ui.button('Expire').click();
  await expect(card).toContainText('lin@example.com expired');
  expect(await status()).toBe(401);
  await ui.button('Renew').click();
  await expect(ui.button('Expire')).toBeVisible();
  expect(await status()).toBe(200);
  await ui.button('Sign out').click();
  await expect(card).toContainText('Nobody');
  expect(await status()).toBe(401);
});
