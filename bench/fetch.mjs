// What a mocked `fetch` and its `json()` cost, against a bare patch and against MSW's worker. It
// needs a run of `npm run bench` first.
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/find-browser.mjs';
import { heapAfter, timeAll } from './measure.mjs';
import { serve } from './serve.mjs';

const by = (contender, path = '/api/users/10') => ({ contender, path, action: 'fetch' });
const CASES = {
  'a bare patch': by('fetchFloor'),
  'a route': by('fetchRouter'),
  'a route, a new URL each time': by('fetchRouter', '/api/users/10?n={n}'),
  MSW: by('msw'),
};

const server = await serve();
const browser = await chromium.launch(launchOptions());
try {
  const times = await timeAll(browser, server.url, CASES);
  const flow = by('fetchRouter', '/api/users/{n}');
  const [early, late] = await heapAfter(browser, server.url, flow, [10_000, 100_000]);
  const ratio = (a, b) => [`${a} ÷ ${b}`, times[a] / times[b]];
  const targets = [
    [...ratio('a route', 'a bare patch'), { most: 2 }],
    [...ratio('a route, a new URL each time', 'a bare patch'), { most: 2 }],
    [...ratio('MSW', 'a route'), { least: 30 }],
    [`heap, ${late.toFixed(2)} MB ÷ ${early.toFixed(2)} MB`, late / early, { most: 1.1 }],
  ];

  console.log('| case | µs a fetch |\n| --- | --- |');
  for (const [name, time] of Object.entries(times)) console.log(`| ${name} | ${time.toFixed(1)} |`);
  console.log('\n| measure | result | target | |\n| --- | --- | --- | --- |');
  for (const [name, value, { most = Infinity, least = 0 }] of targets) {
    const bound = least ? `at least ${least}` : `at most ${most}`;
    const verdict = value >= least && value <= most ? 'met' : 'MISSED';
    console.log(`| ${name} | ${Number(value.toPrecision(3))} | ${bound} | ${verdict} |`);
  }
} finally {
  await browser.close();
  server.close();
}
