// `npm run bench`: this library against its peers, in one run of Chromium. See docs/performance.md.
import { chromium } from '@playwright/test';
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { launchOptions } from '../scripts/find-browser.mjs';
import { heapAfter, timeAll } from './measure.mjs';
import { serve } from './serve.mjs';
import { sizeOf } from './size.mjs';

const same = '/api/users/10';
const fresh = '/api/users/10?n={n}';
const miss = '/api/userz/10';
const large = { path: '/api/users/100000', rows: 100_000 };

const CASES = {
  'the floor': { contender: 'floor', path: same },
  'a route': { contender: 'router', path: same },
  'the floor, a new URL each time': { contender: 'floor', path: fresh },
  'a route, a new URL each time': { contender: 'router', path: fresh },
  'a route among 10,000': { contender: 'router', path: same, routes: 10_000 },
  'a miss': { contender: 'router', path: miss },
  'a miss among 10,000': { contender: 'router', path: miss, routes: 10_000 },
  'a collection': { contender: 'router', path: same, asCollection: true },
  'a collection, row 100,000': { contender: 'router', ...large, asCollection: true },
  'in-memory-web-api': { contender: 'inMemory', path: same },
  'in-memory-web-api, row 100,000': { contender: 'inMemory', ...large },
  Mirage: { contender: 'mirage', path: same },
  MSW: { contender: 'msw', path: same },
  'a route again, to show the noise': { contender: 'router', path: same },
};

/** Each is a case against another, and the bound on their ratio. */
const TARGETS = [
  ['a route', 'the floor', { most: 3 }],
  ['a route, a new URL each time', 'the floor, a new URL each time', { most: 3 }],
  ['Mirage', 'a route', { least: 100 }],
  ['MSW', 'a route', { least: 100 }],
  ['a route among 10,000', 'a route', { most: 1.25 }],
  ['a miss among 10,000', 'a miss', { most: 1.25 }],
  ['in-memory-web-api, row 100,000', 'a collection, row 100,000', { least: 20 }],
];

function printTarget(name, value, { most = Infinity, least = 0 }) {
  const bound = least ? `at least ${least}` : `at most ${most}`;
  const verdict = value >= least && value <= most ? 'met' : 'MISSED';
  console.log(`| ${name} | ${Number(value.toPrecision(3))} | ${bound} | ${verdict} |`);
}

if (!existsSync('bench/node_modules')) {
  execSync('npm ci --ignore-scripts', { cwd: 'bench', stdio: 'inherit' });
}
execSync('npm run build', { stdio: 'ignore' });

const server = await serve();
const browser = await chromium.launch(launchOptions());
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`);
  const times = await timeAll(browser, server.url, CASES);
  const flow = { contender: 'router', path: '/api/users/{n}' };
  const [early, late] = await heapAfter(browser, server.url, flow, [10_000, 100_000]);

  console.log('| case | µs a request |\n| --- | --- |');
  for (const [name, time] of Object.entries(times)) console.log(`| ${name} | ${time.toFixed(1)} |`);
  console.log('\n| measure | result | target | |\n| --- | --- | --- | --- |');
  for (const [a, b, bound] of TARGETS) printTarget(`${a} ÷ ${b}`, times[a] / times[b], bound);
  printTarget(`heap, ${late.toFixed(2)} MB ÷ ${early.toFixed(2)} MB`, late / early, { most: 1.1 });
  printTarget('kB of MockRouterModule', sizeOf('MockRouterModule'), { most: 22 });
  console.log(`| kB with MockRouter | ${sizeOf('MockRouterModule, MockRouter').toFixed(1)} | | |`);
  const all = sizeOf('MockRouterModule, collection, route, withPersistence');
  console.log(`| kB with collection, route and withPersistence | ${all.toFixed(1)} | | |`);
} finally {
  await browser.close();
  server.close();
}
