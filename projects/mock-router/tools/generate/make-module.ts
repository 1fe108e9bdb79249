import { existsSync, statSync } from 'node:fs';
import { configModule } from '../config/config-module';
import { dbModule, isDb } from '../db/db-module';
import { ProblemsError } from '../io/problem';
import { openApiModule, type OpenApiOptions } from '../openapi/module/openapi-module';
import { readIfOpenApi } from '../openapi/read/read-if-openapi';
import { folderModule } from './folder/folder-module';
import type { ModuleOutput } from '../module/module-output';

export interface Module {
  readonly source: string;
  readonly count: number;
  readonly summary?: readonly string[];
}

const OPENAPI_OPTIONS = ['prefix', 'rows', 'seed', 'lenient', 'allowOutsideRefs'] as const;

/** Tells what kind of source this is, and makes its module. */
export function makeModule(file: string, options: OpenApiOptions, output: ModuleOutput): Module {
  const refuse = (message: string): Error => new ProblemsError([{ file, message }]);
  if (!existsSync(file)) {
    throw refuse(
      'There is no such file or folder. Name an OpenAPI document, a mock folder, a JSON config or a db.json.',
    );
  }
  const parsed = readIfOpenApi(file);
  if (parsed) return openApiModule(file, parsed, options, output);

  const stray = OPENAPI_OPTIONS.find((name) => options[name] !== undefined);
  // The server has one set of options for all of its sources.
  if (stray && !output.server)
    throw refuse(
      `This is no OpenAPI document, so the option "${stray}" does not apply. Leave it out.`,
    );
  if (statSync(file).isDirectory()) return folderModule(file, output);
  if (isDb(file)) return dbModule(file, output);
  output.server?.configure(file);
  return configModule(file, output);
}
