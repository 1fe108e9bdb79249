import { type MockLogEntry, ɵSOCKET as SOCKET } from 'ngx-mock-router';
import { devtoolsError } from '../setup/devtools-error';
import { requestOf, textOf } from './message';

/**
 * In characters, each of up to three bytes. Linux refuses an argument of 128 kB, and Git Bash a
 * command line of 32,000 characters. What is longer goes through `printf`, which is part of the
 * shell, and so has no such limit.
 */
const LONGEST_ARGUMENT = 20_000;

/** The options for a body, and what the shell must do around the command for them. */
interface Body {
  readonly options: readonly string[];
  readonly before?: string;
  readonly after?: string;
}

/** The request as a command for a POSIX shell. A body that text cannot hold is read from body.bin. */
export function toCurl(entry: MockLogEntry): string {
  if (entry.method === SOCKET) throw devtoolsError('A socket cannot be copied as a curl command.');
  const url = entry.proxiedTo ?? entry.absoluteUrl;
  const form = entry.requestBody instanceof FormData && entry.requestBody;
  const { options, before = '', after = '' } = form ? formBody(form) : plainBody(entry);
  const headers = Object.entries(entry.requestHeaders)
    .filter(([name]) => name !== 'content-length' && !(form && name === 'content-type'))
    // To curl, "name:" with nothing behind it means that the header is not to be sent.
    .map(([name, value]) => `-H ${quote(value ? `${name}: ${value}` : `${name};`)}`);
  const start = /[[\]{}]/.test(url) ? 'curl --globoff' : 'curl';
  const method = methodOptions(entry.method, options.length > 0);
  return (
    before + [`${start} ${quote(url)}`, ...method, ...headers, ...options].join(' \\\n  ') + after
  );
}

function methodOptions(method: string, hasBody: boolean): string[] {
  if (method === 'HEAD') return ['--head'];
  if (method === 'GET' && !hasBody) return [];
  return [`-X ${/^[A-Z]+$/.test(method) ? method : quote(method)}`];
}

function plainBody(entry: MockLogEntry): Body {
  const message = requestOf(entry);
  const text = textOf(message);
  if (message.isTruncated && text) {
    throw devtoolsError(
      'The log has only the start of this body. Repeat the request, now that the panel is open.',
    );
  }
  if (text === undefined || message.isTruncated || text.includes('\0')) {
    return { options: ['--data-binary @body.bin'] };
  }
  if (text.length <= LONGEST_ARGUMENT)
    return { options: text ? [`--data-raw ${quote(text)}`] : [] };
  return { before: `printf %s ${quote(text)} | `, options: ['--data-binary @-'] };
}

function formBody(form: FormData): Body {
  const writes: string[] = [];
  const options = [...form].map(([field, value]) => {
    // curl would take what follows "=" in a name for the value, or for a file to upload.
    const name = field.replaceAll('=', '%3D');
    if (typeof value !== 'string') {
      return `-F ${quote(`${name}=@"${value.name.replace(/^.*[/\\]/s, '').replaceAll('"', '\\"')}"`)}`;
    }
    if (value.length <= LONGEST_ARGUMENT) return `--form-string ${quote(`${name}=${value}`)}`;
    const file = `"$fields/${writes.length}"`;
    writes.push(`printf %s ${quote(value)} > ${file}\n`);
    return `-F ${quote(`${name}=<`)}${file}`;
  });
  if (!writes.length) return { options };
  return { options, before: `fields=$(mktemp -d)\n${writes.join('')}`, after: '\nrm -r "$fields"' };
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
