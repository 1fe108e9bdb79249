import { type FileMeta, META_SUFFIX, META_VERSION } from '../folder/file-meta';
import { formatFileName } from '../names/format-file-name';
import type { FolderMock } from './folder-mock';
import { groupBy } from './group-by';
import { keptHeaders } from './kept-headers';

/** The files of a mock folder, by their paths in it. No two differ by case alone. */
export function nameFiles(mocks: readonly FolderMock[]): Map<string, string | Uint8Array> {
  const files = new Map<string, string | Uint8Array>();
  const uses = new Map<string, number>();
  const add = (mock: Omit<FolderMock, 'status'>, label: string, marks: string[]): void => {
    const nameWith = (comment: string): string =>
      formatFileName({ ...mock, comments: [comment, ...marks] });
    const wanted = nameWith(label).toLowerCase();
    let name = nameWith(label);
    while (uses.has(name.toLowerCase())) {
      const count = (uses.get(wanted) ?? 1) + 1;
      uses.set(wanted, count);
      // The start of the label alone, since a long comment is cut at its end.
      name = nameWith(`${Array.from(label).slice(0, 20).join('') || 'answer'} ${count}`);
      if (uses.has(name.toLowerCase())) name = nameWith(`answer ${count}`);
    }
    uses.set(name.toLowerCase(), 1);
    files.set(name, mock.body);
    const meta = metaOf(mock);
    if (meta) files.set(name + META_SUFFIX, `${JSON.stringify(meta, null, 2)}\n`);
  };

  for (const variants of groupBy(mocks, routeOf).values()) {
    const standard = variants.find(({ status }) => status < 300) ?? variants[0];
    for (const peers of groupBy(variants, ({ status }) => status).values()) {
      peers.forEach((mock, i) => {
        const fallback = peers.length === 1 ? '' : (mock.hint ?? (i ? `answer ${i + 1}` : ''));
        const label = (mock.name ?? fallback).trim();
        const isDefault = mock === standard && variants.length > 1;
        // As a comment, this word would make any file the default.
        const safeLabel = !/^default$/i.test(label) ? label : isDefault ? '' : 'default example';
        add(mock, safeLabel, isDefault ? ['default'] : []);
      });
    }
    const { method, path, description } = standard;
    if (description) add({ method, path, extension: 'md', body: `${description}\n` }, '', []);
  }
  return files;
}

/** Paths that differ only in the names of their parameters are one route. */
function routeOf({ method, path }: FolderMock): string {
  return formatFileName({ method, path, extension: 'md' }).replace(/\[[^\]]*\]/g, '[]');
}

function metaOf(mock: Omit<FolderMock, 'status'>): FileMeta | undefined {
  const { method, headers = {}, recorded, remark } = mock;
  const kept = keptHeaders(headers, method);
  const hasHeaders = Object.keys(kept).length > 0;
  if (!hasHeaders && !recorded && !remark) return undefined;
  return { version: META_VERSION, remark, recorded, headers: hasHeaders ? kept : undefined };
}
