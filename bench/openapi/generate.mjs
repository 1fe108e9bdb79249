// Times `mock-router generate` on OpenAPI documents, against Prism's start. Run `npm run build` first.
// With --large, also on a document of 40 MB.
import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { makeDocument } from './make-document.mjs';

const ROUNDS = 3;
const PRISM = 'bench/prism/node_modules/@stoplight/prism-cli/dist/index.js';
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

function generate(file, folder) {
  rmSync(folder, { recursive: true, force: true });
  const command = ['dist/tools/cli/index.cjs', 'generate', file, '--out', join(folder, 'api.ts')];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...command], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: /peak (\d+)/.exec(stderr)[1] / 1024,
  };
}

/** The seconds until Prism says that it listens. */
async function startPrism(file) {
  const start = performance.now();
  const args = [PRISM, 'mock', file, '--host', '127.0.0.1', '--port', '0'];
  const prism = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(prism, 'exit');
  let seconds;
  prism.stdout.on('data', (chunk) => {
    if (!String(chunk).includes('Prism is listening')) return;
    seconds = (performance.now() - start) / 1000;
    prism.kill();
  });
  await ended;
  if (!seconds) throw new Error('Prism ended before it listened.');
  return seconds;
}

function printTarget(name, value, most) {
  console.log(
    `| ${name} | ${Number(value.toPrecision(3))} | at most ${most} | ${value <= most ? 'met' : 'MISSED'} |`,
  );
  if (value > most) process.exitCode = 1;
}

if (!existsSync(PRISM))
  execSync('npm ci --ignore-scripts', { cwd: 'bench/prism', stdio: 'inherit' });

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, best of ${ROUNDS}\n`);
const root = mkdtempSync(join(tmpdir(), 'mock-router-bench-'));
try {
  const sizes = process.argv.includes('--large') ? [100, 1000, 10_000] : [100, 1000];
  const files = sizes.map((size) => join(root, `${size}.yaml`));
  files.forEach((file, i) => writeFileSync(file, makeDocument(sizes[i])));
  // The cases take turns, so that a busy moment does not fall on one of them alone.
  const [rounds, starts] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push(files.map((file) => generate(file, join(root, 'out'))));
    starts.push(await startPrism(files[1]));
  }
  const seconds = sizes.map((_, i) => Math.min(...rounds.map((it) => it[i].seconds)));
  const megabytes = sizes.map((_, i) => Math.max(...rounds.map((it) => it[i].megabytes)));
  const prism = Math.min(...starts);

  console.log('| operations | MB of YAML | seconds | peak MB |\n| --- | --- | --- | --- |');
  sizes.forEach((size, i) => {
    const yaml = (statSync(files[i]).size / 1e6).toFixed(1);
    console.log(`| ${size} | ${yaml} | ${seconds[i].toFixed(1)} | ${megabytes[i].toFixed(0)} |`);
  });
  console.log('\n| measure | result | target | |\n| --- | --- | --- | --- |');
  for (let i = 1; i < sizes.length; i++) {
    printTarget(`time, ${sizes[i]} ÷ ${sizes[i - 1]} operations`, seconds[i] / seconds[i - 1], 12);
  }
  printTarget('peak MB at 1000 operations', megabytes[1], 1000);
  printTarget(
    `time at 1000 operations ÷ Prism's start, ${prism.toFixed(1)} s`,
    seconds[1] / prism,
    1,
  );
} finally {
  rmSync(root, { recursive: true });
}
