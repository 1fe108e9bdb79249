import { expect } from '@playwright/test';
import { test } from './panel-test';

for (const [mode, query] of [
  ['zone.js', '?zone'],
  ['zoneless', ''],
]) {
  test(`with ${mode}, it works without running or holding up the app's change detection`, async ({
    ui,
    page,
  }) => {
    const appChecks = () =>
      page.evaluate(() => window.app.whenStable().then(() => window.appChecks));
    await ui.visit(query);
    const before = await appChecks();
    await ui.launcher.click();
    await expect(ui.panel).toBeVisible();
    await ui.press('j', '5', 'Enter', '2', 'Enter', '3', '4');
    await ui.button('Reset all').click();
    await expect(ui.button('Undo')).toBeVisible();
    expect(await appChecks()).toBe(before);

    await ui.press('2');
    await ui.send('GET', '/api/users/5');
    await expect(ui.rows).toHaveText([/users\/5.*200/]);
  });
}

test("it leaves the app's Angular globals as they were", async ({ ui, page }) => {
  const describe = () => {
    const { ng, ngDevMode } = window as unknown as Record<string, object>;
    const roots = document.querySelectorAll('[ng-version]').length;
    return [Object.keys(window).join(), roots, ngDevMode, ng, ...Object.values(ng)];
  };
  await ui.visit();
  const before = await page.evaluateHandle(describe);
  await ui.launcher.click();
  await ui.openRow('users');
  const after = await page.evaluateHandle(describe);
  const changed = await page.evaluate(
    ([a, b]) => b.filter((value, i) => value !== a[i]).map(String),
    [before, after],
  );
  expect(changed).toEqual([]);
  expect(await page.evaluate('ng.getComponent(document.querySelector("app-root")).team()')).toBe(
    '2 users',
  );
});

test('the focus stays in it when the focused element goes, and is not taken from the app', async ({
  ui,
  page,
}) => {
  await ui.open();
  await ui.openRow('users');
  await ui.button('Close the detail').click();
  await expect(ui.panel.getByRole('grid')).toBeFocused();

  await ui.press('2', 'Enter');
  await ui.button('Close the detail').focus();
  await page.getByLabel('Comment').click();
  await page.evaluate(() => window.mockRouter.clearRequests());
  await expect(ui.rows).toHaveCount(0);
  await expect(page.getByLabel('Comment')).toBeFocused();
});

test('code that does not load is told of, and the launcher stays', async ({ ui, page }) => {
  await ui.visit();
  await page.route(/ngx-mock-router-panel/, (route) => route.abort());
  const warning = page.waitForEvent('console', (message) => message.type() === 'warning');
  await ui.launcher.click();
  expect((await warning).text()).toContain('The panel did not load');
  await expect(ui.launcher).toBeVisible();
});

test('its code loads when it is first opened', async ({ ui, page }) => {
  const scripts: Promise<string>[] = [];
  page.on(
    'response',
    (response) => response.url().endsWith('.js') && scripts.push(response.text()),
  );
  const isLoaded = async () =>
    (await Promise.all(scripts)).some((text) => text.includes('Copy as curl'));
  await ui.visit();
  expect(await isLoaded()).toBe(false);
  await ui.launcher.click();
  await expect(ui.panel).toBeVisible();
  expect(await isLoaded()).toBe(true);
});

test('it takes one shortcut from the app, keeps its own keys, and hands the focus back', async ({
  ui,
  page,
}) => {
  await ui.visit();
  const field = page.getByLabel('Comment');
  await field.press('Alt+Shift+M');
  await expect(ui.panel.getByRole('grid')).toBeFocused();
  await page.evaluate(() => (window.appKeys = []));
  await ui.press('?');
  await expect(ui.panel.getByRole('group', { name: 'Keyboard help' })).toBeFocused();
  await ui.press('Escape', 'Enter', 'Escape', 'Escape');
  await expect(ui.panel).toBeHidden();
  await expect(field).toBeFocused();
  expect(await page.evaluate(() => window.appKeys)).toEqual([]);

  await ui.launcher.click();
  await field.pressSequentially('2jc/?');
  await expect(field).toHaveValue('2jc/?');
  await expect(ui.panel.getByRole('tab', { selected: true })).toHaveText('Routes');
});

test('markup in a description, a header, a body or a row stays text', async ({ ui, page }) => {
  const expectText = async () => {
    await expect(ui.panel).toContainText('<img src="x"');
    await expect(ui.panel.locator('img, b')).toHaveCount(0);
  };
  await ui.open();
  await ui.send('GET', '/api/markup', { responseType: 'text' });
  await ui.openRow('markup');
  await expectText();
  await ui.press('2', 'End', 'Enter');
  await expectText();
  await ui.press('ArrowRight', '/', 'i', 'm', 'g');
  await expectText();
  await ui.press('Escape', '3');
  await expectText();
  expect(await page.evaluate(() => 'wasInjected' in window)).toBe(false);
});

test('it goes away with its app', async ({ ui, page }) => {
  await ui.open();
  await page.evaluate(() => window.app.destroy());
  await ui.press('Alt+Shift+M');
  await expect(page.locator('mock-router-devtools')).toHaveCount(0);
  expect(await page.evaluate(() => 'mockRouter' in window)).toBe(false);
});
