// Runs the Playwright recipe as docs/end-to-end.md prints it.
import { expect } from '@playwright/test';
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { test } from './panel-test';

const [, recipe] = /```ts\n(\/\/ users\.spec\.ts\n.*?)```/s.exec(
  readFileSync('docs/end-to-end.md', 'utf8'),
) as string[];
const { code } = transformSync(recipe, { loader: 'ts', format: 'cjs' });
// Playwright files a test under the line that declared it, which must be in a real file.
const declare = (title: string, body: () => Promise<void>) => test(title, body);
new Function('require', code)(() => ({ test: declare, expect }));

test('{ panel: false } gives the link and window.mockRouter, and no UI', async ({ ui, page }) => {
  await ui.visit('?headless&mock=empty');
  await ui.press('Alt+Shift+M');
  await expect(page.getByRole('note')).toHaveText('No users yet');
  expect(await page.evaluate(() => window.mockRouter.settings().scenario)).toBe('empty');
  await expect(page.locator('mock-router-devtools')).toHaveCount(0);
});
