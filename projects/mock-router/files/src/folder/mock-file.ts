import type { MockContext } from 'ngx-mock-router';
import { bytesOf, type FileContent, withContent } from './file-body';
import type { DataEntry, FileEntry } from './folder-entry';

/** The body of a file in a mock folder. Each call gives a fresh copy. */
export interface MockFile {
  json<Body = unknown>(): Promise<Body>;
  text(): Promise<string>;
  bytes(): Promise<Uint8Array>;
}

const PLACE = /* @__PURE__ */ Symbol();
const MOST_LISTED = 20;

type Folder = ReadonlyMap<string, FileEntry>;

interface FolderContext extends MockContext {
  readonly [PLACE]?: { readonly folder: Folder; readonly file: string };
}

export function withFiles(context: MockContext, folder: Folder, file: string): FolderContext {
  return { ...context, [PLACE]: { folder, file } };
}

/**
 * Lets a handler in a mock folder read another file of that folder.
 *
 * @param path From the handler's own file, as in an import.
 * @example
 * const handler: MockHandler = async (request, context) => {
 *   const users = await mockFile(context, 'users.GET.200.json').json<User[]>();
 *   return users.slice(0, 2);
 * };
 */
export function mockFile(context: MockContext, path: string): MockFile {
  const { body, file } = find(context, path);
  const content = async (): Promise<FileContent> => withContent(body, (loaded) => loaded);
  const text = async (): Promise<string> => {
    const { text } = await content();
    if (text === undefined) throw new Error(`[mock-router] "${file}" is not text. Use bytes().`);
    return text.replace(/^\ufeff/, '');
  };
  return {
    text,
    json: async () => JSON.parse(await text()),
    bytes: async () => bytesOf(await content()).slice(),
  };
}

function find(context: FolderContext, path: string): DataEntry {
  if (!context[PLACE]) {
    throw new Error(
      '[mock-router] mockFile() works in the handlers of a mock folder. Pass it the second argument of one.',
    );
  }
  const { folder, file } = context[PLACE];
  const segments = path.startsWith('/') ? [] : file.split('/').slice(0, -1);
  for (const segment of path.normalize().split('/')) {
    if (segment === '..' && (segments.at(-1) ?? '..') !== '..') segments.pop();
    else if (segment && segment !== '.') segments.push(segment);
  }
  const entry = folder.get(segments.join('/'));
  if (entry && 'body' in entry) return entry;
  if (entry) throw new Error(`[mock-router] "${entry.file}" is code. Import it instead.`);

  const start = [...segments.slice(0, -1), ''].join('/');
  const near = [...folder.values()]
    .filter((other) => 'body' in other && other.file.startsWith(start))
    .map((other) => other.file.slice(start.length))
    .filter((name) => !name.includes('/'));
  const list = near.slice(0, MOST_LISTED).join(', ') || 'none';
  throw new Error(
    `[mock-router] There is no file "${segments.join('/')}". Its folder has: ${list}.`,
  );
}
