import { test as base, expect, type Page } from '@playwright/test';
import { buildSchema } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { type Served, servePage } from '../support/serve-page';

/** A socket that does what its frames say. The tests give a mock the same commands. */
function commandServer(): WebSocketServer {
  return new WebSocketServer({ noServer: true }).on('connection', (socket) => {
    socket.send('hello');
    socket.send('again');
    socket.on('message', (data, isBinary) => {
      const [command, code, reason] = String(data).split(' ');
      if (command === 'close') socket.close(Number(code), reason);
      else if (command === 'cut') socket.terminate();
      else socket.send(data, { binary: isBinary });
    });
  });
}

function graphqlServer(): WebSocketServer {
  const server = new WebSocketServer({ noServer: true });
  const schema = buildSchema('type Query { a: Int } type Subscription { real: String }');
  async function* real(_: unknown, { token }: { token: string }) {
    yield { real: `first for ${token}` };
    yield { real: 'last' };
  }
  useServer(
    { schema, roots: { subscription: { real } }, context: (it) => it.connectionParams },
    server,
  );
  return server;
}

async function serveSite(): Promise<Served> {
  const site = await servePage('e2e/sockets/sockets.page.ts', (_, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end('{"data":{"real":"yes"}}'),
  );
  const [commands, graphql] = [commandServer(), graphqlServer()];
  site.server.on('upgrade', (request, socket, head) => {
    if (request.url === '/refused') return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    const server = request.url === '/graphql' ? graphql : commands;
    server.handleUpgrade(request, socket, head, (client) =>
      server.emit('connection', client, request),
    );
  });
  return site;
}

export async function visit(page: Page, query = ''): Promise<void> {
  await page.goto(`/${query}`);
  await page.waitForFunction(() => window.kit);
}

export const test = base.extend<object, { site: Served }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
    async ({}, use) => {
      const site = await serveSite();
      await use(site);
      await site.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site.url),
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
});
