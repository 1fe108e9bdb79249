import { posix } from 'node:path';

/** What the file at `from` writes to import the TypeScript file at `to`. */
export function importPath(from: string, to: string): string {
  const path = posix.relative(posix.join('/', from, '..'), posix.join('/', to));
  return (path.startsWith('../') ? path : `./${path}`).replace(/\.ts$/, '');
}
