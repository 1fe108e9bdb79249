import { type Command, InvalidArgumentError } from 'commander';
import type { ServeOptions } from 'ngx-mock-router/server';
import { wholeNumber } from '../io/whole-number';
import { MOST_ROWS } from '../openapi/corrections/read-corrections';
import { Terminal } from './terminal/terminal';

const DEFAULT_PORT = 3000;

/** The server did not start, for a reason that its message gives in full. */
export class StartError extends Error {}

interface Flags extends ServeOptions {
  readonly maxBody?: number;
  readonly headless?: boolean;
  readonly quiet?: boolean;
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve mocks on a port, with a dashboard')
    .argument(
      '<source...>',
      'a mock folder, a JSON config, a db.json, an OpenAPI document or a module of routes',
    )
    .option(
      '-p, --port <port>',
      `0 picks a free one (default: ${DEFAULT_PORT})`,
      wholeNumber(65_535),
    )
    .option('-H, --host <host>', 'the address to listen on (default: 127.0.0.1)')
    .option('--prefix <prefix>', 'what the URLs of the routes start with')
    .option('--delay <ms>', 'of routes that have none, such as 200 or 100-500 (default: 0)', delay)
    .option('--proxy <url>', 'the backend that gets what no mock answers')
    .option('--save-proxied', "write the proxy's answers into the mock folder, without credentials")
    .option('--cors <origins>', 'further origins that may call, with commas between, or *', origins)
    .option('--no-cors', 'let no other origin call')
    .option('--max-body <MB>', 'a larger request gets 413 (default: 10)', megabytes)
    .option(
      '--seed <number>',
      'make random choices repeatable',
      wholeNumber(Number.MAX_SAFE_INTEGER),
    )
    .option(
      '--rows <count>',
      'for each resource of an OpenAPI document (default: 25)',
      wholeNumber(MOST_ROWS),
    )
    .option('--headless', 'plain lines, no keys and no browser')
    .option('-q, --quiet', 'print only the address, warnings and errors')
    .option('--no-watch', 'do not pick up edits')
    .option('--no-read-only', 'let control calls write into the mock folder')
    .addHelpText(
      'after',
      '\nExamples:\n  mock-router serve openapi.yaml' +
        '\n  mock-router serve mocks db.json --port 4000 --proxy http://localhost:8080',
    )
    .action(serveUntilStopped);
}

async function serveUntilStopped(sources: string[], flags: Flags): Promise<void> {
  const { maxBody: maxBodyMegabytes, headless, quiet, ...options } = flags;
  const terminal = new Terminal({ headless, quiet });
  process.setSourceMapsEnabled(true);
  const { serve } = await import('ngx-mock-router/server');
  const server = await serve(sources, {
    ...options,
    maxBodyMegabytes,
    defaultPort: DEFAULT_PORT,
    log: terminal.log,
    onRequestEnd: quiet ? undefined : terminal.request,
  }).catch((error: Error) => {
    throw error.message?.startsWith('[mock-router]') ? new StartError(error.message) : error;
  });
  await terminal.attend(server);
}

function delay(text: string): ServeOptions['delay'] {
  const [, min, max] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? [];
  if (!min) throw new InvalidArgumentError('Use milliseconds, such as 200 or 100-500.');
  return max ? [Number(min), Number(max)] : Number(min);
}

function origins(text: string, earlier: unknown): string[] {
  return [...(Array.isArray(earlier) ? earlier : []), ...text.split(',').map((it) => it.trim())];
}

function megabytes(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Use a number above 0.');
}
