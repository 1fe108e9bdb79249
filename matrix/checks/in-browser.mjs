import { checkOtherCallers } from './other-callers.mjs';
import { expect, expectAnswer, watchScripts, withPage } from './page.mjs';
import { checkPanel } from './panel.mjs';

/** @param how What made the site: 'serve', 'build' or 'webpack'. */
export function checkInBrowser(app, browser, { url, how }) {
  return withPage(browser, async (page) => {
    const sent = [];
    page.on('request', (request) => sent.push(new URL(request.url()).pathname));
    const hasLoaded = watchScripts(page);
    await page.addInitScript(keepServerNode);

    await open(app, page, url);
    const isDevMode = await page.evaluate(() => !!window.ng?.getComponent);
    expect(isDevMode, 'in development mode').toBe(how === 'serve');
    await expectAnswer(page, 'GET /api/code', 'MARKER_IN_CODE');
    await expectAnswer(page, 'GET /api/hello/world', { message: 'Hello, world!' });
    await expectAnswer(page, 'GET /api/things/7', { name: 'MARKER_IN_FOLDER' });
    expect(await hasLoaded(/a large file/), 'a large mock is loaded unasked').toBe(false);
    await expectAnswer(page, 'GET /api/large', 'a large file');
    expect(await hasLoaded(/a large file/)).toBe(true);
    await expectAnswer(page, 'GET /api/script', 'GET from a script');
    await expectAnswer(page, 'POST /api/login {"user":{"role":"admin"}}', {
      token: 'MARKER_IN_CONFIG',
      method: 'POST',
    });
    await expectAnswer(page, 'POST /api/tasks {"title":"new"}', { id: 4, title: 'new' });
    await checkOtherCallers(page);
    await expectAnswer(page, 'GET /assets/real.json', 'a real file');
    await expectAnswer(page, 'POST /api/trail', 'parent #1');

    await open(app, page, `${url}/child`);
    await expectAnswer(page, 'POST /api/trail', 'child,parent #1');
    await expectAnswer(page, 'GET /assets/real.json', 'a real file');
    const logged = await page.evaluate(() => window.mockRouter.requests().map(({ url }) => url));
    expect(logged.filter((url) => !url.includes('where'))).toEqual([
      '/api/trail',
      '/assets/real.json',
    ]);

    await checkPanel(page, { name: `${app.major}-${app.name}-${how}`, hasLoaded });

    await open(app, page, `${url}/?mock=default`);
    await expectAnswer(page, 'GET /api/hello/world', { message: 'Hello, world!' });
    expect(sent.filter((path) => path.startsWith('/api'))).toEqual([]);
  });
}

/** Runs in the page: notes a node that the server rendered, before the app's scripts run. */
function keepServerNode() {
  const keep = () => (window.serverNode = document.querySelector('#where'));
  document.addEventListener('readystatechange', keep, { once: true });
}

async function open(app, page, url) {
  await page.goto(url);
  await expect(page.locator('mock-router-devtools')).toBeAttached();
  await expect(page.locator('app-root')).toHaveAttribute('ng-version', RegExp(`^${app.major}\\.`));
  // Angular takes this attribute off each component that it has hydrated.
  await expect(page.locator('[ngh]')).toHaveCount(0);
  // The server's answer reaches the browser through the transfer cache, as a real one would.
  await expect(page.locator('#where')).toHaveText(app.isServerRendered ? 'server' : 'browser');
  const isKept = await page.evaluate(() => window.serverNode?.isConnected ?? false);
  expect(isKept).toBe(app.isServerRendered);
}
