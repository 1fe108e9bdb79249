import { formatFileName } from '../names/format-file-name';
import { isMethod, isStatus } from '../names/methods';
import type { RecordedCall } from './recorded-call';

/** Both are short of what `generate` and the file systems take, with room for the folder above. */
const MOST_SEGMENTS = 50;
const LONGEST_PATH = 700;

/** Why a call can be no file of a mock folder, if it can be none. */
export function whyUnwritable({ method, url, status }: RecordedCall): string | undefined {
  if (!isMethod(method)) return `the method "${method.slice(0, 20)}" is unknown`;
  if (!isStatus(String(status))) return 'the status is outside 200 to 599';
  const name = formatFileName({ method, path: new URL(url).pathname, extension: 'md' });
  const isTooLong =
    name.split('/').length > MOST_SEGMENTS ||
    encodeURI(name).replace(/%../g, '.').length > LONGEST_PATH;
  return isTooLong ? 'the path is too long for a file' : undefined;
}
