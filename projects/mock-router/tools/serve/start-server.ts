import {
  ɵcheck as check,
  ɵRequestLog as RequestLog,
  ɵwarnOfUnknown as warnOfUnknown,
} from 'ngx-mock-router';
import { createServer } from 'node:http';
import type { Socket } from 'node:net';
import type { Log } from '../generate/report';
import { connect } from './connect';
import { CONTROL_PATH } from './contract/control-path';
import type { MockServer } from './contract/mock-server';
import type { ServeOptions } from './contract/serve-options';
import { Presets } from './door/client-cookies';
import { toBackendEvents } from './door/to-backend-events';
import { Uplink } from './door/uplink';
import { MockFolder } from './folder/mock-folder';
import { ProxySaver } from './folder/proxy-saver';
import { FrontDesk } from './front-desk';
import { Guards, isLoopback } from './http/guards';
import { listen, urlOf } from './http/listen';
import type { Surroundings } from './mocks/create-mocks';
import { LiveMocks } from './mocks/live-mocks';
import { checkSettings } from './sources/check-settings';
import { SourceSet } from './sources/source-set';

const OPTIONS =
  'host port cors defaultPort prefix delay proxy saveProxied readOnly watch maxBodyMegabytes seed rows log onRequestEnd';
const QUIET: Log = {
  info: () => undefined,
  warn: (message) => console.warn(message),
  error: (message) => console.error(message),
};

export async function startServer(files: string[], options: ServeOptions): Promise<MockServer> {
  const { log = QUIET, maxBodyMegabytes = 10, readOnly = true, defaultPort = 0 } = options;
  const isNamed = files.length && files.every((file) => typeof file === 'string' && file);
  check(isNamed, 'The first argument of serve()', files, 'the path of a source, or a list of them');
  check(maxBodyMegabytes > 0, '"maxBodyMegabytes"', maxBodyMegabytes, 'a number above 0');
  warnOfUnknown('serve()', options, OPTIONS);
  const given = checkSettings(options);

  const uplink = new Uplink();
  const surroundings: Surroundings = {
    log: new RequestLog(),
    location: { href: 'http://127.0.0.1/' },
    backend: { handle: (request) => toBackendEvents(uplink.transfer(request), request) },
  };
  if (options.onRequestEnd) surroundings.log.listeners.add(options.onRequestEnd);
  const mocks = new LiveMocks(new SourceSet(files, options, log), surroundings, options, log);
  await mocks.load();

  const {
    host = '127.0.0.1',
    port = defaultPort,
    cors,
  } = { ...mocks.loaded.config.server, ...given };
  const guards = Object.assign(new Guards(), { cors, hostname: host.toLowerCase() });
  const folder = new MockFolder(mocks, readOnly !== false);
  const saver = new ProxySaver(mocks, folder, log);
  // With a time limit, a test that pauses would now and then send into a closing connection.
  const server = createServer({ keepAliveTimeout: 0 });
  // Node's own list leaves out those that have become WebSockets.
  const sockets = new Set<Socket>();
  server.on('connection', (socket) =>
    sockets.add(socket.once('close', () => sockets.delete(socket))),
  );

  let closing: Promise<void> | undefined;
  const shutDown = async (): Promise<void> => {
    const closed = new Promise((resolve) => server.close(resolve));
    await saver.settled();
    // First, so that a socket's client is told that the server is going away.
    await mocks.close();
    sockets.forEach((socket) => socket.destroy());
    await closed;
  };

  try {
    saver.set(!!options.saveProxied);
    const parts = { mocks, guards, folder, saver, uplink, presets: new Presets(mocks) };
    new FrontDesk(parts, maxBodyMegabytes).attach(server);
    const address = await listen(server, host, port);
    const url = urlOf(address);
    surroundings.location.href = `${url}/`;
    server.on('error', ({ message }) => log.error(`[mock-router] ${message}`));
    guards.isOnLoopback = isLoopback(address.address);
    if (!guards.isOnLoopback) log.warn(exposure(host, folder));
    await mocks.setWatching(options.watch ?? true);
    const close = (): Promise<void> => (closing ??= shutDown());
    return { ...connect(url), url, port: address.port, dashboardUrl: url + CONTROL_PATH, close };
  } catch (error) {
    await shutDown();
    throw error;
  }
}

function exposure(host: string, { isReadOnly }: MockFolder): string {
  const powers = isReadOnly
    ? 'and aim the proxy'
    : 'aim the proxy, and write mocks that run as code';
  return `[mock-router] Warning: on ${host}, anyone who can reach this machine can call the mocks, read their log, ${powers}.`;
}
