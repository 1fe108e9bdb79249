import { statSync } from 'node:fs';
import { readText } from '../../io/read-text';
import { isOpenApi } from './is-openapi';
import type { ParsedFile } from './parse-yaml';
import { readSource } from './read-source';

const VERSION = /\b(openapi|swagger)["']?\s*:/;

/** Gives nothing for a folder or another kind of source, and does not parse that. */
export function readIfOpenApi(file: string): ParsedFile | undefined {
  if (statSync(file).isDirectory() || /\.(har|jsonc)$/i.test(file)) return undefined;
  const parsed = VERSION.test(readText(file)) ? readSource(file) : undefined;
  return parsed && isOpenApi(parsed.value) ? parsed : undefined;
}
