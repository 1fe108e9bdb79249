import { collect, type Problem } from '../../io/problem';
import { readText } from '../../io/read-text';
import { isTransform } from '../code/is-transform';
import { nameVariants, withDefaultFirst } from './name-variants';
import type { FolderFile } from './read-folder';

const CODE_EXTENSIONS = ['ts', 'js', 'mjs'];

export interface FileVariant {
  readonly file: FolderFile;
  /** Its name, then its aliases. */
  readonly names: string[];
  /** For a transform, the mock whose text it gets. */
  readonly base?: FolderFile;
}

export function isCode({ kind, extension }: FolderFile): boolean {
  return kind === 'mock' && CODE_EXTENSIONS.includes(extension);
}

/**
 * The variants of a route, the default first. A transform is one for each mock that it could
 * change, and is the default only where it is marked so.
 */
export function listVariants(unordered: readonly FolderFile[], problems: Problem[]): FileVariant[] {
  const data = unordered.filter((file) => !isCode(file));
  const transforms = unordered.filter(
    (file) =>
      data.length &&
      isCode(file) &&
      file.extension === 'mjs' &&
      collect(problems, () => isTransform(readText(file.absolute))),
  );
  const files = withDefaultFirst([
    ...unordered.filter((file) => !transforms.includes(file)),
    ...transforms,
  ]);
  const names = nameVariants(files);
  const variants = files.map((file, i) => ({ file, names: names[i] }));
  const [first, ...others] = variants.filter(({ file }) => !isCode(file));
  const further = variants
    .filter(({ file }) => transforms.includes(file))
    .flatMap(({ file, names: [name] }) =>
      others.map((base) => ({
        file,
        names: [`${name} on ${base.names[0] ?? 'default'}`],
        base: base.file,
      })),
    );
  return [
    ...variants.map((it) => (transforms.includes(it.file) ? { ...it, base: first.file } : it)),
    ...further,
  ];
}
