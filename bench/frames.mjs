// `node bench/frames.mjs`: the heap after 100,000 frames against that after 10,000. Build first.
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { launchOptions } from '../scripts/find-browser.mjs';
import { heapAfter } from './measure.mjs';

const MOST = 1.1;
const CASES = {
  'text, echoed': { name: 'text' },
  'binary, echoed': { name: 'binary' },
  "a collection's changes": { name: 'collection' },
  'a GraphQL subscription': { name: 'subscription' },
  'a new connection every 100 frames': { name: 'reconnect' },
  'text, with the panel showing it': { name: 'text', hasPanel: true },
};

const { outputFiles } = await build({
  entryPoints: ['bench/frames.page.js'],
  write: false,
  bundle: true,
  format: 'esm',
  tsconfigRaw: {},
  // bench/ is a package of its own, so the library's name does not resolve by itself here.
  alias: Object.fromEntries(
    ['', '/clients', '/devtools', '/files', '/graphql'].map((entry) => [
      `ngx-mock-router${entry}`,
      `./dist/mock-router/fesm2022/ngx-mock-router${entry.replace('/', '-')}.mjs`,
    ]),
  ),
});
const server = createServer(({ url }, response) => {
  const isScript = url === '/page.js';
  response.writeHead(200, { 'content-type': isScript ? 'text/javascript' : 'text/html' });
  response.end(isScript ? outputFiles[0].text : '<script type="module" src="/page.js"></script>');
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const browser = await chromium.launch(launchOptions());
try {
  const url = `http://127.0.0.1:${server.address().port}`;
  console.log('| frames | MB after 10,000 | MB after 100,000 | ratio | target | |');
  console.log('| --- | --- | --- | --- | --- | --- |');
  for (const [name, options] of Object.entries(CASES)) {
    const [early, late] = await heapAfter(browser, url, options, [10_000, 100_000]);
    const cells = [early, late, late / early].map((figure) => figure.toFixed(2));
    const verdict = late / early <= MOST ? 'met' : 'MISSED';
    console.log(`| ${name} | ${cells.join(' | ')} | at most ${MOST} | ${verdict} |`);
  }
} finally {
  await browser.close();
  server.close();
}
