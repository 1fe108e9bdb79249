// `node bench/log.mjs`: the memory that the log holds after 1,000 requests of 1 MB each way.
import '@angular/compiler';
import { HttpClient, provideHttpClient, withNoXsrfProtection } from '@angular/common/http';
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { MockRouter, provideMockRouter } from '../dist/mock-router/fesm2022/ngx-mock-router.mjs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { firstValueFrom } from 'rxjs';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');
const heap = () => (collect(), process.memoryUsage().heapUsed / 1e6);

const BODIES = {
  'text of 1 MB': (n) => `${n}`.padEnd(1e6, 'x'),
  'JSON of 95 kB, which is kept whole': (n) =>
    Array.from({ length: 2700 }, (_, id) => ({ id, name: `User ${n} ${id}` })),
};

async function measure({ injector }) {
  const [http, router] = [injector.get(HttpClient), injector.get(MockRouter)];
  console.log('| bodies | MB held | MB after clearRequests() |\n| --- | --- | --- |');
  for (const [name, make] of Object.entries(BODIES)) {
    const before = heap();
    for (let n = 0; n < 1000; n++) await firstValueFrom(http.post('/echo', make(n)));
    router.requests();
    const held = heap() - before;
    router.clearRequests();
    console.log(`| ${name} | ${held.toFixed(0)} | ${Math.max(0, heap() - before).toFixed(0)} |`);
  }
}

const routes = [{ url: 'echo', method: 'POST', handler: ({ body }) => body }];
const providers = [
  provideServerRendering(),
  provideHttpClient(withNoXsrfProtection()),
  provideMockRouter({ routes, delay: 0, logResponse: false }),
];
const App = Component({ selector: 'app-root', template: '' })(class {});
await renderApplication(
  async (context) => {
    const app = await bootstrapApplication(App, { providers }, context);
    await measure(app);
    return app;
  },
  { document: '<app-root></app-root>', url: 'http://localhost/', allowedHosts: ['localhost'] },
);
