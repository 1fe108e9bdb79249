import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, withPage } from '../checks/page.mjs';
import { markersIn } from '../checks/markers.mjs';
import { whileServing } from './while-serving.mjs';

const APP = `import { JsonPipe } from '@angular/common';
import { httpResource } from '@angular/common/http';
import { Component } from '@angular/core';

@Component({
  selector: 'app-root',
  imports: [JsonPipe],
  template: \`@for (it of answers; track $index) {
    <p>{{ it.hasValue() ? (it.value() | json) : it.error() ? 'failed' : '' }}</p>
  }\`,
})
export class App {
  answers = ['hello/world', 'users/7', 'orders'].map((url) => httpResource(() => '/api/' + url));
}
`;

/** Runs the README's `commands` in a workspace, and then the commands that those print. */
export async function followReadme({ name, commands, source, readme, ...tools }) {
  const { browser, report, screenshots } = tools;
  const shell = tools.shell.in(tools.shell.cwd, { NX_DAEMON: 'false' });
  const write = (path, text) => writeFileSync(join(shell.cwd, source, path), text);
  const check = (what, action) => report.check(`${name}: ${what}`, action);
  let output = '';
  const printed = (effect) => {
    const command = new RegExp(`^ +(${name} .*?) {2,}${effect}`, 'm').exec(output)?.[1];
    assert(command, `No command was printed that "${effect}":\n${output}`);
    return `npx ${command}`;
  };

  const isSetUp = await check("the README's commands set it up", async () => {
    for (const line of commands.slice(0, -1)) output = await shell.run('sh', '-c', line);
    assert.doesNotMatch(output, /left to you/);
    write('app/app.ts', APP);
  });
  if (!isSetUp) return;

  await check("the starter, the README's routes and the panel answer", () =>
    whileServing(shell, commands.at(-1), async (url) => {
      const page = await browser.newPage();
      await page.goto(url);
      await expect(page.locator('app-root')).toContainText('Hello, world!');
      write('app/app.ts', APP.replace("'hello/world', ", ''));
      write('mocks/mock-routes.ts', readme.routes);
      await expect(page.locator('app-root p')).toHaveText([/"name": "Ada"/, /"status": "paid"/]);
      await page.close();
      await withPage(browser, (page) =>
        usePanel(page, url, screenshots && join(screenshots, `${name}.png`)),
      );
    }),
  );

  await check('the printed command serves without mocks', () =>
    whileServing(shell, printed('runs it against the real backend'), async (url) => {
      const page = await browser.newPage();
      await page.route('**/api/**', (route) => route.fulfill({ json: 'real' }));
      await page.goto(url);
      await expect(page.locator('app-root p')).toHaveText(['"real"', '"real"']);
      assert.equal(await page.evaluate(() => 'mockRouter' in window), false);
      await page.close();
    }),
  );

  await check('the printed commands build without and with mocks', async () => {
    const dist = join(shell.cwd, 'dist');
    await shell.run('sh', '-c', printed('holds no mocks'));
    assert.deepEqual(markersIn(dist), []);
    rmSync(dist, { recursive: true });
    await shell.run('sh', '-c', printed('keeps them'));
    expect(markersIn(dist)).toEqual(expect.arrayContaining(['library', 'panel']));
  });
}

async function usePanel(page, url, screenshot) {
  await page.goto(url);
  await page.getByRole('button', { name: 'Mocks' }).click();
  const panel = page.getByRole('region', { name: 'Mock router' });
  const variant = panel.getByLabel('Variant of GET users/:id');
  await expect(variant).toBeInViewport({ ratio: 1 });
  if (screenshot) await page.screenshot({ path: screenshot });
  expect((await panel.boundingBox()).height).toBeGreaterThan(200);
  await variant.selectOption('missing');
  await page.reload();
  await expect(page.locator('app-root p').first()).toHaveText('failed');
}
