import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test, visit } from './sockets-test';

test('the panel shows frames both ways, sends one, and drops the connection', async ({ page }) => {
  await visit(page);
  await page.evaluate(async () => {
    const { start, socket, graphql } = window.kit;
    await start([
      socket('chat', ({ messages }) => messages),
      graphql('graphql', { GetUser: () => null }),
    ]);
  });
  await page.getByRole('button', { name: /^Mocks/ }).click();
  const panel = page.getByRole('region', { name: 'Mock router' });
  const rows = panel.locator('[role=row][aria-selected]');
  await expect(rows.filter({ hasText: 'GetUser' })).toHaveCount(1);
  await page.keyboard.press('w');
  await expect(panel).toContainText('Sockets show here');

  const seen = await page.evaluateHandle(() => {
    const seen: unknown[] = [];
    const connect = () => {
      const ws = new WebSocket(`/chat?attempt=${seen.length}`);
      ws.onopen = () =>
        [`{"n":${seen.length},"text":"<b>hi</b>"}`, new Uint8Array([1, 255])].forEach((it) =>
          ws.send(it),
        );
      ws.onmessage = ({ data }) => data === 'by me' && seen.push(data);
      ws.onclose = ({ code }) => (seen.push(code), connect());
    };
    connect();
    return seen;
  });
  await expect(rows).toContainText([
    /app.*"n":0,"text":"<b>hi/,
    /server.*"n":0/,
    /app.*binary.*01 ff/,
    /server.*01 ff/,
  ]);
  await panel.getByLabel('Frame to send').fill('by me');
  await page.keyboard.press('Enter');
  await expect(rows.last()).toContainText(/by hand.*by me/);
  await page.evaluate(() => window.mockRouter.select('GetUser', 'errors'));
  await rows.first().click();
  await expect(panel.locator('mr-text-rows')).toContainText('"n": 0');

  for (const [width, colorScheme] of [
    [1280, 'light'],
    [375, 'dark'],
  ] as const) {
    await page.setViewportSize({ width, height: 700 });
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).include('mock-router-devtools').analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    await expect(panel.getByRole('button', { name: 'Close the panel' })).toBeInViewport({
      ratio: 1,
    });
    await expect(panel.getByRole('tab', { name: 'Sockets' })).toBeInViewport({ ratio: 0.9 });
    await page.screenshot({ path: test.info().outputPath(`${width}.png`) });
    if (width > 1000) await panel.getByRole('button', { name: 'Close the detail' }).click();
  }

  await panel.getByRole('button', { name: 'Drop' }).click();
  await expect(rows.first()).toContainText('"n":2');
  expect(await seen.jsonValue()).toEqual(['by me', 1006]);
  await panel.getByLabel('Socket', { exact: true }).selectOption('1');
  await expect(panel.locator('.summary')).toContainText('closed 1006');
  await expect(panel.getByRole('button', { name: 'Send to the app' })).toBeDisabled();
  await panel.getByRole('button', { name: 'Clear' }).click();
  await expect(panel.getByRole('option')).toHaveText([/^\s*2\. \/chat/]);
  await expect(rows).toHaveCount(0);
});

test("a handshake's detail leads to its frames, and shows the mock's notes", async ({ page }) => {
  await visit(page);
  await page.evaluate(async () => {
    const { start, socket } = window.kit;
    await start([
      socket('rooms/:room', ({ send, request }) => send(`in ${request.pathParams['room']}`)),
      socket('versioned', () => undefined, { protocols: ['v2'] }),
    ]);
    for (const room of ['first', 'second']) new WebSocket(`/rooms/${room}`);
    new WebSocket('/versioned', 'v1');
  });
  await page.getByRole('button', { name: /^Mocks/ }).click();
  const panel = page.getByRole('region', { name: 'Mock router' });
  const rows = panel.locator('[role=row][aria-selected]');
  await panel.getByRole('tab', { name: 'Requests' }).click();
  await expect(rows).toHaveText([/first\s*101/, /second\s*101/, /versioned\s*note\s*400/]);
  await rows.last().click();
  await expect(panel).toContainText('takes the subprotocols: v2. The app offers: v1.');
  await panel.screenshot({ path: test.info().outputPath('notes.png') });
  await rows.first().click();
  await panel.getByRole('button', { name: 'Frames' }).click();
  await expect(rows).toHaveText([/server.*in first/]);
});
