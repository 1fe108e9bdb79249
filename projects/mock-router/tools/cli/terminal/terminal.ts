import type { MockLogEntry } from 'ngx-mock-router';
import type { MockServer } from 'ngx-mock-router/server';
import type { Log } from '../../generate/report';
import { openBrowser } from './open-browser';
import { coloured, type Paint, plain, requestLine } from './request-line';

const KEYS = 'Keys: r reload, c clear, o open the dashboard, q quit';
const CLEAR_SCREEN = '\x1b[2J\x1b[3J\x1b[H';
const BATCH_MS = 10;
const CTRL_C = '\x03';

/** The process of `mock-router serve`: what it prints, its keys, and its end. */
export class Terminal {
  readonly log: Log = {
    info: (message) => this.#isQuiet || this.#print(message),
    warn: (message) => console.warn(this.#paint('yellow', message)),
    error: (message) => console.error(this.#paint('red', message)),
  };
  /** The mark spares the log the parsing of bodies, which a line does not show. */
  readonly request = Object.assign(
    (entry: MockLogEntry) => this.#print(requestLine(entry, this.#paint)),
    { ɵbrief: true },
  );
  readonly #paint: Paint;
  readonly #hasKeys: boolean;
  readonly #isQuiet: boolean;
  #unwritten = '';

  constructor({ headless = false, quiet = false }) {
    const { stdin, stdout } = process;
    this.#paint = !headless && stdout.isTTY && stdout.hasColors() ? coloured : plain;
    this.#hasKeys = !headless && !!stdin.isTTY && !!stdout.isTTY;
    this.#isQuiet = quiet;
  }

  /** Resolves once the greeting is out. The process then ends by a key or a signal only. */
  async attend(server: MockServer): Promise<void> {
    const quit = (): void => {
      // A timer that a mock has left behind would keep the process alive.
      void server.close().finally(() => process.stdout.write(this.#take(), () => process.exit(0)));
    };
    const survive = (error: unknown): void =>
      console.error('[mock-router] A mock threw outside its request. The server goes on.\n', error);
    process.once('SIGINT', quit).once('SIGTERM', quit);
    process.on('uncaughtException', survive).on('unhandledRejection', survive);
    // As after `| head -1`.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

    if (this.#hasKeys) {
      const actions: Record<string, (() => unknown) | undefined> = {
        // The server has printed what is wrong.
        r: () => server.reload().catch(() => undefined),
        c: () => server.clearRequests().then(() => this.#greet(server, CLEAR_SCREEN)),
        o: () => openBrowser(server.dashboardUrl, () => this.#print(`Open ${server.dashboardUrl}`)),
        q: quit,
        [CTRL_C]: quit,
      };
      process.stdin.setRawMode(true).setEncoding('utf8');
      process.stdin.on('data', (key: string) => key.length === 1 && actions[key.toLowerCase()]?.());
    }
    await this.#greet(server);
  }

  async #greet(server: MockServer, before = ''): Promise<void> {
    const { length } = await server.routes();
    const routes = `${length} ${length === 1 ? 'route' : 'routes'}`;
    this.#print(`${before}[mock-router] Serving ${routes} at ${this.#paint('cyan', server.url)}`);
    this.log.info(`[mock-router] Dashboard: ${this.#paint('cyan', server.dashboardUrl)}`);
    if (this.#hasKeys) this.log.info(this.#paint('dim', KEYS));
  }

  /** Lines that follow each other closely go out in one write. */
  #print(line: string): void {
    if (!this.#unwritten) setTimeout(() => process.stdout.write(this.#take()), BATCH_MS);
    this.#unwritten += `${line}\n`;
  }

  #take(): string {
    const text = this.#unwritten;
    this.#unwritten = '';
    return text;
  }
}
