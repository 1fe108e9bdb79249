// Follows the README as a newcomer does: its commands, from a fresh clone, into new workspaces.
import { chromium } from '@playwright/test';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { launchOptions } from '../../scripts/find-browser.mjs';
import { Report } from '../report.mjs';
import { shellFor } from '../setup/node-for.mjs';
import { Shell } from '../setup/shell.mjs';
import { followOpenapi } from './follow-openapi.mjs';
import { followReadme } from './follow-readme.mjs';
import { newAngularApp, newNxWorkspace, NEWEST } from './new-workspaces.mjs';
import { readReadme } from './read-readme.mjs';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const { values } = parseArgs({ options: { screenshots: { type: 'string' } } });
const screenshots = values.screenshots && resolve(values.screenshots);
const readme = readReadme(join(checkout, 'README.md'));
const root = mkdtempSync(join(tmpdir(), 'mock-router-readme-'));
const report = new Report();
const browser = await chromium.launch({ ...launchOptions(), handleSIGTERM: false });
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(143));

/** What git would check out, with the changes that are not committed yet. */
async function freshClone() {
  const clone = join(root, 'clone');
  const list = await new Shell(checkout).run('git', 'ls-files', '-coz', '--exclude-standard');
  for (const path of list.split('\0').filter((path) => path && existsSync(join(checkout, path)))) {
    cpSync(join(checkout, path), join(clone, path));
  }
  return clone;
}

try {
  const app = resolve(await freshClone(), readme.folder);
  const nx = join(root, 'nx');
  const shell = await shellFor(NEWEST, root);
  const follow = (name, commands, cwd, source) =>
    followReadme({
      name,
      commands,
      shell: shell.in(cwd),
      source,
      readme,
      browser,
      report,
      screenshots,
    });

  const isPacked = await report.check('a fresh clone packs into a new app', async () => {
    await newAngularApp(shell, app);
    await new Shell(join(root, 'clone')).run('sh', '-c', readme.pack);
  });
  if (isPacked) {
    await follow('ng', readme.ng, app, 'src');
    await report.check("ng: the README's command serves an OpenAPI file", () =>
      followOpenapi(shell.in(app), readme, browser),
    );
    // The way into Nx starts with the same pack.
    const tarball = readdirSync(app).find((name) => name.endsWith('.tgz'));
    mkdirSync(nx);
    cpSync(join(app, tarball), join(nx, tarball));
    if (await report.check('a new Nx workspace installs', () => newNxWorkspace(shell.in(nx)))) {
      await follow('nx', readme.nx, nx, 'apps/shop/src');
    }
  }
} finally {
  await browser.close();
  rmSync(root, { recursive: true, force: true });
}
report.close();
