import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CLI_VERSIONS, pinnedVersion } from '../setup/versions.mjs';

export const NEWEST = Math.max(...Object.keys(CLI_VERSIONS));

/** Nx's release, and one of the Angular CLI in the range that it asks for. */
const [NX, NX_CLI] = ['24.0.6', '22.2.7'];
const INSTALL = ['npm', 'install', '--no-audit', '--no-fund'];

export async function newAngularApp(shell, dir) {
  const cli = ['--yes', `@angular/cli@${CLI_VERSIONS[NEWEST]}`];
  await shell
    .in(dirname(dir))
    .run('npx', ...cli, 'new', basename(dir), '--defaults', '--skip-install', '--skip-git');
  const path = join(dir, 'package.json');
  const manifest = JSON.parse(readFileSync(path, 'utf8'));
  const list = manifest.devDependencies;
  for (const name of Object.keys(list)) list[name] = pinnedVersion(NEWEST, name) ?? list[name];
  writeFileSync(path, JSON.stringify(manifest, null, 2));
  await shell.in(dir).run(...INSTALL);
}

/** With Nx's own generator, since create-nx-workspace clones a template from the web. */
export async function newNxWorkspace(shell) {
  const at = (version, ...names) => Object.fromEntries(names.map((name) => [name, version]));
  const devDependencies = {
    ...at(NX, 'nx', '@nx/angular', '@nx/workspace'),
    ...at(NX_CLI, '@angular/build', '@angular/cli', '@schematics/angular'),
    ...at(NX_CLI, '@angular-devkit/core', '@angular-devkit/schematics'),
    ...at('~22.2.0', '@angular/compiler', '@angular/compiler-cli'),
  };
  const write = (name, text) => writeFileSync(join(shell.cwd, name), text);
  write('package.json', JSON.stringify({ name: 'acme', private: true, devDependencies }));
  write('nx.json', JSON.stringify({ analytics: false, neverConnectToCloud: true }));
  write('.gitignore', 'node_modules\ndist\n.nx\n.angular\n');
  await shell.run(...INSTALL);
  const without = ['--e2eTestRunner=none', '--unitTestRunner=none', '--linter=none'];
  const generate = ['nx', 'g', '@nx/angular:application', 'apps/shop', '--no-interactive'];
  await shell.in(shell.cwd, { NX_DAEMON: 'false' }).run('npx', ...generate, ...without);
}
