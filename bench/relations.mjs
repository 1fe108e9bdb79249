// What relations and pages cost at 100,000 rows against 100. It needs a run of `npm run bench` first.
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/find-browser.mjs';
import { timeAll } from './measure.mjs';
import { serve } from './serve.mjs';

const MOST = 1.5;
const page = '_page=2&_limit=20';
const CASES = {
  'a get with two relations': { path: '/api/orders/1' },
  'a page of 20 with them': { path: `/api/orders?${page}` },
  'an unfiltered page': { path: `/api/users?${page}` },
  'a write, and that page': { path: `/api/users?${page}`, action: 'update and get' },
  'a sorted page, between writes': { path: `/api/users?${page}&_sort=-id` },
};

const server = await serve();
const browser = await chromium.launch(launchOptions());
try {
  console.log('| case | µs at 100,000 rows | µs at 100 | ratio | target | |');
  console.log('| --- | --- | --- | --- | --- | --- |');
  for (const [name, options] of Object.entries(CASES)) {
    const at = (rows) => ({ contender: 'relations', rows, ...options });
    const { few, many } = await timeAll(browser, server.url, { few: at(100), many: at(100_000) });
    const cells = [many.toFixed(1), few.toFixed(1), (many / few).toFixed(2), `at most ${MOST}`];
    console.log(`| ${name} | ${cells.join(' | ')} | ${many / few <= MOST ? 'met' : 'MISSED'} |`);
  }
} finally {
  await browser.close();
  server.close();
}
