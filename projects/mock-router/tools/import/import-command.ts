import type { Command } from 'commander';
import { join, resolve } from 'node:path';
import { isRecord } from '../../files/src/config/rule';
import { nameFiles } from '../../files/src/write/name-files';
import { type SourceDocument, valueAt } from '../config/source-document';
import { ProblemsError } from '../io/problem';
import { MAX_FILE_BYTES, MEGABYTE } from '../io/read-text';
import { writeFiles } from '../io/write-files';
import { isOpenApi } from '../openapi/read/is-openapi';
import { readApi } from '../openapi/read/read-api';
import { readSource } from '../openapi/read/read-source';
import { checkSize } from './check-size';
import { type HarOptions, importHar } from './har/import-har';
import type { Imported } from './mocks/imported';
import { importOpenApi } from './openapi/import-openapi';
import { printNotes, printSkipped, printWritten } from './report';
import { underPrefix } from './under-prefix';
import { withoutImpliedType } from './without-implied-type';

/** A recording holds every script and image of the pages, so it may be larger than other files. */
const MAX_HAR_BYTES = 400 * MEGABYTE;

interface Options extends HarOptions {
  readonly out: string;
  readonly force?: boolean;
  readonly allowOutsideRefs?: boolean;
}

export function addImportCommand(program: Command): void {
  const append = (text: string, earlier: string[] = []): string[] => [...earlier, text];
  program
    .command('import')
    .description('write a mock folder from a HAR file or an OpenAPI document')
    .argument('<file>', 'a HAR file, or OpenAPI 2.0 to 3.2 in JSON or YAML')
    .requiredOption('-o, --out <folder>', 'the mock folder to write')
    .option('--filter <text>', 'take only the URLs that contain this text; repeatable', append)
    .option('--prefix <path>', "the app's prefix, such as api, to leave out of the paths")
    .option('--all', 'from a HAR file, take pages, scripts and images too')
    .option('--allow-outside-refs', "follow a $ref to a file outside the document's folder")
    .option(
      '--keep-credentials',
      'from a HAR file, write tokens, passwords and cookies as they are',
    )
    .option('--force', 'overwrite the files that exist already')
    .action((file: string, options: Options) => runImport(resolve(file), options));
}

function runImport(file: string, options: Options): void {
  const imported = importDocument(file, readDocument(file), options);
  const { mocks, skipped, notes } = underPrefix(imported, options.prefix);
  if (!mocks.length) {
    printSkipped(skipped);
    printNotes(notes);
    const cause = skipped.length ? 'Everything in it was skipped' : 'It holds no request';
    throw new ProblemsError([{ file, message: `${cause}, so nothing was written.` }]);
  }
  const files = nameFiles(mocks.map(withoutImpliedType));
  checkSize(file, files);
  const placed = [...files].map(
    ([name, body]) => [join(resolve(options.out), name), body] as const,
  );
  writeFiles(new Map(placed), { overwrite: !!options.force });
  printWritten([...files.keys()], options.out);
  printSkipped(skipped);
  printNotes(notes);
}

function readDocument(file: string): SourceDocument {
  if (/\.(?:zip|gz)$/i.test(file)) {
    const message =
      'This is an archive. Unpack it, or record to a .har file with its content embedded.';
    throw new ProblemsError([{ file, message }]);
  }
  return readSource(file, /\.har$/i.test(file) ? MAX_HAR_BYTES : MAX_FILE_BYTES);
}

function importDocument(file: string, document: SourceDocument, options: Options): Imported {
  const member = (key: string): unknown => valueAt(document.value, [key]);
  if (isOpenApi(document.value)) {
    const api = readApi(file, { source: document, allowOutside: options.allowOutsideRefs });
    return importOpenApi(api, options);
  }
  if (isRecord(member('log'))) return importHar(document, options);
  const message = member('endpoints')
    ? 'This is a JSON config, which needs no import. Pass it to "mock-router generate".'
    : 'This is neither a HAR file, which has "log", nor an OpenAPI document, which has "openapi" or "swagger".';
  throw new ProblemsError([{ file, line: 1, column: 1, message }]);
}
