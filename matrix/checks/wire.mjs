import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { Shell } from '../setup/shell.mjs';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs the wire table of the browser tests, under both backends, on this workspace's Angular. */
export async function checkWire(app) {
  const shell = new Shell(CHECKOUT, {
    ANGULAR_WORKSPACE: app.shell.cwd,
    ANGULAR_MAJOR: `${app.major}`,
  });
  const output = await shell.run('npx', '--no', '--', 'playwright', 'test', 'e2e/core/wire');
  assert.match(output, /\d+ passed/);
}
