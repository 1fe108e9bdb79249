import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';

/**
 * An app skips the check of declaration files, so what its TypeScript or Angular cannot read in ours
 * turns into `any` with no word.
 */
export async function checkTypes(app) {
  const manifest = app.path('node_modules/ngx-mock-router/package.json');
  const { exports } = JSON.parse(readFileSync(manifest, 'utf8'));
  const entries = Object.keys(exports).filter((path) => exports[path].types);
  const lines = entries.map(
    (path, i) => `export * as e${i} from 'ngx-mock-router${path.slice(1)}';`,
  );
  const compilerOptions = { noEmit: true, skipLibCheck: false, types: [] };
  const config = { extends: './tsconfig.json', compilerOptions, files: ['all.ts'], include: [] };
  app.write('all.ts', lines.join('\n'));
  app.write('tsconfig.all.json', JSON.stringify(config));
  try {
    const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.all.json', '--listFiles'];
    assert.match(await app.shell.run('node', ...tsc), /ngx-mock-router-devtools\.d\.ts/);
  } finally {
    for (const name of ['all.ts', 'tsconfig.all.json']) rmSync(app.path(name));
  }
}
