import AxeBuilder from '@axe-core/playwright';
import { button, expect, test } from './demo-test';

test('serves the suppliers from an OpenAPI file, and keeps what is written', async ({ page }) => {
  const rows = page.getByRole('table', { name: 'Suppliers' }).locator('tbody tr');
  await page.goto('/suppliers');
  await expect(page.getByText('1–8 of 25')).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByLabel('Company').fill('Quill Works');
  await page.getByLabel('Email').fill('sales@quill.example');
  await button(page, 'Add supplier').click();
  await expect(rows.first()).toContainText('Quill Works');
  await page.reload();
  await expect(page.getByText('1–8 of 26')).toBeVisible();

  await page.getByLabel('Search suppliers').fill('quill');
  await expect(rows).toHaveCount(1);
  await button(page, 'Remove Quill Works').click();
  await expect(page.getByText('No suppliers')).toBeVisible();
});
