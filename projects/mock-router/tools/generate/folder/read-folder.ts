import { basename } from 'node:path';
import { META_SUFFIX } from '../../../files/src/folder/file-meta';
import { type FileName, parseFileName } from '../../../files/src/names/parse-file-name';
import { collect, type Problem } from '../../io/problem';
import { readText } from '../../io/read-text';
import type { ModuleOutput } from '../../module/module-output';
import { type Listed, listFiles } from './list-files';
import { isDefault } from './name-variants';
import { findNearMiss } from './near-miss';
import { type Meta, readMeta } from './read-meta';
import { type RoutePath, toRoutePath } from './route-path';

export interface FolderFile extends Listed, FileName {
  readonly route: RoutePath;
  readonly meta?: Meta;
}

export interface FolderRoute {
  readonly files: FolderFile[];
  readonly descriptions: string[];
}

/** Sorts the files of a mock folder into routes, by their names. */
export function readFolder(root: string, output: ModuleOutput, problems: Problem[]): FolderRoute[] {
  const routes = new Map<string, FolderRoute>();
  const descriptions: FolderFile[] = [];
  const keyOf = ({ method, route }: FolderFile): string => method + route.key;

  const isExcluded = (path: string, isLink: boolean): boolean =>
    path === output.file ||
    path === output.partsFolder ||
    (isLink && output.server?.mayFollow(path, root) === false);
  const all = listFiles(root, isExcluded, problems);
  const metas = readMetas(all, output, problems);

  for (const listed of all.filter(({ file }) => !isMeta(file))) {
    const name = parseFileName(listed.file);
    if (name.kind === 'static' && !isServed(listed, output, problems)) continue;
    const file = {
      ...listed,
      ...name,
      route: toRoutePath(name.path),
      meta: metas.get(listed.file),
    };
    if (file.kind === 'description') {
      descriptions.push(file);
      continue;
    }
    const route = routes.get(keyOf(file)) ?? { files: [], descriptions: [] };
    routes.set(keyOf(file), route);
    route.files.push(file);
    warnOfForeignParameter(file, output);
  }
  for (const { files } of routes.values()) warnOfSecondDefault(files, output);

  for (const file of descriptions) {
    const route = routes.get(keyOf(file));
    const text = collect(problems, () => readText(file.absolute).trim());
    if (route && text) route.descriptions.push(text);
    if (route) continue;
    const message = `This describes "${file.method} ${file.route.url}", which has no mock. Add one, or to send Markdown, use the extension .markdown.`;
    output.warn({ file: file.absolute, message });
  }

  // A folder's index.html also answers for the folder, unless a mock does.
  for (const file of [...routes.values()].flatMap(({ files }) => files)) {
    if (file.kind !== 'static' || basename(file.path) !== 'index.html') continue;
    const index = { ...file, route: toRoutePath(file.path.replace(/\/?index\.html$/, '')) };
    if (!routes.has(keyOf(index))) routes.set(keyOf(index), { files: [index], descriptions: [] });
  }
  return [...routes.values()];
}

/** Beside a static file, a name with that ending is a static file too. */
function isMeta(file: string): boolean {
  return file.toLowerCase().endsWith(META_SUFFIX) && parseFileName(ownerOf(file)).kind === 'mock';
}

function ownerOf(metaFile: string): string {
  return metaFile.slice(0, -META_SUFFIX.length);
}

/** By the mock that each belongs to. */
function readMetas(
  all: readonly Listed[],
  output: ModuleOutput,
  problems: Problem[],
): Map<string, Meta | undefined> {
  const names = new Set(all.map(({ file }) => file));
  const metas = new Map<string, Meta | undefined>();
  for (const { file, absolute } of all.filter((it) => isMeta(it.file))) {
    const owner = ownerOf(file);
    if (names.has(owner)) {
      metas.set(
        owner,
        collect(problems, () => readMeta(absolute)),
      );
    } else {
      const message = `This belongs to "${basename(owner)}", which is not there. Rename it with its mock, or delete it.`;
      output.warn({ file: absolute, message });
    }
  }
  return metas;
}

function warnOfForeignParameter({ file, absolute }: Listed, output: ModuleOutput): void {
  const [, found] = /(?:^|\/)(\{[\w-]+\}|:[a-z_][\w-]*)[/.(]/i.exec(file) ?? [];
  if (!found) return;
  const message = `"${found}" is taken literally. For a parameter, write "[${found.replace(/[{}:]/g, '')}]".`;
  output.warn({ file: absolute, message });
}

function warnOfSecondDefault(files: readonly FolderFile[], output: ModuleOutput): void {
  const [first, ...others] = files.filter(({ comments }) => comments.some(isDefault));
  for (const { absolute } of others) {
    const message = `"${first.file}" is marked (default) too, and answers first. Keep the mark on one.`;
    output.warn({ file: absolute, message });
  }
}

function isServed({ file, absolute }: Listed, output: ModuleOutput, problems: Problem[]): boolean {
  const base = basename(file);
  const miss = findNearMiss(base);
  if (miss?.isCertain) problems.push({ file: absolute, message: miss.message });
  else if (miss) output.warn({ file: absolute, message: miss.message });
  // Hidden files, such as .env and .gitkeep, stay out of the app.
  return miss ? !miss.isCertain : !base.startsWith('.');
}
