// The server is an ES module, since Angular is. It imports the built library, and so shares one
// copy of it with the mocks that it loads.
import { buildSync } from 'esbuild';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const SOURCE = 'projects/mock-router/tools/serve';
const OUT = 'dist/tools/serve';

/** What the code that it shares with the command expects of CommonJS. */
const COMMON_JS = `import { createRequire as ɵcreateRequire } from 'node:module';
import { fileURLToPath as ɵtoPath } from 'node:url';
const require = ɵcreateRequire(import.meta.url), __filename = ɵtoPath(import.meta.url);`;

export function buildServer() {
  buildSync({
    entryPoints: [`${SOURCE}/public-api.ts`],
    outdir: OUT,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    packages: 'external',
    external: ['ngx-mock-router'],
    banner: { js: COMMON_JS },
    platform: 'node',
    target: 'node20',
  });
  const contract = readdirSync(`${SOURCE}/contract`).map((name) => `contract/${name}`);
  mkdirSync(`${OUT}/types/contract`, { recursive: true });
  ['public-api.ts', 'serve.ts', 'connect.ts', ...contract].forEach(writeTypes);
}

function writeTypes(path) {
  const { outputText, diagnostics } = ts.transpileDeclaration(
    readFileSync(`${SOURCE}/${path}`, 'utf8'),
    { fileName: path, reportDiagnostics: true },
  );
  if (diagnostics.length) throw new Error(`${path}: ${diagnostics[0].messageText}`);
  // With "moduleResolution": "node16", a relative import needs its extension.
  const text = outputText.replace(/(from '\.[^']+)'/g, "$1.js'");
  writeFileSync(`${OUT}/types/${path.replace(/\.ts$/, '.d.ts')}`, text);
}
