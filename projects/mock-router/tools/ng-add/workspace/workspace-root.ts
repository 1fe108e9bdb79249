import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Where the workspace is on the disk, which a schematic's tree does not tell. */
export function workspaceRoot(folder = process.cwd()): string {
  if (['angular.json', 'nx.json'].some((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? process.cwd() : workspaceRoot(dirname(folder));
}
