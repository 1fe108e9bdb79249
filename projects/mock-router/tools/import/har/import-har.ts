import { createHash } from 'node:crypto';
import { listOf } from '../../../files/src/config/rule';
import { generalisePath } from '../../../files/src/names/generalise-path';
import type { SourceDocument } from '../../config/source-document';
import { ProblemsError } from '../../io/problem';
import { MAX_FILE_BYTES, MEGABYTE } from '../../io/read-text';
import { bodyExtension } from '../body-extension';
import type { Imported, ImportedMock, Selection } from '../imported';
import { credentialPattern } from './credentials';
import { harBody } from './har-body';
import { checkEntry, contentTypeOf, type HarEntry } from './har-entry';
import { skipReason } from './skip-reason';

const REDACTED = 'REDACTED';

export function importHar(document: SourceDocument, selection: Selection): Imported {
  const entries = entriesOf(document);
  const credentials = credentialPattern(entries);
  const redact = (text: string): string =>
    credentials ? text.replace(credentials, REDACTED) : text;
  const { mocks, skipped, notes }: Imported = { mocks: [], skipped: [], notes: [] };
  const answers = new Set<string>();
  const origins = new Set<string>();

  /** Gives the reason where it takes nothing. */
  const take = (entry: HarEntry, what: string): string | undefined => {
    const recorded = harBody(entry);
    if (recorded === undefined) return 'the body is not valid base64';
    if (Buffer.byteLength(recorded) > MAX_FILE_BYTES) {
      return `the body is larger than ${MAX_FILE_BYTES / MEGABYTE} MB`;
    }
    const body = typeof recorded === 'string' ? redact(recorded) : recorded;
    const { origin, pathname } = new URL(entry.request.url);
    const mock = toMock(
      entry,
      credentials ? pathname.replace(credentials, '{token}') : pathname,
      body,
    );
    const answer = `${mock.method} ${mock.path} ${mock.status} ${createHash('sha256').update(body).digest('hex')}`;
    if (answers.has(answer)) return 'the route has the same answer already';
    answers.add(answer);
    origins.add(origin);
    mocks.push(mock);
    if (body !== recorded) {
      notes.push(`The answer to ${what} held a token from a header. It now reads ${REDACTED}.`);
    }
    return undefined;
  };

  for (const entry of entries) {
    const what = redact(describe(entry));
    const reason = skipReason(entry, selection) ?? take(entry, what);
    if (reason) skipped.push({ what, reason });
  }
  return { mocks, skipped, notes: [...notes, ...hostNotes([...origins])] };
}

function entriesOf(document: SourceDocument): HarEntry[] {
  const { entries } = (document.value as { log: { entries: unknown } }).log;
  const problems = listOf(checkEntry, 'an array of requests')(entries, ['log', 'entries']);
  if (problems.length) throw new ProblemsError(document.locate(problems));
  return entries as HarEntry[];
}

function toMock(entry: HarEntry, pathname: string, body: string | Buffer): ImportedMock {
  const path = generalisePath(pathname);
  const pattern = path.split('/');
  const ids = pathname.split('/').filter((segment, i) => segment !== pattern[i]);
  const status = entry.response?.status as number;
  return {
    method: entry.request.method.toUpperCase(),
    path,
    // After a 304, the browser gives the app the cached body with a 200.
    status: status === 304 ? 200 : status,
    extension: body.length ? bodyExtension(contentTypeOf(entry), body) : 'empty',
    body,
    hint: ids.length ? `id ${ids.join(' ')}` : undefined,
  };
}

/** Without the query and the user name, which may hold secrets. */
function describe({ request: { method, url } }: HarEntry): string {
  const plain = url.split(/[?#]/)[0].replace(/\/\/[^/]*@/, '//');
  return `${method} ${plain.length > 120 ? `${plain.slice(0, 119)}…` : plain}`;
}

function hostNotes(origins: string[]): string[] {
  const foreign = origins.filter((it) => !/\/\/(?:localhost|127\.0\.0\.1|\[::1\])(?::|$)/.test(it));
  if (!foreign.length) return [];
  return [
    `The mocks have the paths of ${foreign.join(', ')}, without the host. If the app calls another host than its own, set "prefix" to it.`,
  ];
}
