// Builds everything that the package ships into dist/.
// With --panel or --tools it builds that part alone, over an earlier build.
import { buildSync } from 'esbuild';
import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { buildPanel } from './build-panel.mjs';
import { buildServer } from './build-server.mjs';
import { isolateJsonPath } from './isolate-json-path.mjs';
import { ng } from './ng.mjs';

const TOOLS = 'projects/mock-router/tools';

function buildLibrary() {
  ng('build', 'mock-router');
  // The root package.json is the package. ng-packagr's own manifests would shadow it.
  for (const path of [
    'package.json',
    '.npmignore',
    'files',
    'devtools',
    'openapi',
    'clients',
    'graphql',
  ]) {
    rmSync(`dist/mock-router/${path}`, { recursive: true, force: true });
  }
  isolateJsonPath();
  // A polyfill, so it stands alone and imports no Angular.
  buildSync({
    entryPoints: ['projects/mock-router/clients/src/early.ts'],
    outfile: 'dist/mock-router/early.mjs',
    bundle: true,
    format: 'esm',
    target: 'es2022',
  });
}

/** Each tools/<name>/index.ts becomes one CommonJS file, which every Angular CLI can load. */
function buildTools() {
  rmSync('dist/tools', { recursive: true, force: true });
  const files = existsSync(TOOLS) ? readdirSync(TOOLS, { recursive: true }) : [];
  const paths = files.map((file) => file.replaceAll('\\', '/'));
  buildSync({
    entryPoints: paths
      .filter((path) => /^[^/]+\/index\.ts$/.test(path))
      .map((path) => `${TOOLS}/${path}`),
    outbase: TOOLS,
    outdir: 'dist/tools',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    packages: 'external',
    external: ['ngx-mock-router/server'],
    platform: 'node',
    target: 'node20',
  });
  for (const path of paths.filter((path) => /^([^/]+\/)?[^/]+\.json$/.test(path))) {
    cpSync(`${TOOLS}/${path}`, `dist/tools/${path}`);
  }
  buildServer();
}

const [onlyPanel, onlyTools] = ['--panel', '--tools'].map((flag) => process.argv.includes(flag));
const isWhole = !onlyPanel && !onlyTools;
if (isWhole) buildLibrary();
if (isWhole || onlyPanel) buildPanel();
if (isWhole || onlyTools) buildTools();
