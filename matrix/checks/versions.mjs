import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pinnedVersion } from '../setup/versions.mjs';

/** An install along the way must not have moved the workspace off the versions that it stands for. */
export function checkVersions({ major, shell }) {
  const installed = (name) =>
    JSON.parse(readFileSync(join(shell.cwd, 'node_modules', name, 'package.json'), 'utf8')).version;
  assert.equal(parseInt(installed('@angular/core')), major);
  for (const name of ['@angular/core', '@angular/cli', 'rxjs', 'typescript']) {
    assert.equal(installed(name), pinnedVersion(major, name) ?? installed(name), name);
  }
}
