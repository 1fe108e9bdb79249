import { checkConfig } from '../../files/src/config/check-config';
import { CONFIG_FORMAT } from '../../files/src/config/config-format';
import { idleKeys } from '../../files/src/config/idle-keys';
import type { Endpoint } from '../../files/src/config/json-config';
import { isRecord } from '../../files/src/config/rule';
import { literal } from '../module/literal';
import type { ModuleOutput } from '../module/module-output';
import { ProblemsError } from '../io/problem';
import { readText } from '../io/read-text';
import { ConfigLinker } from './config-linker';
import { parseJson } from './parse-json';
import { listAt, valueAt } from './source-document';

/** The source of the module for a JSON config. Throws a `ProblemsError` with all that is wrong. */
export function configModule(
  file: string,
  output: ModuleOutput,
): { source: string; count: number } {
  if (/\.(?:har|ya?ml)$/i.test(file)) throw needsImport(file);
  const document = parseJson(file, readText(file));
  if (valueAt(document.value, ['log'])) {
    throw needsImport(file);
  }
  const linker = new ConfigLinker(file, document, output);
  const endpoints = listAt(document.value, ['endpoints']).map((it, i) =>
    isRecord(it) ? linker.endpoint(it as Endpoint, ['endpoints', i]) : it,
  );
  const faults = [...checkConfig(document.value), ...document.repeatedKeys(), ...linker.faults];
  const problems = [...document.locate(faults), ...linker.problems];
  for (const warning of document.locate(idleKeys(document.value))) output.warn(warning);
  if (problems.length) throw new ProblemsError(problems);

  // As text, since in an object literal `__proto__` is no key, and a large one slows the compiler.
  const source =
    `import type { MockRoutes } from 'ngx-mock-router';\n` +
    `import { ɵfromGeneratedConfig } from 'ngx-mock-router/files';\n\n` +
    `// prettier-ignore\n` +
    `export const routes: MockRoutes = /* @__PURE__ */ ɵfromGeneratedConfig(${CONFIG_FORMAT}, [\n` +
    endpoints.map((endpoint) => `  ${literal(JSON.stringify(endpoint))},\n`).join('') +
    `], [\n${linker.bodies.map((body) => `  ${body},\n`).join('')}]);\n`;
  return { source, count: endpoints.length };
}

function needsImport(file: string): Error {
  const message =
    'This is no JSON config and no OpenAPI document. For a HAR file, use "mock-router import".';
  return new ProblemsError([{ file, message }]);
}
