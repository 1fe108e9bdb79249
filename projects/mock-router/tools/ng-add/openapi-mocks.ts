import type { Tree } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { posix, relative, resolve } from 'node:path';
import type { ApiDocument } from '../openapi/read/api-document';
import { isOpenApi } from '../openapi/read/is-openapi';
import type { ParsedFile } from '../openapi/read/parse-yaml';
import { readApi } from '../openapi/read/read-api';
import { readIfOpenApi } from '../openapi/read/read-if-openapi';
import { readSource } from '../openapi/read/read-source';
import type { GeneratedMocks } from './generated-mocks';
import { coveredBy } from './prefix/from-document';
import { Prefix } from './prefix/prefix';
import type { App } from './workspace/find-app';
import { listedJob } from './workspace/listed-job';
import { mockFiles } from './workspace/mock-files';
import { workspaceRoot } from './workspace/workspace-root';

export interface OpenApiFile {
  /** From the workspace's root. It may lie outside, in the backend's repository. */
  readonly path: string;
  readonly document: ApiDocument;
}

/** Reads the document of `--openapi` before anything is changed, so a bad one changes nothing. */
export function readOpenApi(app: App, given: string): OpenApiFile {
  if (/^https?:/i.test(given)) {
    throw new Error(
      `[mock-router] --openapi takes a file, and fetches nothing. Save ${given} as one, and name that.`,
    );
  }
  const file = resolve(workspaceRoot(), given);
  const source = readSource(file);
  if (!isOpenApi(source.value)) {
    throw new Error(
      `[mock-router] "${given}" is no OpenAPI document: it has no "openapi" or "swagger" version.`,
    );
  }
  return toOpenApiFile(app, file, source);
}

/** The document of an earlier `--openapi`, if it is still there. */
export function readEarlierOpenApi(app: App): OpenApiFile | undefined {
  const job = listedJob(app, moduleOf(app));
  if (!job) return undefined;
  const file = resolve(workspaceRoot(), job.source);
  const source = existsSync(file) ? readIfOpenApi(file) : undefined;
  return source && toOpenApiFile(app, file, source);
}

function toOpenApiFile(app: App, file: string, source: ParsedFile): OpenApiFile {
  const allowOutside = listedJob(app, moduleOf(app))?.allowOutsideRefs;
  const document = readApi(file, { source, allowOutside });
  return { path: relative(workspaceRoot(), file).replaceAll('\\', '/'), document };
}

function moduleOf(app: App): string {
  return posix.join(mockFiles(app).folder, 'api.generated.ts');
}

/** `--openapi`. `prefix` counts unless an earlier run has written one that stays. */
export function openApiMocks(
  tree: Tree,
  app: App,
  { path, document }: OpenApiFile,
  prefix: Prefix,
  isPrefixGiven: boolean,
): GeneratedMocks {
  const { enabled } = mockFiles(app);
  const written = /\bprefix: ['"]([^'"]*)['"]/.exec(tree.read(enabled)?.toString() ?? '')?.[1];
  const kept = isPrefixGiven || written === undefined ? undefined : Prefix.parse(written);
  const covered = coveredBy(kept ?? prefix, document);
  const job = { source: path, out: moduleOf(app), ...(covered && { prefix: covered }) };
  const isElsewhere = kept?.value && !`${prefix.value}/`.startsWith(`${kept.value}/`);
  const remark = isElsewhere
    ? `The prefix stays "${kept.value}", so the document answers at ${kept.urlOf('…')}. If the app ` +
      `calls ${prefix.urlOf('…')}, run this again with --prefix "${prefix.value || '/'}".`
    : undefined;
  const mocks = { kind: 'OpenAPI document', job, importName: 'apiRoutes', hasRows: true };
  return { ...mocks, replacesPrefix: isPrefixGiven, remark };
}
