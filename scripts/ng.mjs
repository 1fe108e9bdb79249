import { execFileSync } from 'node:child_process';

/** Prints on stderr, since `npm pack --json` and `--silent` promise a clean stdout. */
export function ng(...args) {
  const cli = 'node_modules/@angular/cli/bin/ng.js';
  execFileSync(process.execPath, [cli, ...args], { stdio: ['ignore', 2, 2] });
}
