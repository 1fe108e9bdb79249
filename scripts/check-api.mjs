// Compares the built types of each entry point with its report in api/. `--update` rewrites them.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';

const update = process.argv.includes('--update');
const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exports).filter(([, { types }]) => types);

function configFor([path, { types }]) {
  const entry = resolve(types);
  const off = { logLevel: 'none' };
  return ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, target: 'ES2022', module: 'preserve', types: [] },
          files: [entry],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: posix.join(name, path).replace('/', '-'),
        reportFolder: resolve('api'),
        reportTempFolder: resolve('tmp/api'),
        // A type that users can reach is part of the contract, even if they cannot import it.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: { default: off },
        tsdocMessageReporting: { default: off },
      },
    },
  });
}

mkdirSync('api', { recursive: true });
const results = entries.map((entry) =>
  Extractor.invoke(configFor(entry), { localBuild: update, printApiReportDiff: !update }),
);
if (!update && results.some(({ apiReportChanged }) => apiReportChanged)) {
  console.error(
    'The public API changed. If that is meant, run "npm run update:api" and commit api/.',
  );
}
process.exitCode = results.every(({ succeeded }) => succeeded) ? 0 : 1;
