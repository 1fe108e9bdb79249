import assert from 'node:assert/strict';
import { join } from 'node:path';
import { serveStatic } from '../setup/serve-static.mjs';
import { checkLog } from './log.mjs';
import { markersIn } from './markers.mjs';
import { expect, expectAnswer, withPage } from './page.mjs';

export async function checkProductionBuild(app, browser) {
  checkLog(await app.ng('build', app.name));
  const output = join(app.shell.cwd, 'dist', app.name);
  assert.deepEqual(markersIn(output), []);

  // An app that does not start holds no mocks either.
  const server = await serveStatic(join(output, 'browser'));
  try {
    await withPage(browser, async (page) => {
      await page.route('**/api/hello/world', (route) => route.fulfill({ json: ['real'] }));
      await page.goto(server.url);
      await expect(page.locator('[ngh]')).toHaveCount(0);
      await expectAnswer(page, 'GET /api/hello/world', ['real']);
    });
  } finally {
    await server.close();
  }
}
