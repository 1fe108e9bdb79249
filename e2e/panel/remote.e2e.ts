import { expect } from '@playwright/test';
import { Driver, test } from './panel-test';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  'img-src data:',
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ');
const PAGE = `<!doctype html><title>Dashboard</title><link rel="icon" href="data:,">
<body><script type="module" src="/dashboard.js"></script>`;

test('the bundle works alone, under a strict policy, with its mocks behind a slow wire of JSON', async ({
  ui: app,
  context,
}) => {
  await app.page.route(/ngx-mock-router-panel/, (route) =>
    route.fulfill({ path: 'e2e/panel/remote/serve-port.js' }),
  );
  await app.visit();
  await app.launcher.click();
  await expect(app.launcher).toBeHidden();

  const page = await context.newPage();
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => errors.push(message.text()));
  const headers = { 'content-security-policy': POLICY };
  await page.route('/dashboard', (route) =>
    route.fulfill({ body: PAGE, contentType: 'text/html', headers }),
  );
  await page.route('/dashboard.js', (route) =>
    route.fulfill({ path: 'e2e/panel/remote/dashboard.js' }),
  );
  await page.route('/panel.js', (route) =>
    route.fulfill({ path: 'dist/mock-router/fesm2022/ngx-mock-router-panel.mjs' }),
  );
  await page.goto('/dashboard');
  const ui = new Driver(page);
  await expect(ui.panel).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(ui.panel.getByRole('grid')).toBeFocused();
  await ui.press('Escape');
  expect(await ui.panel.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await expect(ui.button(/Close the panel|Dock to|Copy link/)).toHaveCount(0);

  await ui.panel.getByLabel('Variant of GET users', { exact: true }).selectOption('filed');
  await ui.openRow('users');
  await expect(ui.text).toContainText('"id": 9');
  expect((await app.send('GET', '/api/users')).body).toEqual([{ id: 9 }]);

  await ui.press('2');
  await app.send('GET', '/api/logo', { responseType: 'blob' });
  await ui.openRow('logo');
  await expect(ui.panel.getByRole('img')).toHaveJSProperty('naturalWidth', 96);
  await ui.button('Export').click();
  const har = await ui.downloaded(() => ui.button('HAR').click());
  expect(JSON.parse(String(har)).log.entries).toHaveLength(3);

  await ui.press('3');
  await ui.openRow('Turing');
  await ui.button('Delete').click();
  await expect(ui.rows).toHaveCount(2);
  await ui.button('Undo').click();
  await expect(ui.rows).toHaveCount(3);

  await ui.panel.getByRole('tab', { name: 'Settings' }).click();
  await ui.panel.getByLabel('Proxy target').fill('bad target');
  await ui.press('Enter');
  await expect(ui.notice).toContainText('"bad target"');
  expect(errors).toEqual([]);
});
