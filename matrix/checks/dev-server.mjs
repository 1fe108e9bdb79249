import { once } from 'node:events';
import { createServer } from 'node:net';
import { checkInBrowser } from './in-browser.mjs';
import { checkLog } from './log.mjs';
import { expect, expectAnswer, withPage } from './page.mjs';

export async function checkDevServer(app, browser) {
  const port = await freePort();
  const url = `http://localhost:${port}`;
  const server = app.startNg('serve', app.name, '--port', port);
  try {
    const hasStarted = () => server.output().includes(url) || server.child.exitCode !== null;
    await expect.poll(hasStarted, { timeout: 300_000 }).toBe(true);
    // Angular prints the URL a moment before its server rendering is ready, and answers 404 until then.
    const status = async () => (await fetch(url, { headers: { accept: 'text/html' } })).status;
    await expect.poll(status, { timeout: 300_000 }).toBe(200);
    await checkInBrowser(app, browser, { url, how: 'serve' });
    if (app.usesBuilder) await checkNewMock(app, browser, url);
    checkLog(server.output());
  } catch (error) {
    throw new Error(`${error.message}\nng serve printed:\n${server.output()}`, { cause: error });
  } finally {
    await server.stop();
  }
}

function checkNewMock(app, browser, url) {
  return withPage(browser, async (page) => {
    await page.goto(url);
    app.write('mocks/added.GET.200.json', '"added while serving"');
    await page.waitForFunction(() =>
      window.mockRouter?.routes().some(({ url }) => url.includes('added')),
    );
    await expect(page.locator('[ngh]')).toHaveCount(0);
    await expectAnswer(page, 'GET /api/added', 'added while serving');
  });
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}
