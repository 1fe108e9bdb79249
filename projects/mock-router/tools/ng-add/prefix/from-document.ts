import type { Tree } from '@angular-devkit/schematics';
import { ɵsplitPath as splitPath } from 'ngx-mock-router';
import type { ApiDocument } from '../../openapi/read/api-document';
import type { App } from '../workspace/find-app';
import { sourcesWith } from '../workspace/sources-with';
import { Prefix } from './prefix';
import type { Proposal } from './proposal';

/** The document's base path, behind its server's host only if the app's code names that host. */
export function fromDocument(tree: Tree, app: App, document: ApiDocument): Proposal[] {
  const origins = document.servers.flatMap((url) => /^https?:\/\/[^/]+/i.exec(url)?.[0] ?? []);
  const isNamed = (origin: string): boolean =>
    sourcesWith(tree, app, new RegExp(origin.replace(/\W/g, '\\$&'))).length > 0;
  const base = document.operations[0]?.basePath || (startsAll(document, ['api']) ? 'api' : '');
  const prefix = Prefix.parse(`${origins.find(isNamed) ?? ''}/${splitPath(base).join('/')}`);
  return prefix ? [{ prefix: prefix.portable, source: 'the OpenAPI document' }] : [];
}

/** The start of the document's paths that the app's prefix stands for. */
export function coveredBy({ segments }: Prefix, document: ApiDocument): string {
  if (!segments.length) return '';
  const ends = segments.map((_, i) => segments.slice(i));
  const base = splitPath(document.operations[0]?.basePath ?? '');
  return (ends.find((end) => startsAll(document, end)) ?? base).join('/');
}

/** A few paths, such as a health check, may lie outside an API's prefix. */
function startsAll({ operations }: ApiDocument, start: readonly string[]): boolean {
  const under = operations.filter(({ basePath, path }) => {
    const segments = splitPath(`${basePath}/${path}`);
    return start.every((segment, i) => segment === segments[i]);
  });
  return under.length > operations.length * 0.7;
}
