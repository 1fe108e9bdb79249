import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { readFiles } from '../setup/read-files.mjs';

const NAME = 'ngx-mock-router';

export async function checkNgAdd(app, source) {
  const { cwd } = app.shell;
  const folder = relative(cwd, app.path('mocks'));
  const options = ['--project', app.name, ...(app.usesBuilder ? ['--folder', folder] : [])];
  const add = (what) => app.ng('add', what, '--skip-confirmation', ...options);
  const isInstalled = () => existsSync(join(cwd, 'node_modules', NAME));

  if (source.startsWith('git+') && !isInstalled()) {
    await app.shell.run('npm', 'install', '--save-dev', source);
  }
  // As the README has it: from a tarball in the app's own folder.
  if (!isInstalled()) cpSync(source, join(cwd, basename(source)));
  const printed = await add(isInstalled() ? NAME : `./${basename(source)}`);
  assert.doesNotMatch(printed, /left to you/);
  for (const command of [
    'serve',
    'serve -c mocks',
    'serve -c no-mocks',
    'build -c production,mocks',
  ]) {
    assert(printed.includes(`ng ${command.replace(/^\w+/, `$& ${app.name}`)}  `), printed);
  }

  const { devDependencies } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
  assert(NAME in devDependencies, `${NAME} is not among the devDependencies.`);
  // `ng add` may force its install. This fails if a peer dependency is not met.
  await app.shell.run('npm', 'ls', '--all');

  const before = readFiles(cwd);
  await add(NAME);
  const changed = [...readFiles(cwd)].filter(([path, text]) => before.get(path) !== text);
  assert.deepEqual(changed, []);
}
