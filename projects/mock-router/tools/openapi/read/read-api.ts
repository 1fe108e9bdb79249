import { isRecord, refusal } from '../../../files/src/config/rule';
import { ProblemsError } from '../../io/problem';
import type { ApiDocument, Omission } from './api-document';
import { DocumentFiles } from './document-files';
import type { ParsedFile } from './parse-yaml';
import type { Part } from './part';
import { readOperations } from './read-operations';
import { readSecurity } from './read-security';
import { readSource } from './read-source';
import { References } from './references';
import { SchemaReader } from './schema-reader';
import { serverUrls } from './server-urls';
import { Warnings } from './warnings';

export interface ReadOptions {
  /** Whether a `$ref` may name a file outside the folder of the document. */
  readonly allowOutside?: boolean;
  /** The file, if it has been parsed already. */
  readonly source?: ParsedFile;
}

/**
 * Reads OpenAPI 2.0 to 3.2, and the files that it refers to. Throws a `ProblemsError` only where
 * nothing can be read; any lesser fault costs its own part, and a warning.
 */
export function readApi(file: string, options: ReadOptions = {}): ApiDocument {
  const source = options.source ?? readSource(file);
  const files = new DocumentFiles(file, source, !!options.allowOutside);
  const { root } = files;
  const isSwagger = root.get('swagger') !== undefined;
  checkVersion(root.child(isSwagger ? 'swagger' : 'openapi'));

  const warnings = new Warnings();
  const references = new References(files, warnings);
  const schemas = new SchemaReader(references, warnings);
  const skipped: Omission[] = [];
  const reading = { isSwagger, references, schemas, warnings, skipped };

  const paths = references.resolve(root.child('paths'));
  if (paths?.value != null && !isRecord(paths.value)) refuse(paths, 'an object');
  const operations = (paths?.members() ?? [])
    .filter(([path]) => !path.startsWith('x-'))
    .flatMap(([path, item]) => readOperations(reading, path, item));
  for (const [what] of root.child('webhooks').members()) {
    skipped.push({ what, reason: 'it is a webhook, which the API sends and does not answer' });
  }
  const info = references.resolve(root.child('info'));
  return {
    title: info?.text('title') ?? '',
    version: info?.text('version') ?? '',
    servers: serverUrls(root),
    operations,
    schemas: schemas.named(),
    securitySchemes: readSecurity(references),
    files: files.paths,
    warnings: warnings.list(),
    skipped,
  };
}

function checkVersion(version: Part): void {
  // Without quotes, YAML reads 2.0 as the number 2.
  const known = version.key === 'swagger' ? /^2(?:\.0|$)/ : /^3(?:\.|$)/;
  if (!known.test(String(version.value))) refuse(version, 'a document of OpenAPI 2.0 to 3.2');
}

function refuse({ file, value, place }: Part, use: string): never {
  const shown = typeof value === 'bigint' ? Number(value) : value;
  throw new ProblemsError(file.parsed.locate([refusal(shown, place, use)]));
}
