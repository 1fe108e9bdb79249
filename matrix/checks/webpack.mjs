import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkBuilt } from './mocks-build.mjs';

/** Builds the app as one from before Angular 17 still is: with the `browser` builder. */
export async function checkWebpack(app, browser) {
  const path = join(app.shell.cwd, 'angular.json');
  const original = readFileSync(path, 'utf8');
  const workspace = JSON.parse(original);
  const { architect, sourceRoot } = workspace.projects[app.name];
  const { options, configurations } = architect.build;
  const outputPath = `dist/${app.name}-webpack`;
  architect.webpack = {
    builder: '@angular-devkit/build-angular:browser',
    options: {
      main: options.browser,
      index: `${sourceRoot}/index.html`,
      tsConfig: options.tsConfig,
      polyfills: options.polyfills,
      assets: options.assets,
      fileReplacements: configurations.mocks.fileReplacements,
      outputPath,
    },
  };
  writeFileSync(path, JSON.stringify(workspace));
  try {
    const log = await app.ng('run', `${app.name}:webpack`);
    await checkBuilt(app, browser, { log, site: join(app.shell.cwd, outputPath), how: 'webpack' });
  } finally {
    writeFileSync(path, original);
  }
}
