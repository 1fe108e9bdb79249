import { build, type BuildFailure, type Loader, type Message, type Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Problem, ProblemsError } from '../../io/problem';
import { hostModules } from './host-modules';
import { HOST } from './served-output';

const META = '__importMeta';
const ENDINGS = ['', '.ts', '.js', '.mjs'];

export interface BundleJob {
  /** What the user named, for a fault that has no place of its own. */
  readonly source: string;
  readonly entry: string;
  /** The generated modules, which are on no disk, by path. */
  readonly generated: ReadonlyMap<string, string>;
  readonly modules: Map<string, Record<string, unknown>>;
  dependOn(file: string): void;
}

/**
 * A module and its imports, as the text of an async function of the host and `require`. Unlike an
 * ES module, which Node never lets go, that can be run anew after each edit.
 */
export async function bundle(job: BundleJob): Promise<string> {
  const start = `import * as all from ${JSON.stringify(job.entry)}; ${HOST}.exports = all;`;
  try {
    const { outputFiles } = await build({
      stdin: { contents: start, resolveDir: dirname(job.entry) },
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      conditions: [],
      sourcemap: 'inline',
      sourcesContent: false,
      sourceRoot: `${pathToFileURL(process.cwd()).href}/`,
      absWorkingDir: process.cwd(),
      logLevel: 'silent',
      define: { 'import.meta': META },
      banner: { js: `(async (${HOST}, require) => { 'use strict';` },
      footer: { js: `})\n//# sourceURL=${pathToFileURL(job.source).href}.bundle` },
      plugins: [ownFiles(job), hostModules(job.modules)],
    });
    return outputFiles[0].text;
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    throw new ProblemsError(errors.map((it) => toProblem(it, job)));
  }
}

function ownFiles({ generated, dependOn }: BundleJob): Plugin {
  return {
    name: 'files',
    setup(build) {
      build.onResolve({ filter: /^[./]|^\w:/ }, ({ path, resolveDir }) => {
        const whole = resolve(resolveDir, path);
        const found = [whole, `${whole}.ts`].find((it) => generated.has(it));
        return found ? { path: found } : undefined;
      });
      build.onLoad({ filter: /^/, namespace: 'file' }, ({ path }) => {
        const contents = generated.get(path);
        if (contents !== undefined) return { contents, loader: 'ts' };
        dependOn(path);
        const loader = /^\.[cm]?([jt]sx?)$/.exec(extname(path))?.[1] as Loader | undefined;
        return loader && { contents: withOwnPlace(readFileSync(path, 'utf8'), path), loader };
      });
    },
  };
}

/** Gives a file the `import.meta` and `__dirname` that it would have alone. No line moves. */
function withOwnPlace(text: string, filename: string): string {
  const meta = { url: pathToFileURL(filename).href, filename, dirname: dirname(filename) };
  const lacks = (name: string): boolean =>
    text.includes(name) && !new RegExp(`(const|let|var)\\s+${name}\\b`).test(text);
  const values = {
    ...(text.includes('import.meta') && { [META]: meta }),
    ...(lacks('__dirname') && { __dirname: meta.dirname }),
    ...(lacks('__filename') && { __filename: filename }),
  };
  const start = Object.entries(values).map(([name, it]) => `var ${name} = ${JSON.stringify(it)};`);
  return start.join('') + text.replace(/^#!/, '//');
}

function toProblem({ text, location }: Message, job: BundleJob): Problem {
  const file = location && resolve(location.file);
  if (!file || location.file === '<stdin>' || job.generated.has(file)) {
    return { file: job.source, message: text };
  }
  // Making the file that is missing must start the next try.
  const [, missing] = /^Could not resolve "(\.[^"]*)"/.exec(text) ?? [];
  if (missing) ENDINGS.forEach((ending) => job.dependOn(resolve(dirname(file), missing + ending)));
  return { file, line: location.line, column: location.column + 1, message: text };
}
