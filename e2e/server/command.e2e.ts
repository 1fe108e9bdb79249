import { expect } from '@playwright/test';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '../../dist/tools/serve/public-api.mjs';
import { test } from './command';

const text = async (url: string) => (await fetch(url)).text();

test('serves several sources with plain lines, survives its mocks, and ends on Ctrl-C', async ({
  command,
}) => {
  command.write({
    'db.json': '{ "posts": [{ "id": 1 }] }',
    'node_modules/greeter/package.json': '{ "main": "main.js" }',
    'node_modules/greeter/main.js': "module.exports = Object.assign({}, { greet: () => 'hi' });",
    'routes.ts': `import { inject, Injectable } from '@angular/core';
      import { HttpClient } from '@angular/common/http';
      import { greet } from 'greeter';
      @Injectable({ providedIn: 'root' }) class Greeter { text = greet(); }
      export const routes = [
        { method: 'GET', url: 'hi', handler: () => inject(Greeter).text },
        { method: 'GET', url: 'again', handler: () => inject(HttpClient).get('/posts/1') },
        { method: 'GET', url: 'late', handler: () => {
          setInterval(() => undefined, 1000);
          setTimeout(() => { throw new Error('in a timer'); });
          Promise.reject(new Error('in a promise'));
        } },
      ];`,
  });
  const { url, child, exit, output } = await command.serve(['db.json', 'routes.ts', '--headless'], {
    inTerminal: true,
  });
  await text(`${url}/late`);
  await expect.poll(output).toMatch(/in a timer\n.*routes\.ts:10:/);
  expect(output()).toContain('in a promise');
  child.stdin.write('q');
  expect([await text(`${url}/hi`), await text(`${url}/again`)]).toEqual(['hi', '{"id":1}']);

  const second = command.run(['db.json', '--port', new URL(url).port]);
  expect(await second.exit).toBe(1);
  expect(second.output()).toMatch(/^\[mock-router\] Port \d+ is in use\..*\n$/);

  child.kill('SIGINT');
  expect(await exit).toBe(0);
  expect(output()).toMatch(/^[\d:]{8} GET \/hi 200 \d+ms GET hi$/m);
  expect(output()).not.toMatch(/\[\d+m|Keys/);
});

test('in a terminal, it has colours and keys', async ({ command }) => {
  command.write({ 'mocks/a.GET.200.json': '1', 'browser.sh': '#!/bin/sh\necho "$1" > opened' });
  chmodSync(join(command.folder, 'browser.sh'), 0o755);
  const { url, child, exit, output } = await command.serve(['mocks', '--no-watch'], {
    inTerminal: true,
    env: { BROWSER: './browser.sh' },
  });
  command.write({ 'mocks/a.GET.200.json': '2' });
  expect(await text(`${url}/a`)).toBe('1');
  await expect.poll(output).toContain('GET /a \x1b[32m200');

  child.stdin.write('r');
  await expect.poll(output).toContain('Reloaded: 1 route.');
  expect(await text(`${url}/a`)).toBe('2');
  child.stdin.write('c');
  await expect.poll(output).toContain('\x1b[2J');
  expect(await text(`${url}/__mock-router/requests`)).toBe('[]');
  child.stdin.write('o');
  await expect(() =>
    expect(readFileSync(join(command.folder, 'opened'), 'utf8')).toBe(`${url}/__mock-router\n`),
  ).toPass();
  child.stdin.write('q');
  expect(await exit).toBe(0);
});

test('with --quiet, it prints the address alone', async ({ command }) => {
  command.write({ 'mocks/a.GET.200.json': '1' });
  const { url, child, exit, output } = await command.serve(['mocks', '-q', '--prefix', 'api']);
  expect(await text(`${url}/api/a`)).toBe('1');
  child.kill('SIGTERM');
  await exit;
  expect(output()).toBe(`[mock-router] Serving 1 route at ${url}\n`);
});

test('serve() gives a test its own server', async ({ command, request }) => {
  command.write({ 'mocks/a.GET.200.json': '1' });
  const server = await serve(join(command.folder, 'mocks'));
  await server.select('GET a', '500');
  expect((await request.get(`${server.url}/a`)).status()).toBe(500);
  await server.close();
  await expect(fetch(server.url)).rejects.toThrow();
});
