import { basename, resolve } from 'node:path';
import type { Log } from '../../generate/report';
import { formatProblem, type Problem, ProblemsError } from '../../io/problem';
import type { ServeOptions } from '../contract/serve-options';
import { loadSource } from './load-source';
import type { FolderRoute, ServerConfig, Source } from './source';

/** All sources as one. */
export interface Loaded {
  readonly config: ServerConfig & Pick<Source, 'routes'>;
  readonly folderRoutes: readonly FolderRoute[];
  readonly fingerprint: string;
}

/** The files and folders that one server serves. */
export class SourceSet {
  /** Whatever a load has read, also one that failed. */
  readonly dependencies = new Set<string>();
  readonly files: readonly string[];
  readonly #last = new Map<string, Source>();

  constructor(
    files: readonly string[],
    private readonly options: ServeOptions,
    private readonly log: Log,
  ) {
    this.files = [...new Set(files.map((file) => resolve(file)))];
  }

  /** Throws a `ProblemsError` with what is wrong with any of them. */
  async load(): Promise<Loaded> {
    const { prefix, rows, seed } = this.options;
    const problems: Problem[] = [];
    const sources: Source[] = [];
    const documents = this.files.filter((file) => /\.(json|ya?ml)$/i.test(file));
    for (const file of this.files) {
      try {
        const source = await loadSource({
          ...{ file, prefix, rows, seed },
          name: documents.length > 1 ? this.#nameOf(file) : 'api',
          last: this.#last.get(file),
          dependOn: (it) => this.dependencies.add(it),
          warn: (it) => this.log.warn(formatProblem({ ...it, message: `Warning: ${it.message}` })),
        });
        this.#last.set(file, source);
        sources.push(source);
      } catch (error) {
        if (!(error instanceof ProblemsError)) throw error;
        problems.push(...error.problems);
      }
    }
    if (problems.length) throw new ProblemsError(problems);
    return join(sources);
  }

  #nameOf(file: string): string {
    const stemOf = (path: string): string => basename(path).replace(/\.\w+$/, '');
    const place = this.files.filter((it) => stemOf(it) === stemOf(file)).indexOf(file);
    return stemOf(file) + (place ? `-${place + 1}` : '');
  }
}

/** The first source wins an option, as it does a route. */
function join(sources: readonly Source[]): Loaded {
  const configs = sources.map(({ config }) => config);
  const merge = <Part>(parts: Part[]): Part => Object.assign({}, ...[...parts].reverse());
  return {
    config: {
      ...merge(configs),
      routes: sources.map(({ routes }) => routes),
      middleware: configs.flatMap(({ middleware }) => middleware ?? []),
      cookies: merge(configs.map(({ cookies }) => cookies)),
      server: merge(configs.map(({ server }) => server)),
    },
    folderRoutes: sources.flatMap(({ folderRoutes }) => folderRoutes),
    fingerprint: sources.map(({ fingerprint }) => fingerprint).join(),
  };
}
