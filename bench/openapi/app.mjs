// What a document of 1,000 operations adds to a new app's development build. Run `npm run build` first.
import { NodeWorkflow } from '@angular-devkit/schematics/tools/index.js';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { lastValueFrom } from 'rxjs';
import { makeDocument } from './make-document.mjs';

const { values: options } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, keep: { type: 'boolean' } },
});
const ROUNDS = Number(options.rounds);
// Inside the repository, so that the apps use its Angular.
const ROOT = resolve('tmp/bench-openapi');

function ng(cwd, ...args) {
  const command = [resolve('node_modules/@angular/cli/bin/ng.js'), ...args];
  const env = { ...process.env, NG_CLI_ANALYTICS: 'false' };
  execFileSync(process.execPath, command, { cwd, env, stdio: ['ignore', 'ignore', 'inherit'] });
}

/** What `ng new` runs. The command itself refuses to, from inside a workspace. */
function newApp(directory) {
  const workflow = new NodeWorkflow(ROOT, {
    resolvePaths: [process.cwd()],
    schemaValidation: true,
  });
  const options = { name: 'shop', directory, version: '0.0.0', skipInstall: true, skipGit: true };
  const run = workflow.execute({ collection: '@schematics/angular', schematic: 'ng-new', options });
  return lastValueFrom(run, { defaultValue: undefined });
}

/** The seconds of a build with no cache. */
function build(app) {
  rmSync(join(app, '.angular'), { recursive: true, force: true });
  const start = performance.now();
  ng(app, 'build', '-c', 'development');
  return (performance.now() - start) / 1000;
}

/** The gzipped kB of the scripts that the page names, and of all that they import statically. */
function firstLoad(app) {
  const read = (name) => readFileSync(join(app, 'dist/shop/browser', name), 'utf8');
  const files = new Set(read('index.html').match(/[\w-]+\.js(?=")/g));
  for (const file of files) {
    for (const [, name] of read(file).matchAll(/(?:from|import) "\.\/([\w-]+\.js)"/g))
      files.add(name);
  }
  return [...files].reduce((sum, file) => sum + gzipSync(read(file)).length, 0) / 1000;
}

function printTarget(name, value, most) {
  const verdict = value <= most ? 'met' : 'MISSED';
  console.log(`| ${name} | ${Number(value.toPrecision(3))} | at most ${most} | ${verdict} |`);
  if (value > most) process.exitCode = 1;
}

rmSync(ROOT, { recursive: true, force: true });
mkdirSync(ROOT, { recursive: true });
try {
  const [stock, mocked] = ['stock', 'mocked'].map((name) => join(ROOT, name));
  await newApp('stock');
  cpSync(stock, mocked, { recursive: true });
  for (const path of ['package.json', 'dist']) {
    cpSync(path, join(mocked, 'node_modules/ngx-mock-router', path), { recursive: true });
  }
  writeFileSync(join(mocked, 'openapi.yaml'), makeDocument(1000));
  ng(mocked, 'generate', 'ngx-mock-router:ng-add', '--openapi', 'openapi.yaml');

  // The apps take turns, so that a busy moment does not fall on one of them alone.
  const rounds = Array.from({ length: ROUNDS }, () => [stock, mocked].map(build));
  const [before, after] = [0, 1].map((i) => Math.min(...rounds.map((round) => round[i])));
  const [small, large] = [stock, mocked].map(firstLoad);
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, best of ${ROUNDS}\n`,
  );
  console.log('| measure | result | target | |\n| --- | --- | --- | --- |');
  printTarget(
    `kB added to the first load, ${large.toFixed(0)} − ${small.toFixed(0)}`,
    large - small,
    150,
  );
  printTarget(
    `ng build -c development, ${after.toFixed(1)} s ÷ ${before.toFixed(1)} s`,
    after / before,
    2,
  );
} finally {
  if (!options.keep) rmSync(ROOT, { recursive: true });
}
