import assert from 'node:assert/strict';
import { join } from 'node:path';
import { serveStatic } from '../setup/serve-static.mjs';
import { checkInBrowser } from './in-browser.mjs';
import { checkLog } from './log.mjs';
import { MARKERS, markersIn } from './markers.mjs';

export async function checkMocksBuild(app, browser) {
  const log = await app.ng('build', app.name, '--configuration', 'production,mocks');
  const site = join(app.shell.cwd, 'dist', `${app.name}-mocks`, 'browser');
  await checkBuilt(app, browser, { log, site, how: 'build' });
}

/** Checks an optimised build with mocks, whichever builder made it. */
export async function checkBuilt(app, browser, { log, site, how }) {
  checkLog(log);
  assert.deepEqual(markersIn(site), Object.keys(MARKERS));
  const server = await serveStatic(site);
  try {
    await checkInBrowser(app, browser, { url: server.url, how });
  } finally {
    await server.close();
  }
}
