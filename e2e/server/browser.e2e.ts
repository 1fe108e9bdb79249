import { expect, type Page } from '@playwright/test';
import { test } from './command';

const ROUTES = `import { collection, reply, sse } from 'ngx-mock-router';
import { socket } from 'ngx-mock-router/clients';
import { concat, NEVER, of } from 'rxjs';

export const routes = [
  collection('notes', [{ id: 1, text: 'First' }]),
  { method: 'PUT', url: 'session', handler: ({ body }) => reply(200, {}, { 'Set-Cookie': 'user=' + body.name + '; HttpOnly', 'X-Own': 'seen' }) },
  { method: 'GET', url: 'me', handler: ({ cookies }) => [cookies.user] },
  { method: 'GET', url: 'events', handler: () => sse(concat(of({ data: 'first' }), NEVER)) },
  socket('chat', (line) => line.messages.subscribe((text) => line.send(line.request.cookies.user + ': ' + text))),
];`;

test('two users on another origin share the rows, and each has their own cookie', async ({
  command,
  browser,
}) => {
  command.write({
    'site/index.html': '<title>App</title>',
    'routes.ts': ROUTES,
    'mocks/logo.GET.200.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  });
  const [site, { url: api }] = await Promise.all([
    command.serve(['site']),
    command.serve(['routes.ts', 'mocks']),
  ]);
  const call = (page: Page, path: string, method = 'GET', body?: object) =>
    page.evaluate(
      async ([url, method, body]) => {
        const headers = { 'content-type': 'application/json' };
        const response = await fetch(url!, { method, body, headers, credentials: 'include' });
        return { own: response.headers.get('x-own'), body: await response.json() };
      },
      [api + path, method, JSON.stringify(body)],
    );
  const [ada, lin] = await Promise.all([browser.newPage(), browser.newPage()]);
  for (const [name, page] of Object.entries({ ada, lin })) {
    await page.goto(site.url);
    expect((await call(page, '/session', 'PUT', { name })).own).toBe('seen');
  }
  expect([(await call(ada, '/me')).body, (await call(lin, '/me')).body]).toEqual([
    ['ada'],
    ['lin'],
  ]);
  await call(ada, '/notes', 'POST', { text: 'Hello' });
  expect((await call(lin, '/notes/2')).body.text).toBe('Hello');

  const others = await lin.evaluate(async (api) => {
    const next = (target: EventTarget) =>
      new Promise((done) =>
        target.addEventListener('message', (it) => done((it as MessageEvent).data)),
      );
    const image = Object.assign(new Image(), { src: `${api}/logo` });
    await image.decode();
    const socket = new WebSocket(`${api.replace('http', 'ws')}/chat`);
    socket.onopen = () => socket.send('hi');
    return [image.width, await next(socket), await next(new EventSource(`${api}/events`))];
  }, api);
  expect(others).toEqual([9, 'lin: hi', 'first']);
  await Promise.all([ada.close(), lin.close()]);
});

test('the dashboard drives the server, and follows its edits and its end', async ({
  command,
  page,
  request,
}) => {
  command.write({ 'routes.ts': ROUTES, 'mocks/users.GET.200.json': '["Ada"]' });
  const { url, child } = await command.serve(['mocks', 'routes.ts']);
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => errors.push(message.text()));
  await page.goto(`${url}/mockaton`);
  const variant = page.getByLabel('Variant of GET users', { exact: true });
  await variant.selectOption('500');
  await expect.poll(async () => (await request.get(`${url}/users`)).status()).toBe(500);

  command.write({ 'mocks/users.GET.403.json': '"no"' });
  await variant.selectOption('403');
  await expect.poll(async () => (await request.get(`${url}/users`)).text()).toBe('"no"');
  await page.getByRole('tab', { name: 'Requests' }).click();
  await expect(page.getByRole('row', { name: /403/ }).first()).toBeVisible();
  await page.getByRole('tab', { name: 'Data' }).click();
  await request.post(`${url}/notes`, { data: { text: 'From curl' } });
  await expect(page.getByRole('row', { name: /From curl/ })).toBeVisible();
  expect(errors).toEqual([]);

  child.kill('SIGINT');
  await expect(page.getByText('The server does not answer.')).toBeVisible();
});
