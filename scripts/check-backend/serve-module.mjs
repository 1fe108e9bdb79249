// Here, since the bundle may put its imports of Angular in any order.
import '@angular/compiler';
import { build } from 'esbuild';
import { createServer } from 'node:http';
import { dirname, join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

/** An app whose `HttpClient` has the module's routes, and no backend behind them. */
const APP = (module) => `
import { HttpBackend, HttpClient, HttpHeaders, provideHttpClient } from '@angular/common/http';
import { provideZonelessChangeDetection } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { platformServer } from '@angular/platform-server';
import { MockRouter, provideMockRouter } from 'ngx-mock-router';
import { lastValueFrom, throwError } from 'rxjs';
import { routes } from ${JSON.stringify(module)};

export async function start(scenario) {
  const miss = { status: 501, error: 'No mock answers this.', headers: new HttpHeaders() };
  const providers = [
    provideZonelessChangeDetection(),
    provideHttpClient(),
    provideMockRouter({ routes, delay: 0, logResponse: false }),
    { provide: HttpBackend, useValue: { handle: () => throwError(() => miss) } },
  ];
  const app = await createApplication({ providers }, { platformRef: platformServer() });
  if (scenario) app.injector.get(MockRouter).scenario(scenario);
  const send = (method, url, options) => {
    const all = { ...options, observe: 'response', responseType: 'arraybuffer' };
    return lastValueFrom(app.injector.get(HttpClient).request(method, url, all)).catch((it) => it);
  };
  return { send, stop: () => app.destroy() };
}`;

/** Puts a generated module behind a loopback server, and resolves with its `origin` and `close`. */
export async function serveModule(module, scenario) {
  const outfile = join(dirname(module), 'app.mjs');
  await build({
    stdin: { contents: APP(module), resolveDir: resolve('.') },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['@angular/*', 'rxjs'],
    tsconfig: 'tsconfig.json',
    logLevel: 'error',
  });
  const app = await (await import(pathToFileURL(outfile))).start(scenario);

  const server = createServer(async (request, response) => {
    const { method, url } = request;
    const body = await bodyOf(request);
    const headers = { ...request.headers };
    if (body instanceof FormData) delete headers['content-type'];
    const answer = await app.send(method, url, { body, headers });
    for (const name of answer.headers?.keys() ?? [])
      response.setHeader(name, answer.headers.getAll(name));
    response.statusCode = answer.status || 500;
    const content = answer.body ?? answer.error ?? (answer instanceof Error ? answer.stack : '');
    response.end(Buffer.from(content.stack ?? content));
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
      app.stop();
    },
  };
}

/** In the form that an app would hand to `HttpClient`. */
async function bodyOf(request) {
  const bytes = await buffer(request);
  const type = request.headers['content-type'] ?? '';
  if (!bytes.length) return undefined;
  if (type.startsWith('multipart/'))
    return new Response(bytes, { headers: { 'content-type': type } }).formData();
  return /json/.test(type) ? JSON.parse(bytes) : bytes.toString();
}
