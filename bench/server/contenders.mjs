import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

export const PATH = '/users/1';
const USER = { id: 1, name: 'Ada Lovelace', email: 'ada@example.com', roles: ['admin', 'author'] };
const OURS = resolve('dist/tools/cli/index.cjs');

const BARE = `const body = ${JSON.stringify(JSON.stringify(USER))};
require('node:http').createServer((_, response) => {
  response.writeHead(200, { 'content-type': 'application/json', 'content-length': body.length });
  response.end(body);
}).listen(process.argv[2], '127.0.0.1');`;

const schema = {
  type: 'object',
  properties: {
    id: { type: 'integer' },
    name: { type: 'string' },
    email: { type: 'string' },
    roles: { type: 'array', items: { type: 'string' } },
  },
};
const operation = {
  parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
  responses: {
    200: { description: '', content: { 'application/json': { schema, example: USER } } },
  },
};

const FILES = {
  'bare.cjs': BARE,
  'mocks/users/[id].GET.200.json': JSON.stringify(USER),
  'db.json': JSON.stringify({ users: [USER] }),
  'mockaton.config.js': 'module.exports = { onReady() {} };',
  'openapi.json': JSON.stringify({
    openapi: '3.0.3',
    info: { title: 'Users', version: '1' },
    paths: { '/users/{id}': { get: operation } },
  }),
};

/** The arguments of Node, which the port follows. The first is the yardstick. */
const COMMANDS = {
  'node:http': ['bare.cjs'],
  'mock-router, a folder': [OURS, 'serve', 'mocks', '--quiet', '-p'],
  'mock-router, a folder, logging': [OURS, 'serve', 'mocks', '--headless', '-p'],
  'mock-router, db.json': [OURS, 'serve', 'db.json', '--quiet', '-p'],
  'mock-router, OpenAPI': [OURS, 'serve', 'openapi.json', '--quiet', '-p'],
  'Mockaton, logging': [
    resolve('bench/server/node_modules/mockaton/src/cli.js'),
    '-m',
    'mocks',
    '-p',
  ],
  'json-server': [
    resolve('node_modules/json-server/lib/cli/bin.js'),
    'db.json',
    '-q',
    '-H',
    '127.0.0.1',
    '-p',
  ],
  'Prism, logging': [
    resolve('bench/prism/node_modules/@stoplight/prism-cli/dist/index.js'),
    'mock',
    'openapi.json',
    '-h',
    '127.0.0.1',
    '-p',
  ],
};

/** Starts each server in a process of its own, on loopback, with its output thrown away. */
export async function contenders() {
  const cwd = mkdtempSync(join(tmpdir(), 'mock-router-bench-'));
  mkdirSync(join(cwd, 'mocks/users'), { recursive: true });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  const children = [];
  const stopAll = () => {
    children.forEach((child) => child.kill());
    rmSync(cwd, { recursive: true, force: true });
  };

  async function start(name, args) {
    const port = await freePort();
    const stdio = ['ignore', 'ignore', 'inherit', 'ipc'];
    const child = spawn(process.execPath, [...args, port], { cwd, stdio });
    children.push(child);
    while (!(await fetch(`http://127.0.0.1:${port}${PATH}`).catch(() => null))) {
      if (child.exitCode !== null) throw new Error(`${name} did not start.`);
      await pause(100);
    }
    return { name, port, child };
  }

  const servers = [];
  try {
    for (const [name, args] of Object.entries(COMMANDS)) {
      if (existsSync(resolve(cwd, args[0]))) servers.push(await start(name, args));
      else console.warn(`${name} is left out: ${args[0]} is not there.`);
    }
  } catch (error) {
    stopAll();
    throw error;
  }
  const startOurs = (flags) =>
    start('mock-router', [...flags, ...COMMANDS['mock-router, a folder']]);
  return { servers, stopAll, startOurs };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
