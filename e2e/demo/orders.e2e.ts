import { readFileSync } from 'node:fs';
import { button, expect, orderRows, test, tile } from './demo-test';

test('mocks the API, and gets the notice from the dev server', async ({ page, demoUrl }) => {
  const onTheWire: string[] = [];
  page.on('request', (request) => {
    if (['xhr', 'fetch'].includes(request.resourceType())) onTheWire.push(request.url());
  });
  const response = page.waitForResponse('**/notice.json');
  await page.goto('/');

  const file = readFileSync('projects/demo-app/public/notice.json', 'utf8');
  expect(await (await response).text()).toBe(file);
  await expect(page.getByText(JSON.parse(file).text)).toBeVisible();
  await expect(orderRows(page)).toHaveCount(8);
  // The user, the orders, and the handshake of the socket.
  await expect(page.getByRole('complementary')).toContainText(/3 mocked\s*1 real/);
  expect(onTheWire).toEqual([`${demoUrl}/notice.json`]);
});

test('pages, searches and filters the orders', async ({ page }) => {
  await page.goto('/orders');
  await button(page, 'Next').click();
  await expect(orderRows(page).first()).toContainText('#10492');
  await expect(page.getByText('9–16 of 42')).toBeVisible();

  await page.getByLabel('Search orders').fill('chloé');
  await expect(orderRows(page)).toHaveText(Array(4).fill(/Chloé/));
  await page.getByLabel('Status').selectOption('Paid');
  await expect(orderRows(page)).toHaveText([/#10498/, /#10487/]);

  await page.getByLabel('Search orders').fill('nobody');
  await button(page, 'Show all orders').click();
  await expect(page.getByText('1–8 of 42')).toBeVisible();
  await expect(page.getByLabel('Search orders')).toBeEmpty();
});

test('ships a batch, which the list, the figures and the tracking all show', async ({ page }) => {
  await page.goto('/orders');
  await expect(tile(page, 'To ship')).toHaveText('15');
  await page.getByLabel('Select all paid orders').check();
  await button(page, 'Ship 3 selected').click();

  await expect(tile(page, 'To ship')).toHaveText('12');
  await expect(orderRows(page).first()).toContainText('shipped');
  await page.getByRole('link', { name: 'Ada Example' }).click();
  await expect(page.getByText('Sample Post · SP-10500')).toBeVisible();
});

test("shows the schema's errors in the form, and keeps an edit over a reload", async ({ page }) => {
  await page.goto('/orders/10500/edit');
  await page.getByLabel('Customer').fill(' ');
  await page.getByLabel('Email').fill('nope');
  await button(page, 'Save').click();
  await expect(page.getByLabel('Customer')).toHaveAccessibleDescription(
    "Enter the customer's name.",
  );
  await expect(page.getByLabel('Email')).toHaveAccessibleDescription(/Enter an email address/);
  await expect(page.getByLabel('Ship to')).toHaveAttribute('aria-invalid', 'false');

  await page.getByLabel('Customer').fill('New Name');
  await page.getByLabel('Email').fill('new@example.com');
  await button(page, 'Save').click();
  await expect(page).toHaveURL('/orders/10500');
  await page.reload();
  await expect(page.getByRole('definition').first()).toHaveText('New Name');
});

test('deletes an order after asking', async ({ page }) => {
  await page.goto('/orders/10500');
  await button(page, 'Delete').click();
  await button(page, 'Delete order').click();
  await expect(page.getByText('1–8 of 41')).toBeVisible();

  await page.goBack();
  await expect(page.getByRole('alert')).toContainText('Not found');
});

test('uploads a file with a progress bar, to that order alone', async ({ page }) => {
  await page.clock.install();
  await page.goto('/orders/10499');
  await expect(page.getByText('No attachments')).toBeVisible();
  await page.clock.pauseAt(Date.now() + 3_600_000);

  const file = { name: 'slip.txt', mimeType: 'text/plain', buffer: Buffer.alloc(50_000) };
  await page.locator('input[type=file]').setInputFiles(file);
  await page.clock.runFor(500);
  const progress = await page
    .getByRole('progressbar')
    .evaluate((bar: HTMLProgressElement) => bar.value);
  expect(progress).toBeGreaterThan(0);
  expect(progress).toBeLessThan(1);

  await page.clock.resume();
  await expect(page.getByRole('listitem')).toHaveText(/slip\.txt\s*50 kB/);
  await page.goto('/orders/10498');
  await expect(page.getByText('No attachments')).toBeVisible();
});
