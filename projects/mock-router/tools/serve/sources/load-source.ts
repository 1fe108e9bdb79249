import { createHash } from 'node:crypto';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { parseJson } from '../../config/parse-json';
import { valueAt } from '../../config/source-document';
import { makeModule } from '../../generate/make-module';
import { type Problem, ProblemsError } from '../../io/problem';
import { readText } from '../../io/read-text';
import type { MockServerSettings, ServeOptions } from '../contract/serve-options';
import { adaptMock } from '../node-mocks/adapt-mock';
import { mockatonModule } from '../node-mocks/mockaton-module';
import { bundle } from './bundle';
import { checkSettings } from './check-settings';
import { fromMockatonConfig } from './from-mockaton-config';
import { ServedOutput } from './served-output';
import type { ServerConfig, Source } from './source';

export interface SourceJob extends Pick<ServeOptions, 'prefix' | 'rows' | 'seed'> {
  /** Absolute. */
  readonly file: string;
  /** Of the module that `generate` would write. It tells the collections of two documents apart. */
  readonly name: string;
  /** What the file gave last time, which is kept if nothing has changed. */
  readonly last?: Source;
  dependOn(file: string): void;
  warn(problem: Problem): void;
}

type Exports = Record<string, unknown>;

/** Makes a source's module as `generate` does, and runs it. Throws a `ProblemsError`. */
export async function loadSource(job: SourceJob): Promise<Source> {
  const { file, last, dependOn } = job;
  dependOn(file);
  const { output, entry } = prepare(job);
  const modules = new Map([['mockaton', mockatonModule(realpathSync.native(file))]]);
  const code = await bundle({ source: file, entry, generated: output.parts, modules, dependOn });
  const server = output.configFile && valueAt(parseJson(file, readText(file)).value, ['server']);

  const hash = createHash('sha1').update(code + JSON.stringify([server, output.warnings]));
  for (const body of output.bodies) hash.update(`${body.length}:`).update(body);
  const fingerprint = hash.digest('hex');
  if (fingerprint === last?.fingerprint) return last;

  output.warnings.forEach(job.warn);
  const body = (index: number): unknown => output.content(index);
  const host = { modules, body, adapt: adaptMock, exports: {} as Exports };
  try {
    await (0, eval)(code)(host, createRequire(entry));
    const { routes = [], ...config } = configOf(host.exports, job);
    config.server = checkSettings((server as MockServerSettings) || config.server);
    return { routes, config, folderRoutes: output.folderRoutes, fingerprint };
  } catch (error) {
    const message = String((error as Error)?.message ?? error).replace('[mock-router] ', '');
    throw new ProblemsError([{ file, message }]);
  }
}

function prepare(job: SourceJob): { output: ServedOutput; entry: string } {
  const { file, name, prefix, rows, seed } = job;
  const output = new ServedOutput(join(dirname(file), `${name}.generated.ts`));
  if (!existsSync(file)) {
    const message =
      'There is no such file or folder. Name a mock folder, a JSON config, a db.json, an OpenAPI document or a module of routes.';
    throw new ProblemsError([{ file, message }]);
  }
  const isFolder = statSync(file).isDirectory();
  if (!isFolder && /\.[cm]?[jt]s$/i.test(file)) return { output, entry: file };
  try {
    output.parts.set(output.file, makeModule(file, { prefix, rows, seed }, output).source);
    return { output, entry: output.file };
  } catch (error) {
    // A prefix that the paths of a document do not start with goes in front of them.
    if (prefix && !isFolder) return prepare({ ...job, prefix: undefined });
    throw error;
  } finally {
    output.dependencies.forEach((it) => job.dependOn(it));
  }
}

function configOf(exports: Exports, { file, warn }: SourceJob): ServerConfig {
  // The module that `ng add` writes calls them mockRoutes.
  const { mockRoutes, routes = mockRoutes, config, default: main } = exports;
  if (routes || config)
    return { ...(config as ServerConfig), ...(!!routes && { routes }) } as ServerConfig;
  if (Array.isArray(main)) return { routes: main };
  if (main && /^mockaton\..*config\./i.test(basename(file))) {
    const [translated, ignored] = fromMockatonConfig(main);
    if (ignored.length) warn({ file, message: `These have no effect: ${ignored.join(', ')}.` });
    return translated;
  }
  const names = Object.keys(exports).join(', ') || 'nothing';
  throw new Error(`The module exports ${names}. Add "export const routes = [...]".`);
}
