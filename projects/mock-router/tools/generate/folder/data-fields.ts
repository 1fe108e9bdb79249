import { checkJson } from '../../io/check-json';
import { collect, type Problem } from '../../io/problem';
import { decodeText, readBytes } from '../../io/read-text';
import { literal } from '../../module/literal';
import type { ModuleOutput } from '../../module/module-output';
import type { FolderFile } from './read-folder';
import { toStrictJson } from './to-strict-json';
import { typeOfExtension } from './type-of-extension';

/** Reads and checks a file that is sent as it is, and gives its fields of a `DataEntry`. */
export function dataFields(file: FolderFile, output: ModuleOutput): string {
  const { extension, kind } = file;
  const type = typeOfExtension(extension);
  const isJsonMock = kind === 'mock' && extension === 'json';
  const bytes = isJsonMock ? readJsonMock(file, output) : readOther(file, type, output);
  const isStatic = kind === 'static' ? ', isStatic: true' : '';
  return `type: ${literal(type)}${isStatic}, body: ${output.embed(bytes)}`;
}

function readJsonMock({ absolute, method, status }: FolderFile, output: ModuleOutput): Buffer {
  const bytes = readBytes(absolute);
  const text = decodeText(absolute, bytes);
  if (!text && method !== 'HEAD' && ![204, 205, 304].includes(status)) {
    const message =
      'The file is empty, so the app gets null. Write its JSON, or for no body, use the extension .empty.';
    output.warn({ file: absolute, message });
  }
  const strict = toStrictJson(text);
  checkJson(absolute, strict.replaceAll('\r\n', '\n'));
  return strict === text ? bytes : Buffer.from(strict);
}

function readOther(file: FolderFile, type: string, output: ModuleOutput): Buffer {
  const { absolute, extension, meta } = file;
  const bytes = readBytes(absolute);
  const isJson = extension === 'json';
  // Its meta file says what the bytes are.
  if (meta?.headers?.['Content-Type'] || !(isJson || /^text\/|yaml$/.test(type))) return bytes;

  const problems: Problem[] = [];
  const text = collect(problems, () => decodeText(absolute, bytes));
  if (isJson && text) collect(problems, () => checkJson(absolute, text.replaceAll('\r\n', '\n')));
  // A download may be in a legacy code page on purpose.
  problems.forEach((problem) => output.warn(problem));
  return bytes;
}
