import { type Browser, expect, type Page, type Request, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { unzipSync } from 'fflate';
import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

export const node = (...args: string[]) => promisify(execFile)(process.execPath, args);
export const command = (...args: string[]) => node('dist/tools/cli/index.cjs', ...args);

/** Records a visit. A page has an answer before Playwright does, so closing must wait for that. */
export async function recordHar<Result>(
  browser: Browser,
  path: string,
  visit: (page: Page) => Promise<Result>,
): Promise<Result> {
  const context = await browser.newContext({ recordHar: { path } });
  const open = new Set<Request>();
  context.on('request', (request) => open.add(request));
  context.on('requestfinished', (request) => open.delete(request));
  context.on('requestfailed', (request) => open.delete(request));
  const result = await visit(await context.newPage());
  await expect.poll(() => [...open].map((request) => request.url())).toEqual([]);
  await context.close();
  return result;
}

/** Opens the panel's Requests, presses a button, and closes the panel once it shows `result`. */
export async function pressInPanel(page: Page, name: string, result?: RegExp): Promise<void> {
  const panel = page.getByRole('region', { name: 'Mock router' });
  await page.getByRole('button', { name: /^Mocks/ }).click();
  await panel.getByRole('tab', { name: 'Requests' }).click();
  await panel.getByRole('button', { name, exact: true }).click();
  if (result) await expect(panel).toContainText(result);
  await panel.getByRole('button', { name: 'Close the panel' }).click();
}

/** Gives the folder into which the panel's download is unpacked. */
export async function downloadRecording(page: Page): Promise<string> {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    pressInPanel(page, 'Download'),
  ]);
  const folder = test.info().outputPath('download');
  for (const [name, content] of Object.entries(unzipSync(fs.readFileSync(await download.path())))) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The names and the contents of all files in a folder. */
export function textOf(folder: string): string {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((it) => it.isFile())
    .map((it) => join(it.parentPath, it.name))
    .map((file) => `${file}\n${fs.readFileSync(file)}`)
    .join('\n');
}

/** A new browser in which `window.loadRoutes` gives what `generate` makes of a mock folder. */
export async function pageWithFolder(browser: Browser, folder: string): Promise<Page> {
  await command('generate', folder, '--out', `${folder}.ts`);
  const [{ text }] = buildSync({
    entryPoints: [`${folder}.ts`],
    bundle: true,
    write: false,
    format: 'cjs',
    packages: 'external',
    tsconfigRaw: {},
  }).outputFiles;
  const page = await browser.newPage();
  await page.addInitScript(`window.loadRoutes = (files) => {
    const [module, require] = [{}, () => files];
    ${text}
    return module.exports.routes;
  };`);
  return page;
}
