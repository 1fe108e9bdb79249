import type { MockRoutes } from 'ngx-mock-router';
import { checkConfig } from './check-config';
import { configRoutes } from './config-routes';
import { idleKeys } from './idle-keys';
import type { JsonConfig } from './json-config';
import { type ConfigProblem, fault, isRecord } from './rule';

/**
 * The routes of a JSON config. It throws one error that lists all that is wrong with it.
 * A config that names files, in `body_file` or `dataFile`, needs `mock-router generate`.
 *
 * @param json The parsed config: `{ "endpoints": [...] }`.
 * @example
 * import config from './mocks.json';
 * provideMockRouter({ routes: fromConfig(config) })
 */
export function fromConfig(json: unknown): MockRoutes {
  // `import * as config` gives a module, which has the JSON as its default.
  const config = isRecord(json) && isRecord(json['default']) ? json['default'] : json;
  refuse(checkConfig(config));
  refuse(namedFiles(config as JsonConfig));
  for (const { message } of idleKeys(config))
    console.warn(`[mock-router] fromConfig(): ${message}`);
  return configRoutes((config as JsonConfig).endpoints, []);
}

function refuse(problems: readonly ConfigProblem[]): void {
  if (!problems.length) return;
  const list = problems.map(({ message }) => `\n- ${message}`).join('');
  throw new Error(`[mock-router] fromConfig() cannot use this config:${list}`);
}

function namedFiles({ endpoints }: JsonConfig): ConfigProblem[] {
  const predicate =
    'names a file, which a browser cannot read. Run "mock-router generate" on the config, or put the content in it.';
  return endpoints.flatMap(({ dataFile, response, responses }, i) => {
    const hasBodyFile = [response, ...(responses ?? [])].some(
      (it) => it?.body_file ?? it?.bodyFile,
    );
    return dataFile || hasBodyFile ? fault(['endpoints', i], predicate) : [];
  });
}
