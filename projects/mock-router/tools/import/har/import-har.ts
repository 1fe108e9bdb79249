import { extension } from 'mime-types';
import { listOf } from '../../../files/src/config/rule';
import { type Redact, withoutSecrets } from '../../../files/src/credentials/without-secrets';
import type { RecordedCall } from '../../../files/src/recording/recorded-call';
import { redactCalls } from '../../../files/src/recording/redact-calls';
import { toRecordedMocks } from '../../../files/src/recording/to-recorded-mocks';
import { whyUnwritable } from '../../../files/src/recording/why-unwritable';
import type { SourceDocument } from '../../config/source-document';
import { ProblemsError } from '../../io/problem';
import { MAX_FILE_BYTES, MEGABYTE } from '../../io/read-text';
import type { Imported, Selection, Skipped } from '../mocks/imported';
import { finalAnswers } from './final-answers';
import { harBody } from './har-body';
import { checkEntry, type HarEntry, headersOf } from './har-entry';
import { credentialNotes, cutOffNotes, describeCall, hostNotes, shortened } from './har-notes';
import { isLoopback, ownOrigins } from './own-origins';
import { requestBody } from './request-body';
import { skipReason } from './skip-reason';

export interface HarOptions extends Selection {
  readonly prefix?: string;
  readonly keepCredentials?: boolean;
}

export function importHar(document: SourceDocument, options: HarOptions): Imported {
  const entries = entriesOf(document);
  const { start, takesHost } = readPrefix(options.prefix ?? '', entries);
  const isUnder = ({ pathname }: URL): boolean => `${pathname}/`.startsWith(start);
  const taken: RecordedCall[] = [];
  const left: Skipped[] = [];
  for (const entry of finalAnswers(entries)) {
    const found = skipReason(entry, options, takesHost) ?? toCall(entry);
    if (typeof found === 'string') left.push({ what: describeCall(entry.request), reason: found });
    else taken.push(found);
  }

  const { calls, skipped } = options.keepCredentials
    ? { calls: taken, skipped: left }
    : withoutSecrets((redact) => {
        if (redact.isLearning()) learnFrom(entries, redact);
        const skipped = left.map((it) => ({ ...it, what: redact.value(it.what, 'request') }));
        return { calls: redactCalls(taken, redact), skipped };
      });
  const wanted = calls.filter(({ url }) => isUnder(new URL(url)));
  const own = ownOrigins(wanted);
  const mocks = toRecordedMocks(calls, {
    lookUp: extension,
    locate: (url) => ({
      isOwn: !!takesHost || own.has(url.origin),
      ...(isUnder(url)
        ? { start, path: url.pathname.slice(start.length) }
        : { path: url.pathname }),
    }),
  });
  return {
    mocks,
    skipped: skipped.map((it) => ({ ...it, what: shortened(it.what) })),
    notes: [
      ...cutOffNotes(wanted),
      ...credentialNotes(calls, taken),
      ...(takesHost ? [] : hostNotes(wanted, own)),
    ],
  };
}

/** @returns Its path between two slashes, and where it names a host, which URLs are on that. */
function readPrefix(
  prefix: string,
  entries: readonly HarEntry[],
): { start: string; takesHost?: (url: string) => boolean } {
  const [, host, path] = /^([a-z][\w+.-]*:\/\/[^/]*)?\/*(.*?)\/*$/is.exec(prefix) as string[];
  const start = new URL(`http://host/${path}/`).pathname.replace(/\/+/g, '/');
  if (!host) return { start };
  const originOf = (url: string): string => (URL.canParse(url) ? new URL(url).origin : url);
  const isOnHost = (url: string): boolean => originOf(url) === originOf(host);
  // Otherwise it was recorded against a backend on this machine, in place of that host.
  return {
    start,
    takesHost: entries.some(({ request }) => isOnHost(request.url)) ? isOnHost : isLoopback,
  };
}

function entriesOf(document: SourceDocument): HarEntry[] {
  const { entries } = (document.value as { log: { entries: unknown } }).log;
  const problems = listOf(checkEntry, 'an array of requests')(entries, ['log', 'entries']);
  if (problems.length) throw new ProblemsError(document.locate(problems));
  return entries as HarEntry[];
}

/** Gives the reason where there is none. */
function toCall(entry: HarEntry): RecordedCall | string {
  const body = harBody(entry);
  if (body === undefined) return 'the body is not valid base64';
  if (Buffer.byteLength(body) > MAX_FILE_BYTES) {
    return `the body is larger than ${MAX_FILE_BYTES / MEGABYTE} MB`;
  }
  const { request, response } = entry;
  const call = {
    method: request.method.toUpperCase(),
    url: request.url,
    requestHeaders: headersOf(request, 'Cookie'),
    requestBody: requestBody(entry),
    // After a 304, the browser gives the app the cached body with a 200.
    status: response?.status === 304 ? 200 : (response?.status as number),
    headers: headersOf(response, 'Set-Cookie'),
    body,
  };
  return whyUnwritable(call) ?? call;
}

/** A page or a redirect makes no mock, but may show that a value in one is a credential. */
function learnFrom(entries: readonly HarEntry[], redact: Redact): void {
  for (const entry of entries) {
    redact.url(entry.request.url);
    redact.value(requestBody(entry), 'request');
    redact.headers(headersOf(entry.request, 'Cookie'), 'request');
    redact.headers(headersOf(entry.response, 'Set-Cookie'), 'response');
  }
}
