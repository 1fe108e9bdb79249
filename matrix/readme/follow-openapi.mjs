import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, withPage } from '../checks/page.mjs';
import { whileServing } from './while-serving.mjs';

const DOCUMENT = new URL('../fixtures/openapi.yaml', import.meta.url);

/** Adds an OpenAPI file to the app that `followReadme` has set up, and reads its rows there. */
export async function followOpenapi(shell, readme, browser) {
  const text = readFileSync(DOCUMENT, 'utf8');
  writeFileSync(join(shell.cwd, 'openapi.yaml'), `servers: [{ url: /api }]\n${text}`);
  const output = await shell.run('sh', '-c', readme.openapi);
  assert.match(output, /Alive: .*tasks/);
  assert.doesNotMatch(output, /left to you/);

  const app = join(shell.cwd, 'src/app/app.ts');
  writeFileSync(app, readFileSync(app, 'utf8').replace("'orders'", "'tasks'"));
  await whileServing(shell, readme.ng.at(-1), (url) =>
    withPage(browser, async (page) => {
      await page.goto(url);
      await expect(page.locator('app-root p')).toHaveText([/"name": "Ada"/, /MARKER_IN_DOCUMENT/]);
    }),
  );
}
