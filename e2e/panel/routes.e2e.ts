import { expect } from '@playwright/test';
import { received, test } from './panel-test';

test('the picker switches a variant, and the launcher owns up to it', async ({ ui }) => {
  await ui.open();
  await ui.panel.getByLabel('Variant of GET users', { exact: true }).selectOption('empty');
  expect((await ui.send('GET', '/api/users')).body).toEqual([]);
  await expect(ui.rows.first().getByRole('gridcell').nth(3)).toHaveText('2');
  await ui.button('Close the panel').click();
  await expect(ui.launcher).toHaveText('Mocks · 1 changed');
  await expect(ui.launcher).toHaveAttribute('title', /GET users: empty/);
});

test('one click forces 500, real, a delay or off, and a second undoes it', async ({ ui, page }) => {
  await ui.open();
  const row = ui.rows.first();
  await row.getByRole('combobox').selectOption('empty');
  await ui.button('500', row).click();
  expect((await ui.send('GET', '/api/users')).status).toBe(500);
  await ui.button('Real', row).click();
  expect((await ui.send('GET', '/api/users')).body).toMatchObject([{ name: 'Real Ada' }]);
  await ui.button('Real', row).click();
  await expect(row.getByRole('combobox')).toHaveValue('empty');

  await ui.button('Delay', row).click();
  expect(await page.evaluate(() => window.mockRouter.routes()[0].delay)).toBe(2000);
  await row.getByRole('switch').click();
  await ui.send('GET', '/api/users');
  expect(received).toEqual(['GET /api/users', 'GET /api/users']);
});

test('the keyboard searches, moves and switches', async ({ ui, page }) => {
  await ui.open();
  await page.keyboard.type('/get users');
  await expect(ui.rows).toHaveCount(2);
  await ui.press('Enter', 'j');
  await expect(ui.activeRow).toContainText('users/:id');
  await ui.press('Space');
  await expect(ui.activeRow.getByRole('switch')).not.toBeChecked();
  await ui.press('k', 'ArrowRight');
  await expect(ui.activeRow.getByRole('combobox')).toHaveValue('empty');
  await ui.press('ArrowLeft', 'End', 'Space');
  expect(await page.evaluate(() => window.mockRouter.snapshot().selections)).toEqual({});
});

test('the detail previews the last answer or the file, and runs no handler', async ({
  ui,
  page,
}) => {
  await ui.open();
  await ui.press('Enter');
  await expect(ui.panel.getByRole('definition').first()).toHaveText('Everyone in the team.');
  await expect(ui.panel.getByRole('heading', { name: 'Last answer · 200' })).toBeVisible();
  await expect(ui.text).toContainText('"name": "Ada"');
  await ui.button('filed').click();
  await expect(ui.text).toContainText('"id": 9');
  await ui.openRow('login');
  await expect(ui.panel.getByRole('definition').first()).toContainText('password');
  await expect(ui.panel).toContainText('once the app has asked for it');
  expect(await page.evaluate(() => window.handlerRuns)).toBe(1);
});

test('a route that another hides is marked, until that one is off', async ({ ui, page }) => {
  await ui.open();
  await page.evaluate(() =>
    window.mockRouter.add({ url: 'orders', method: 'GET', name: 'Fixed', handler: () => [] }),
  );
  await ui.panel.getByRole('searchbox').fill('hidden');
  await expect(ui.rows).toHaveText([/GET\s*orders\s*hidden/]);
  await ui.panel.getByRole('searchbox').fill('get orders');
  await ui.openRow('hidden');
  await expect(ui.panel).toContainText('Hidden by Fixed');
  await ui.panel.screenshot({ path: test.info().outputPath('hidden.png') });
  await ui.button('Turn it off').click();
  await expect(ui.panel.getByText(/hidden/i)).toHaveCount(0);
  expect((await ui.send('GET', '/api/orders')).body).toHaveLength(3);
});

test("a link's selection waits in sight for its route, and can be forgotten", async ({
  ui,
  page,
}) => {
  const state = { scenario: 'emty', routes: { 'GET lazy': { variant: '500' } } };
  const warnings: string[] = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  await ui.open(
    'Routes',
    `?mock-state=1.${Buffer.from(JSON.stringify(state)).toString('base64url')}`,
  );
  await expect(ui.panel).toContainText(/no scenario "emty".*Settings lists 1 more/);
  await ui.panel.screenshot({ path: test.info().outputPath('waiting.png') });

  await page.evaluate(() =>
    window.mockRouter.add({ url: 'lazy', method: 'GET', handler: () => 1 }),
  );
  await expect(ui.panel.getByLabel('Variant of GET lazy')).toHaveValue('500');
  await ui.button('Forget').click();
  await expect(ui.panel).not.toContainText('emty');
  expect(await page.evaluate(() => window.mockRouter.snapshot().selections)).toEqual({
    routes: state.routes,
  });
  expect(warnings).toEqual([]);
});
