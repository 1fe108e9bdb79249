import { basename, join } from 'node:path';
import { HEADER, importPath, type ModuleOutput } from '../../module/module-output';
import { displayPath, ProblemsError } from '../../io/problem';
import { type BackendOptions, planBackend } from '../backend/plan-backend';
import { correctionsFileFor, readCorrections } from '../corrections/read-corrections';
import type { ApiDocument } from '../read/api-document';
import { readApi, type ReadOptions } from '../read/read-api';
import { summarize } from './summarize';
import { writeJsonText, writeLiteral } from './write-json';
import { writeTypes } from './write-types';

export interface OpenApiOptions extends Omit<BackendOptions, 'name'> {
  readonly allowOutsideRefs?: boolean;
}

const MOST_WARNINGS = 10;

/** The source of the module for an OpenAPI document. Its data and its types go to files beside it. */
export function openApiModule(
  file: string,
  source: ReadOptions['source'],
  options: OpenApiOptions,
  output: ModuleOutput,
): { source: string; count: number; summary: string[] } {
  const correctionsFile = correctionsFileFor(output.file);
  output.dependOn(correctionsFile);
  const document = readApi(file, { source, allowOutside: options.allowOutsideRefs });
  document.files.forEach((it) => output.dependOn(it));
  const { warnings } = document;
  warnings.slice(0, MOST_WARNINGS).forEach((it) => output.warn(it));
  if (warnings.length > MOST_WARNINGS) {
    output.warn({
      file,
      message: `${warnings.length - MOST_WARNINGS} more warnings are not shown.`,
    });
  }

  // The usual module is the app's only one, and its collections need no more than their own names.
  const name =
    basename(output.file)
      .replace(/(\.generated)?\.ts$/, '')
      .replace(/^api$/, '') || undefined;
  const backend = planBackend(document, { ...options, name }, readCorrections(correctionsFile));
  if (!backend.endpoints.length)
    throw new ProblemsError([{ file, message: whyNone(document, options) }]);

  const data = join(output.partsFolder, 'data.ts');
  const types = join(output.partsFolder, 'types.ts');
  const isOpen = (path: string[]): boolean =>
    path.length < 2 ||
    (path[0] === 'resources' && (path.length < 3 || (path.length < 4 && path[2] === 'rows')));
  output.parts.set(
    data,
    `${HEADER}// prettier-ignore\nexport default ${writeJsonText(backend.data, isOpen)} as string;\n`,
  );
  // Checking thousands of generated types would slow every build, and they are checked where they are used.
  output.parts.set(types, `${HEADER}// @ts-nocheck\n${writeTypes(backend)}`);

  const typesPath = importPath(output.file, types);
  const text =
    `import { ɵfromPlan, type ɵPlan } from 'ngx-mock-router/openapi';\n` +
    `import type { ApiOperations, ApiRows } from ${typesPath};\n\n` +
    `export type * from ${typesPath};\n\n` +
    `// What was inferred from the document. A corrections file beside this one can change any of it.\n` +
    `// prettier-ignore\nconst plan: ɵPlan = ${writeLiteral(backend.plan)};\n\n` +
    `// prettier-ignore\nexport const { routes, collections, operation, ready } = ` +
    `ɵfromPlan<ApiRows, ApiOperations>(plan, () => import(${importPath(output.file, data)}));\n`;
  const summary = summarize(backend, displayPath(correctionsFile));
  return { source: text, count: backend.endpoints.length, summary };
}

function whyNone({ operations: [first] }: ApiDocument, { prefix }: OpenApiOptions): string {
  if (!first) return 'The document has no operations that can be read. Add some under "paths".';
  return `No path is under the prefix ${JSON.stringify(prefix)}. They look like ${JSON.stringify(first.basePath + first.path)}: give a start of that as --prefix, or none.`;
}
