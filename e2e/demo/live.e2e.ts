import { button, expect, orderRows, test } from './demo-test';

test('the list follows the socket, and says when that is down', async ({ page }) => {
  const status = page.locator('app-live-status');
  await page.goto('/orders?mock=pending');
  await expect(status).toContainText('Connecting…');
  await button(page, 'Offline').click();
  await expect(status).toContainText('Reconnecting…');

  await button(page, 'Busy').click();
  await page.getByLabel('Select order 10500').check();
  await expect(status).toContainText(/Live\s*#105\d\d has come in/);
  const arrived = orderRows(page).filter({ hasText: '#10501' });
  await expect(arrived.getByText('paid', { exact: true })).toBeVisible();
  await expect(page.getByLabel('Select order 10500')).toBeChecked();
  await page.screenshot({ path: test.info().outputPath('1.png') });

  await button(page, 'Cut off').click();
  await expect(status).toContainText('Reconnecting…');
  await page.screenshot({ path: test.info().outputPath('2.png') });
  await expect(status).toContainText('Live');
});

test('a draft reply grows word by word, and may break off or stall', async ({ page }) => {
  const card = page.locator('app-order-reply');
  await page.goto('/orders/10500');
  await button(page, 'Write a draft').click();
  await expect(card).toContainText('The order desk');

  await page.evaluate(() => window.mockRouter.select('POST orders/:id/reply', 'stalled'));
  await button(page, 'Write a draft').click();
  await expect(card.locator('[aria-busy=true]')).toContainText('Thank you');
  await page.screenshot({ path: test.info().outputPath('3.png') });
  await button(page, 'Stop').click();

  await button(page, 'Cut off').click();
  await button(page, 'Write a draft').click();
  await expect(card.getByRole('alert')).toContainText('No connection');
  await expect(card).toContainText('Thank you');
  await expect(card).not.toContainText('The order desk');
  await page.setViewportSize({ width: 375, height: 900 });
  await page.screenshot({ path: test.info().outputPath('4.png') });
});
