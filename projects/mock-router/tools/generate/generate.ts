import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { collect, fileError, type Problem, ProblemsError } from '../io/problem';
import { writeFiles } from '../io/write-files';
import type { OpenApiOptions } from '../openapi/module/openapi-module';
import { makeModule } from './make-module';
import { HEADER, MARK, ModuleOutput } from '../module/module-output';

/** A mock folder, a JSON config or an OpenAPI document, and the module to make of it. */
export interface Job extends OpenApiOptions {
  readonly source: string;
  readonly out: string;
}

export interface Outcome {
  /** With any of these, nothing was written. */
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** The files and folders whose change calls for another run. */
  readonly dependencies: readonly string[];
  readonly routeCount: number;
  /** What was inferred from an OpenAPI document. */
  readonly summary: readonly string[];
  readonly changed: boolean;
}

/** Brings the module up to date, or with `check`, only finds out whether it is. */
export function generate(job: Job, { check = false } = {}): Outcome {
  const source = resolve(job.source);
  const output = new ModuleOutput(resolve(job.out));
  const problems: Problem[] = [];
  output.dependOn(source);

  collect(problems, () => checkTarget(output.file));
  const module = collect(problems, () => makeModule(source, job, output));
  let changed = false;
  if (module && !problems.length) {
    // The module comes last, so that a bundler never sees it before its parts.
    const files = new Map([...output.parts, [output.file, HEADER + module.source]]);
    changed = collect(problems, () => (check ? compare : save)(files, output)) ?? false;
  }
  const { warnings, dependencies } = output;
  const { count: routeCount = 0, summary = [] } = module ?? {};
  return { problems, warnings, dependencies: [...dependencies], routeCount, summary, changed };
}

function checkTarget(file: string): void {
  const refuse = (message: string): Error => new ProblemsError([{ file, message }]);
  if (!/(?<!\.d)\.ts$/.test(file)) {
    throw refuse('The output is a TypeScript module. Name one, such as mocks.generated.ts.');
  }
  const text = readIfThere(file);
  if (text?.trim() && !text.includes(MARK)) {
    throw refuse('This file was not generated, so it is kept. Name another output, or delete it.');
  }
}

function save(files: Map<string, string>, { partsFolder }: ModuleOutput): boolean {
  const changed = writeFiles(files, { overwrite: true });
  try {
    if (existsSync(partsFolder)) removeStaleParts(partsFolder, files);
  } catch (error) {
    throw fileError(partsFolder, error);
  }
  return changed.length > 0;
}

function removeStaleParts(folder: string, files: Map<string, string>): void {
  for (const name of readdirSync(folder)) {
    const file = join(folder, name);
    if (!files.has(file) && name.endsWith('.ts') && readIfThere(file)?.includes(MARK)) rmSync(file);
  }
  if (!readdirSync(folder).length) rmdirSync(folder);
}

function compare(files: Map<string, string>, output: ModuleOutput): boolean {
  // Git may have given a committed module the line ends of Windows.
  const isFresh = [...files].every(
    ([file, text]) => readIfThere(file)?.replaceAll('\r\n', '\n') === text,
  );
  if (isFresh) return false;
  const message = 'The module is out of date. Run this command without --check.';
  throw new ProblemsError([{ file: output.file, message }]);
}

function readIfThere(file: string): string | undefined {
  try {
    return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
  } catch (error) {
    throw fileError(file, error);
  }
}
