import { MAX_FILES, MAX_TOTAL_MEGABYTES } from '../generate/folder/list-files';
import { ProblemsError } from '../io/problem';
import { MEGABYTE } from '../io/read-text';
import type { Files } from '../io/write-files';

/** Refuses to write a folder that `generate` would refuse to read. */
export function checkSize(source: string, files: Files): void {
  let bytes = 0;
  for (const content of files.values()) bytes += Buffer.byteLength(content);
  if (files.size <= MAX_FILES && bytes <= MAX_TOTAL_MEGABYTES * MEGABYTE) return;
  const message =
    `This makes ${files.size} files and ${Math.ceil(bytes / MEGABYTE)} MB, and a mock folder may have ` +
    `${MAX_FILES} files and ${MAX_TOTAL_MEGABYTES} MB. Take a part of it with --filter.`;
  throw new ProblemsError([{ file: source, message }]);
}
