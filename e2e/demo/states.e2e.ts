import type { Page } from '@playwright/test';
import { button, expect, orderRows, test, tile } from './demo-test';

const SCREENS = [
  { url: '/orders', content: 'Ada Example', loading: 'Loading the orders' },
  { url: '/orders/10500', content: 'Fountain pen', loading: 'Loading the order' },
  { url: '/orders/10500/edit', content: 'Ship to', loading: 'Loading the order' },
  { url: '/products', content: 'Fountain pen', loading: 'Loading the products' },
];

function pressed(page: Page) {
  return page
    .getByRole('complementary', { name: 'Mock backend' })
    .getByRole('button', { pressed: true });
}

for (const { url, content, loading } of SCREENS) {
  test(`${url} waits, fails and recovers with the backend`, async ({ page }) => {
    await page.goto(`${url}?mock=pending`);
    await expect(page.getByText(loading, { exact: true })).toBeAttached();

    await button(page, 'Server error').click();
    await expect(page.getByRole('alert')).toContainText('error 500');
    await button(page, 'Offline').click();
    await expect(page.getByRole('alert')).toContainText('No connection');

    // Unlike a scenario, this does not build the screen anew, so it is the retry that loads.
    await page.evaluate(() => {
      const mocks = window.mockRouter!;
      // A socket that comes back would load the list too.
      const routes = mocks.routes().filter(({ method }) => method !== 'WS');
      routes.forEach((route) => mocks.select(route, 'default'));
    });
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(page.getByText(content)).toBeVisible();
  });
}

test('Empty holds on every list, and over a reload', async ({ page }) => {
  await page.goto('/');
  await expect(pressed(page)).toHaveText('Normal');
  await button(page, 'Empty').click();
  await expect(page.getByText('No orders yet')).toBeVisible();
  await expect(tile(page, 'Shipped')).toHaveText('0');

  await page.goto('/products');
  await expect(page.getByText('No products yet')).toBeVisible();
  await expect(pressed(page)).toHaveText('Empty');
  await page.goto('/orders/10497');
  await expect(page.getByText('No attachments')).toBeVisible();
  await expect(page.getByText('The carrier has not scanned it yet')).toBeVisible();
});

test('Slow holds the answer back for three seconds', async ({ page }) => {
  await page.clock.install();
  await page.goto('/');
  await expect(orderRows(page)).toHaveCount(8);
  await page.clock.pauseAt(Date.now() + 3_600_000);

  await button(page, 'Slow').click();
  await page.clock.runFor(2500);
  await expect(page.getByText('Loading the orders')).toBeAttached();
  await page.clock.resume();
  await expect(orderRows(page)).toHaveCount(8);
});

test("the bar and the screen follow the panel's changes", async ({ page }) => {
  await page.goto('/');
  await button(page, 'Mocks').click();
  await page.getByRole('tab', { name: 'Settings' }).click();
  await page.getByRole('combobox', { name: 'Scenario' }).selectOption('empty');
  await expect(page.getByText('No orders yet')).toBeVisible();
  await expect(pressed(page)).toHaveText('Empty');

  await button(page, 'Admin').click();
  await page.getByRole('tabpanel').getByRole('button', { name: 'Reset all' }).click();
  await expect(page.getByText('Casey Clerk')).toBeVisible();
  await expect(pressed(page)).toHaveText('Normal');
});

test('Flaky both fails and answers', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Flaky').click();
  for (const outcome of [page.getByText('error 503'), orderRows(page).first()]) {
    await expect(async () => {
      await button(page, 'Refresh').click();
      await expect(outcome).toBeVisible({ timeout: 1000 });
    }).toPass({ intervals: [0] });
  }
});

test('Signed out asks for a sign-in, which lasts over a reload', async ({ page }) => {
  await page.goto('/products');
  await button(page, 'Signed out').click();
  await page.getByLabel('Email').fill('admin@example.com');
  await page.getByLabel('Password').fill('wrong');
  await button(page, 'Sign in').click();
  await expect(page.getByRole('alert')).toContainText('The email or the password is wrong.');

  await page.getByLabel('Password').fill('demo');
  await button(page, 'Sign in').click();
  await expect(page).toHaveURL('/products');
  await page.reload();
  await expect(page.getByText('Adèle Admin')).toBeVisible();
  await expect(pressed(page)).toHaveText('Admin');
});

test('Admin sees the revenue, and signing out lasts over a reload', async ({ page }) => {
  await page.goto('/');
  await expect(tile(page, 'Unpaid')).toHaveText('5');
  await expect(tile(page, 'Revenue')).toHaveCount(0);
  await button(page, 'Admin').click();
  await expect(tile(page, 'Revenue')).toHaveText(/^\s*\$[\d,]+\s*$/);

  await button(page, 'Sign out').click();
  await expect(pressed(page)).toHaveText('Signed out');
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await button(page, 'Normal').click();
  await expect(page.getByText('Casey Clerk')).toBeVisible();
});

test('10,000 rows are real rows, and leaving them keeps the edits to the others', async ({
  page,
}) => {
  await page.goto('/');
  await page.getByLabel('Select order 10500').check();
  await button(page, 'Ship 1 selected').click();
  await expect(orderRows(page).first()).toContainText('shipped');

  await button(page, '10,000 rows').click();
  await expect(page.getByText('1–8 of 10,000')).toBeVisible();
  await page.reload();
  await expect(pressed(page)).toHaveText('10,000 rows');
  await page.getByLabel('Search orders').fill('customer10000@');
  await expect(orderRows(page)).toHaveText([/#501/]);

  await page.getByLabel('Search orders').clear();
  await expect(page).toHaveURL('/orders');
  await button(page, 'Normal').click();
  await expect(page.getByText('1–8 of 42')).toBeVisible();
  await expect(orderRows(page).first()).toContainText('shipped');
});
