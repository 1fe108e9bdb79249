import { isCutOff } from '../../../files/src/recording/is-cut-off';
import type { RecordedCall } from '../../../files/src/recording/recorded-call';
import { isLoopback } from './own-origins';

const MOST_NAMED = 10;
const LONGEST_NAME = 128;

export function cutOffNotes(calls: readonly RecordedCall[]): string[] {
  const heading =
    'The JSON of these answers is cut off. Unless the call was also recorded whole, it is in a .txt file: mend that, or record it again';
  return list(heading, calls.filter(isCutOff));
}

/** @param originals The same calls, with their credentials. */
export function credentialNotes(
  calls: readonly RecordedCall[],
  originals: readonly RecordedCall[],
): string[] {
  const changed = calls.filter((call, i) => {
    const values = new Set(originals[i].headers.map(([, value]) => value));
    return (
      (['url', 'requestBody', 'body'] as const).some((key) => call[key] !== originals[i][key]) ||
      call.headers.some(([, value]) => !values.has(value))
    );
  });
  return list(
    'These calls held credentials, which now have stand-ins (--keep-credentials keeps them)',
    changed,
  );
}

export function hostNotes(calls: readonly RecordedCall[], own: ReadonlySet<string>): string[] {
  const origins = [...new Set(calls.map(({ url }) => new URL(url).origin))];
  const page = origins.find((origin) => own.has(origin) && !isLoopback(origin));
  const others = origins.filter((origin) => !own.has(origin)).join(', ');
  return [
    page &&
      `The mocks of ${page} answer on the app's own host. If the app calls ${page} from elsewhere, set "prefix" to it.`,
    others &&
      `The mocks of ${others} answer there, and on the app's own host too. To take one host alone, pass it as --prefix.`,
  ].filter((note): note is string => !!note);
}

/** Without the query and the user name, which may hold secrets. */
export function describeCall({ method, url }: { method: string; url: string }): string {
  return `${method} ${url.split(/[?#]/)[0].replace(/\/\/[^/]*@/, '//')}`;
}

/** Only after the credentials are out: one that is cut in two is no longer known. */
export function shortened(text: string): string {
  return text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME - 1)}…` : text;
}

function list(heading: string, calls: readonly RecordedCall[]): string[] {
  const names = [...new Set(calls.map((call) => `  ${shortened(describeCall(call))}`))];
  const more = names.length > MOST_NAMED ? [`  and ${names.length - MOST_NAMED} more`] : [];
  return names.length ? [`${heading}:`, ...names.slice(0, MOST_NAMED), ...more] : [];
}
