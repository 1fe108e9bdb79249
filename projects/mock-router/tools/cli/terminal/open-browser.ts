import { spawn } from 'node:child_process';

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

/** With the program that `BROWSER` names, or else the system's own. */
export function openBrowser(url: string, onFailure: () => void): void {
  const program = process.env['BROWSER'] || (OPENERS[process.platform] ?? 'xdg-open');
  spawn(program, [url], { stdio: 'ignore', detached: true }).on('error', onFailure).unref();
}
