import { literal } from '../../module/literal';
import { isDefault } from './name-variants';
import type { FolderFile } from './read-folder';

/** For each file of a route, the default being the first, the fields that its meta file gives. */
export function metaFields(files: readonly FolderFile[]): string[] {
  const fallback = findFallback(files);
  return files.map((file) =>
    Object.entries({ ...file.meta, isFallback: file === fallback || undefined })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `, ${key}: ${source(value)}`)
      .join(''),
  );
}

/** A file that is added to a recorded route is a further variant, unless it is marked. */
function findFallback(files: readonly FolderFile[]): FolderFile | undefined {
  const plain = files.filter(({ meta }) => !meta?.when && !meta?.recorded);
  if (plain.length === files.length) return undefined;
  const isRecorded = files.some(({ meta }) => meta?.recorded);
  return plain.find(({ comments }) => !isRecorded || comments.some(isDefault));
}

/** In source, unlike in JSON, a plain "__proto__" key sets the prototype. */
function source(value: unknown): string {
  return literal(value).replace(/([{,])"__proto__":/g, '$1["__proto__"]:');
}
