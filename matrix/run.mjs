// Installs the packed library into new Angular apps outside the checkout, and uses it as users do.
import { chromium } from '@playwright/test';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { launchOptions } from '../scripts/find-browser.mjs';
import { checkMajor, CHECKS } from './check-major.mjs';
import { compareFlags } from './compare-flags.mjs';
import { Report } from './report.mjs';
import { APP_NAMES } from './setup/app.mjs';
import { gitUrl, packLibrary } from './setup/package-source.mjs';
import { CLI_VERSIONS } from './setup/versions.mjs';

const MAJORS = Object.keys(CLI_VERSIONS);
const CHECK_NAMES = Object.keys(CHECKS);
const USAGE = `Usage: npm run matrix -- [majors] [options]

  majors          any of ${MAJORS.join(' ')} (default: all)
  --app <name>    only this app: ${APP_NAMES.join(', ')} (can be repeated)
  --check <name>  only this check: ${CHECK_NAMES.join(', ')} (can be repeated)
  --flags         instead of the checks, show what each kind of flag leaves in production
  --git           install the last commit from its git URL, not from "npm pack"
  --keep <dir>    keep the workspaces in this folder, and reuse those that it holds

Screenshots of the panel go to tmp/matrix.`;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      app: { type: 'string', multiple: true, default: APP_NAMES },
      check: { type: 'string', multiple: true, default: CHECK_NAMES },
      flags: { type: 'boolean' },
      git: { type: 'boolean' },
      keep: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  const unknown =
    positionals.find((major) => !MAJORS.includes(major)) ??
    values.app.find((name) => !APP_NAMES.includes(name)) ??
    values.check.find((name) => !CHECK_NAMES.includes(name));
  if (values.help || unknown) {
    console.log(unknown ? `"${unknown}" is not in the matrix.\n\n${USAGE}` : USAGE);
    process.exit(unknown ? 2 : 0);
  }
  return { ...values, majors: (positionals.length ? positionals : MAJORS).map(Number) };
}

const { majors, app: appNames, check: checkNames, flags, git, keep } = readArguments();
const root = keep ? resolve(keep) : mkdtempSync(join(tmpdir(), 'mock-router-matrix-'));
mkdirSync(root, { recursive: true });
const report = new Report();
// Playwright would answer the signal by closing the browser and letting the checks run on.
const browser = await chromium.launch({ ...launchOptions(), handleSIGTERM: false });
process.once('SIGTERM', () => process.exit(143));
try {
  const source = git ? await gitUrl() : await packLibrary(root);
  const run = flags ? compareFlags : checkMajor;
  for (const major of majors)
    await run({ major, root, source, appNames, checkNames, browser, report });
} finally {
  await browser.close();
  if (!keep) rmSync(root, { recursive: true, force: true });
}
if (!flags) report.close();
