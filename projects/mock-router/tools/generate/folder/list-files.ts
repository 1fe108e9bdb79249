import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileError, type Problem } from '../../io/problem';
import { MAX_FILE_BYTES, MEGABYTE } from '../../io/read-text';
import { isSkippedFile, isSkippedFolder } from '../../io/skipped';

const MAX_FOLDER_DEPTH = 64;
export const MAX_FILES = 100_000;
export const MAX_TOTAL_MEGABYTES = 250;

export interface Listed {
  /** From the mock folder, with forward slashes and composed accents: the same on every platform. */
  readonly file: string;
  readonly absolute: string;
}

/** The files under `root`, links followed, in the order of their characters' codes. */
export function listFiles(
  root: string,
  isExcluded: (absolute: string, isLink: boolean) => boolean,
  problems: Problem[],
): Listed[] {
  const found: Listed[] = [];
  let bytes = 0;
  const isTooMuch = (): boolean =>
    found.length > MAX_FILES || bytes > MAX_TOTAL_MEGABYTES * MEGABYTE;

  function attempt(file: string, step: () => void): void {
    try {
      step();
    } catch (error) {
      problems.push(...fileError(file, error).problems);
    }
  }

  function visit(folder: string, prefix: string, ancestors: string[]): void {
    const real = realpathSync.native(folder);
    if (ancestors.includes(real))
      throw new Error('This link leads to a folder above it. Remove it.');
    if (ancestors.length > MAX_FOLDER_DEPTH) {
      throw new Error(`Folders may nest ${MAX_FOLDER_DEPTH} deep. Move this one up.`);
    }
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const { name } = entry;
      const absolute = join(folder, name);
      if (isTooMuch()) return;
      if (isSkippedFolder(name) || (!entry.isDirectory() && isSkippedFile(name))) continue;
      attempt(absolute, () => {
        if (isExcluded(absolute, entry.isSymbolicLink())) return;
        const file = prefix + name.normalize();
        const stats = statSync(absolute);
        if (stats.isDirectory()) return visit(absolute, `${file}/`, [...ancestors, real]);
        found.push({ file, absolute });
        // A file past its own limit is refused by name when it is read.
        if (stats.size <= MAX_FILE_BYTES) bytes += stats.size;
      });
    }
  }

  attempt(root, () => visit(root, '', []));
  if (isTooMuch()) {
    const message = `The folder has more than ${MAX_FILES} files or ${MAX_TOTAL_MEGABYTES} MB. Name one that holds only mocks.`;
    problems.push({ file: root, message });
    return [];
  }
  return found.sort((a, b) => compare(a.file, b.file) || compare(a.absolute, b.absolute));
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
