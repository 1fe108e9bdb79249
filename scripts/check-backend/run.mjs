// `npm run check:backend -- [documents]`: is the backend that `generate` makes alive, valid and
// believable? Without documents it takes the fixtures, of which it demands a perfect result.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { checkBackend } from './check-backend.mjs';
import { serveModule } from './serve-module.mjs';

const FIXTURES = 'scripts/check-backend/fixtures';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    // Lists each fault, and each request that was refused.
    verbose: { type: 'boolean', short: 'v' },
    scenario: { type: 'string' },
    // Checks the files of `mock-router import` instead, which remember nothing.
    static: { type: 'boolean' },
  },
});

function command(...args) {
  const { status, stderr } = spawnSync(process.execPath, ['dist/tools/cli/index.cjs', ...args]);
  if (status !== 0) throw new Error(String(stderr));
}

async function check(file, { scenario, static: isStatic }) {
  mkdirSync('tmp', { recursive: true });
  const folder = mkdtempSync(resolve('tmp/check-backend-'));
  const [files, module] = [join(folder, 'files'), join(folder, 'api.generated.ts')];
  try {
    if (isStatic) command('import', file, '--out', files);
    command('generate', isStatic ? files : file, '--out', module);
    const server = await serveModule(module, scenario);
    return await checkBackend(file, server.origin).finally(server.close);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function scoresOf(results) {
  const sum = (key) => results.reduce((total, it) => total + (it[key].length ?? it[key]), 0);
  const share = (part, whole) => ({
    part,
    whole,
    percent: whole ? (100 * part) / whole : undefined,
  });
  return {
    alive: share(sum('resources') - sum('dead'), sum('resources')),
    valid: share(sum('answers') - sum('invalid'), sum('answers')),
    placeholders: share(sum('placeholders'), sum('strings')),
    odd: sum('odd'),
    unreachable: sum('unreachable'),
    refused: sum('refused'),
  };
}

function print(name, results, isVerbose) {
  const cells = Object.values(scoresOf(results)).map((it) =>
    typeof it === 'number' ? it : `${it.part}/${it.whole} (${it.percent?.toFixed(1) ?? '-'}%)`,
  );
  console.log(`| ${[name, ...cells].join(' | ')} |`);
  for (const kind of isVerbose ? ['dead', 'invalid', 'placeholders', 'odd', 'refused'] : []) {
    const lines = new Set(
      results.flatMap((it) => it[kind]).map((it) => it.replace(/\/\d+\b/g, '/n')),
    );
    for (const line of [...lines].slice(0, 40))
      console.log(`    ${kind}: ${line.replace(/\s+/g, ' ')}`);
  }
}

/** Resolves with the scores of all the documents together. */
async function checkAll(title, files, settings) {
  console.log(
    `\n| ${title} | resources alive | answers valid | placeholders | odd values | no way to a key | refused |`,
  );
  console.log('| --- | --- | --- | --- | --- | --- | --- |');
  const results = [];
  for (const file of files) {
    results.push(await check(file, settings));
    print(basename(file), results.slice(-1), settings.verbose);
  }
  print('all', results);
  return scoresOf(results);
}

// Angular and the mocks' warnings would bury the table.
console.warn = () => undefined;

if (positionals.length) {
  const { alive, valid, placeholders } = await checkAll('document', positionals, options);
  if (alive.percent < 90 || valid.percent < 99 || placeholders.percent >= 1) process.exitCode = 1;
} else {
  const files = readdirSync(FIXTURES).map((it) => join(FIXTURES, it));
  const usual = await checkAll('generated', files, { verbose: true });
  const awkward = await checkAll('with awkward data', files, {
    verbose: true,
    scenario: 'awkward',
  });
  // The control: a checker that passed everything would call these alive too.
  const still = await checkAll('static files', files, { static: true });
  const isPerfect = ({ alive, valid, placeholders, odd }) =>
    alive.percent === 100 && valid.percent === 100 && placeholders.part + odd === 0;
  if (!isPerfect(usual) || awkward.valid.percent < 100 || still.alive.part > 0)
    process.exitCode = 1;
}
