import { once } from 'node:events';
import { expect } from '../checks/page.mjs';

/** Runs a command line that serves an app, on a free port, until `use` has ended. */
export async function whileServing(shell, command, use) {
  // npx and nx each start the next program, so the whole group has to be stopped.
  const job = `set -m; ${command} --port 0 & trap 'kill -- -$!; wait' TERM; wait`;
  const server = shell.start('bash', '-c', job);
  const closed = once(server.child, 'close');
  const url = () => /http:\/\/localhost:\d+/.exec(server.output())?.[0];
  try {
    const hasEnded = () => server.child.exitCode !== null || server.output().includes('[ERROR]');
    await expect.poll(() => !!url() || hasEnded(), { timeout: 300_000 }).toBe(true);
    expect(url()).toBeDefined();
    await use(url());
  } catch (error) {
    throw new Error(`${error.message}\n${command} printed:\n${server.output()}`, { cause: error });
  } finally {
    await server.stop();
    await closed;
  }
}
