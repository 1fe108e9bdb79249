import { build, type Plugin } from 'esbuild';
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  type ServerResponse,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';

export interface Served {
  readonly url: string;
  close(): Promise<void>;
}

/** Starts a server on a free loopback port. */
export async function listen(
  listener: RequestListener,
): Promise<Served & { readonly server: Server }> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    server,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

const PAGE = `<!doctype html><html lang="en"><title>Test page</title><base href="/">
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
<body><app-root></app-root><script type="module" src="/main.js"></script></body></html>`;

/** The matrix sets ANGULAR_WORKSPACE, to run the core's tests on the Angular that is installed there. */
const otherAngular: Plugin = {
  name: 'other-angular',
  setup({ onResolve, resolve }) {
    const resolveDir = process.env['ANGULAR_WORKSPACE'];
    if (!resolveDir) return;
    onResolve({ filter: /^(@angular\/|rxjs)/ }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : resolve(path, { kind, resolveDir, pluginData: true }),
    );
  },
};

/**
 * Serves a page that runs `entry` on the built package. Nothing links the partly compiled Angular
 * code here, so the entry must import '@angular/compiler' first. Other requests go to `backend`.
 */
export async function servePage(
  entry: string,
  backend: (request: IncomingMessage, response: ServerResponse) => void = (_, response) =>
    void response.writeHead(404).end(),
  otherPages: readonly string[] = [],
): Promise<Served & { readonly server: Server }> {
  const { outputFiles } = await build({
    entryPoints: { main: entry },
    outdir: 'page',
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    plugins: [otherAngular],
    // Without the `paths` of the workspace, 'ngx-mock-router' resolves to dist/, as it does for users.
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
  const scripts = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  return listen((request, response) => {
    const script = scripts.get(request.url ?? '');
    if (script) response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    else if (['/', ...otherPages].includes(request.url?.split('?')[0] ?? ''))
      response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE);
    else backend(request, response);
  });
}
