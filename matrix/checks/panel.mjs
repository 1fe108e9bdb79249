import { fileURLToPath } from 'node:url';
import { MARKERS } from './markers.mjs';
import { expect, expectAnswer } from './page.mjs';

const SCREENSHOTS = new URL('../../tmp/matrix/', import.meta.url);
const NOT_FOUND = [404, { message: 'Nobody has that name.' }];

/** Uses the panel as a person does, and leaves screenshots whose names start with `name`. */
export async function checkPanel(page, { name, hasLoaded }) {
  const panel = page.getByRole('region', { name: 'Mock router' });
  const shoot = (view) =>
    page.screenshot({ path: fileURLToPath(new URL(`${name}-${view}.png`, SCREENSHOTS)) });
  const row = (text) => panel.getByRole('row').filter({ hasText: text }).first();

  expect(await hasLoaded(MARKERS.panel), 'loaded before it is opened').toBe(false);
  await expect.poll(() => page.evaluate(() => window.probe.isStable)).toBe(true);
  const before = await page.evaluateHandle(describeHost);

  await page.getByRole('button', { name: 'Mocks' }).click();
  await expect(panel).toBeVisible();
  await shoot('routes');
  expect(await hasLoaded(MARKERS.panel), 'loaded once it is open').toBe(true);
  expect(await panel.boundingBox()).toEqual({ x: 0, y: 320, width: 1280, height: 400 });
  await expect(panel).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(panel).toHaveCSS('opacity', '1');

  await panel.getByRole('searchbox').fill('hello');
  await expectReadable(row('hello/:name'));
  await panel.getByLabel('Variant of GET hello/:name').selectOption('not-found');
  await expect(panel.getByRole('button', { name: '1 changed' })).toBeVisible();
  // The handle dies with its page, so this also fails if a dev server has reloaded it.
  const after = await page.evaluateHandle(describeHost);
  const disturbed = await page.evaluate(
    ([a, b]) => Object.keys({ ...a, ...b }).filter((key) => !Object.is(a[key], b[key])),
    [before, after],
  );
  expect(disturbed, 'what the panel changed in the app').toEqual([]);
  await expectAnswer(page, 'GET /api/hello/world', NOT_FOUND);

  await panel.getByRole('tab', { name: 'Data' }).click();
  await expectAnswer(page, 'POST /api/notes {"text":"second"}', { id: 2, text: 'second' });
  await expectReadable(row('second'));

  await panel.getByRole('tab', { name: 'Settings' }).click();
  await expectReadable(panel.getByRole('listitem').filter({ hasText: 'hello/:name: not-found' }));

  await panel.getByRole('tab', { name: 'Requests' }).click();
  await row(/hello\/world.*404/).click();
  await expectReadable(panel.getByText('"Nobody has that name."'));
  await shoot('requests');

  await page.reload();
  await expect(panel).toBeVisible();
  await expect(page.locator('[ngh]')).toHaveCount(0);
  await expectAnswer(page, 'GET /api/hello/world', NOT_FOUND);
}

/** Being visible, to Playwright, also holds for what is cut off or covered. */
async function expectReadable(locator) {
  await expect(locator).toBeInViewport({ ratio: 1 });
  await locator.click({ trial: true });
  expect((await locator.boundingBox()).height).toBeGreaterThan(12);
}

/** Runs in the page: all that Angular DevTools and the app rely on, and that the panel must leave. */
function describeHost() {
  const entries = (prefix, object) =>
    Object.entries(object ?? {}).map(([key, value]) => [prefix + key, value]);
  const names = Object.keys(window).filter((key) => !/^(__zone_symbol__|__playwright)/.test(key));
  return {
    ...Object.fromEntries([...entries('ng.', window.ng), ...entries('probe.', window.probe)]),
    globals: names.sort().join(),
    ng: window.ng,
    ngDevMode: window.ngDevMode,
    component: window.ng?.getComponent?.(document.querySelector('app-probe')),
    testabilities: window.getAllAngularTestabilities,
    roots: document.querySelectorAll('[ng-version]').length,
    styles: document.styleSheets.length + document.adoptedStyleSheets.length,
  };
}
