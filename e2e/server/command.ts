import { test as base, expect } from '@playwright/test';
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/** Node has no way to give a child a terminal, so this makes its pipes pass for one. */
const AS_TERMINAL = `data:text/javascript,
  Object.assign(process.stdin, { isTTY: true, setRawMode() { return this; } });
  Object.assign(process.stdout, { isTTY: true, hasColors: () => true });`;

/** The built command, run in a folder that has no node_modules. */
export class Command {
  readonly folder = mkdtempSync(join(tmpdir(), 'mock-router-'));
  readonly children: ChildProcess[] = [];

  write(files: Record<string, string | Buffer>): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), content);
    }
  }

  run(args: string[], { inTerminal = false, env = {} } = {}) {
    const flags = inTerminal ? ['--import', AS_TERMINAL] : [];
    const command = [...flags, resolve('dist/tools/cli/index.cjs'), 'serve', ...args];
    const child = spawn(process.execPath, command, {
      cwd: this.folder,
      env: { ...process.env, FORCE_COLOR: undefined, ...env },
    });
    this.children.push(child);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (it) => (output += it));
    const exit = new Promise((done) => child.on('close', done));
    return { child, exit, output: () => output };
  }

  async serve(args: string[], options?: Parameters<Command['run']>[1]) {
    const running = this.run([...args, '--port', '0'], options);
    await expect.poll(running.output, { timeout: 40_000 }).toContain('Serving');
    const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(running.output()) ?? [];
    return { ...running, url: url as string };
  }
}

export const test = base.extend<{ command: Command }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  command: async ({}, use) => {
    const command = new Command();
    await use(command);
    command.children.forEach((child) => child.kill());
    rmSync(command.folder, { recursive: true, force: true });
  },
});
