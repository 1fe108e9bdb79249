// The panel is built as an application, with this project's Angular inside it. An app's compiler
// then finds nothing in it to finish, and its own version of Angular does not matter.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { ng } from './ng.mjs';

const BUILT = 'tmp/panel';
const FOLDER = 'dist/mock-router/fesm2022';
const BUNDLE = 'ngx-mock-router-panel.mjs';

export function buildPanel() {
  ng('build', 'panel');
  const files = readdirSync(`${BUILT}/browser`);
  if (files.length > 1) throw new Error(`The panel must be one file, and is ${files.join(', ')}.`);
  const code = readFileSync(`${BUILT}/browser/main.js`, 'utf8');
  const notice = '/*! Holds Angular and RxJS. Their licences are in ../panel-licenses.txt. */';
  writeFileSync(`${FOLDER}/${BUNDLE}`, `${notice}\n${code}`);
  copyFileSync(`${BUILT}/3rdpartylicenses.txt`, 'dist/mock-router/panel-licenses.txt');
  linkPanel();
}

/** A relative path is the one kind of import that every bundler and test runner resolves. */
function linkPanel() {
  const importers = readdirSync(FOLDER)
    .filter((name) => /^ngx-mock-router-devtools.*\.mjs$/.test(name))
    .map((name) => `${FOLDER}/${name}`)
    .map((path) => [path, readFileSync(path, 'utf8').replace("'#panel'", `'./${BUNDLE}'`)])
    .filter(([, source]) => source.includes(`import('./${BUNDLE}')`));
  if (!importers.length) throw new Error(`No file in ${FOLDER} imports '#panel'.`);
  for (const [path, source] of importers) writeFileSync(path, source);
}
