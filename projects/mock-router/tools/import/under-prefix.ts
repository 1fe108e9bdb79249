import { ɵsplitPath as splitPath } from 'ngx-mock-router';
import type { Imported, ImportedMock } from './mocks/imported';

type Segments = readonly string[];

/** Takes the app's `prefix` off the paths, since routes go after it, and skips the other paths. */
export function underPrefix({ mocks, skipped, notes }: Imported, prefix?: string): Imported {
  if (prefix === undefined) return { mocks, skipped, notes: [...notes, ...prefixNotes(mocks)] };
  const start = splitPath(prefix.replace(/^[a-z][\w+.-]*:\/\/[^/]*/i, ''));
  const isUnder = ({ path }: ImportedMock): boolean => startsWith(splitPath(path), start);
  const outside = mocks.filter((mock) => !isUnder(mock));
  const advice = adviceFor(outside, start, mocks.length - outside.length);
  const reason = `it is not under --prefix${advice ? ` (${advice})` : ''}`;
  return {
    mocks: mocks.filter(isUnder).map((mock) => ({
      ...mock,
      path: `/${splitPath(mock.path).slice(start.length).join('/')}`,
    })),
    skipped: [
      ...skipped,
      ...outside.map(({ method, path }) => ({ what: `${method} ${path}`, reason })),
    ],
    notes: advice ? [...notes, `For the paths outside the prefix, ${advice}.`] : notes,
  };
}

/** Names a prefix that takes more than the `taken` mocks of the given one. */
function adviceFor(
  outside: readonly ImportedMock[],
  given: Segments,
  taken: number,
): string | undefined {
  if (outside.length <= taken) return undefined;
  const paths = outside.map(({ path }) => splitPath(path));
  const better = commonestUpTo(given, paths) ?? (taken ? undefined : sharedStart(paths));
  if (!better) return undefined;
  if (!better.length) return 'leave out --prefix, since the paths share none';
  if (paths.filter((path) => startsWith(path, better)).length <= taken) return undefined;
  return `use --prefix ${better.join('/')}, and give the app that prefix too`;
}

/** The most frequent start of a path that ends in `end`: `shop/api` for `api`. */
function commonestUpTo(end: Segments, paths: readonly Segments[]): Segments | undefined {
  const counts = new Map<string, number>();
  for (const path of paths) {
    const at = path.findIndex((_, i) => startsWith(path.slice(i), end));
    const start = path.slice(0, at + end.length);
    if (at < 0 || start.some(isParameter)) continue;
    counts.set(start.join('/'), (counts.get(start.join('/')) ?? 0) + 1);
  }
  const [commonest] = [...counts].sort(([, a], [, b]) => b - a);
  return commonest && splitPath(commonest[0]);
}

/** What all paths start with, short of the name of a resource: not `users` for `/users/{id}`. */
function sharedStart(paths: readonly Segments[]): Segments {
  const [first] = paths;
  const end = first.findIndex(
    (segment, i) =>
      isParameter(segment) ||
      paths.some((path) => path[i] !== segment || path.length === i + 1) ||
      paths.every((path) => isParameter(path[i + 1])),
  );
  return first.slice(0, Math.max(end, 0));
}

function prefixNotes(mocks: readonly ImportedMock[]): string[] {
  const paths = mocks.map(({ path }) => splitPath(path));
  const prefix = commonestUpTo(['api'], paths)?.join('/');
  if (!prefix) return [];
  return [
    `The paths include /${prefix}. If the app has the prefix "${prefix}", they will not match: delete these files, and import with --prefix ${prefix}.`,
  ];
}

function startsWith(path: Segments, start: Segments): boolean {
  return start.every((segment, i) => segment === path[i]);
}

function isParameter(segment: string): boolean {
  return segment.includes('{');
}
