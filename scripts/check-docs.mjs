// Type-checks every ```ts sample in the README and docs/, and follows every link between them.
// A sample whose first line is `// some/name.ts` can be imported by the others on its page.
// So can `./api.generated`, on a page with a ```yaml sample that starts with `# openapi.yaml`.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const OUT = 'tmp/doc-samples';
const COMMAND = 'dist/tools/cli/index.cjs';
const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md') && existsSync(page),
);

function writeSamples(page, text) {
  for (const match of text.matchAll(/^ *```ts\n(.*?)^ *```/gms)) {
    const line = text.slice(0, match.index).split('\n').length;
    const name = /^\s*\/\/ ([\w./-]+\.ts)\b/.exec(match[1])?.[1] ?? `line-${line}.ts`;
    const file = join(OUT, basename(page, '.md'), name);
    if (existsSync(file)) throw new Error(`${page}:${line}: a second sample is named ${name}.`);
    mkdirSync(dirname(file), { recursive: true });
    // The padding makes the compiler's line numbers those of the page.
    writeFileSync(file, '\n'.repeat(line) + match[1]);
  }
}

function generateApi(page, text) {
  const document = /^```yaml\n(# openapi\.yaml\n.*?)^```/ms.exec(text)?.[1];
  if (!document) return;
  const folder = join(OUT, basename(page, '.md'));
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'openapi.yaml'), document);
  const run = (...args) => execFileSync(process.execPath, args, { stdio: ['ignore', 'ignore', 2] });
  if (!existsSync(COMMAND)) run('scripts/build.mjs', '--tools');
  run(COMMAND, 'generate', join(folder, 'openapi.yaml'), '--out', join(folder, 'api.generated.ts'));
}

function anchorsOf(page) {
  const headings = readFileSync(page, 'utf8').match(/^#+ .*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .replace(/^#+ /, '')
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function brokenLinks(page, text) {
  const prose = text.replace(/```.*?```/gs, '').replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)]
    .filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    })
    .map(([link]) => `${page}: broken link ${link.slice(1)}`);
}

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
const broken = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  writeSamples(page, text);
  generateApi(page, text);
  return brokenLinks(page, text);
});
broken.forEach((line) => console.error(line));

const compilerOptions = { noEmit: true, moduleDetection: 'force', types: ['jest', 'node'] };
const config = { extends: '../../tsconfig.json', compilerOptions, include: ['.'] };
writeFileSync(`${OUT}/tsconfig.json`, JSON.stringify(config));
const tsc = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', OUT], {
  stdio: 'inherit',
});
process.exitCode = tsc.status || broken.length ? 1 : 0;
