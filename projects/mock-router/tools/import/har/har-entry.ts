import { type ConfigProblem, isRecord, type Place, refusal } from '../../../files/src/config/rule';
import type { Pairs } from '../../../files/src/credentials/without-secrets';
import { headerIn } from '../../../files/src/recording/recorded-call';

/** The part of a HAR 1.2 entry that the import reads. Chromium adds `_resourceType`, and Playwright `_file`. */
export interface HarEntry {
  readonly _resourceType?: unknown;
  readonly request: HarMessage & {
    readonly method: string;
    readonly url: string;
    readonly postData?: unknown;
    readonly bodySize?: unknown;
  };
  readonly response?: HarMessage & {
    readonly status?: number;
    readonly redirectURL?: unknown;
    readonly content?: {
      size?: unknown;
      mimeType?: unknown;
      text?: string;
      encoding?: unknown;
      _file?: unknown;
    };
  };
}

interface HarMessage {
  readonly headers?: unknown;
  readonly cookies?: unknown;
}

/** Tools differ in what they leave out, so only what a mock cannot do without is required. */
export function checkEntry(entry: unknown, place: Place): ConfigProblem[] {
  const problems: ConfigProblem[] = [];
  const expect = (path: string, type: string, use: string, isOptional = false): void => {
    const keys = path.split('.');
    const value = keys.reduce((at, key) => (isRecord(at) ? at[key] : undefined), entry);
    if (typeof value !== type && !(isOptional && value == null)) {
      problems.push(refusal(value, [...place, ...keys], use));
    }
  };
  expect('request.url', 'string', 'a URL');
  expect('request.method', 'string', 'an HTTP method');
  expect('response.status', 'number', 'a number', true);
  expect('response.content.text', 'string', 'a string', true);
  return problems;
}

/** The names and values of `headers` or `cookies`. */
export function pairsOf(list: unknown): [name: string, value: string][] {
  const items = Array.isArray(list) ? list.filter(isRecord) : [];
  return items.flatMap(({ name, value }) =>
    typeof name === 'string' ? [[name.trim(), String(value ?? '')]] : [],
  );
}

export function headerOf(message: HarMessage | undefined, name: string): string | undefined {
  return headerIn(pairsOf(message?.headers), name);
}

/** With what some tools give only in fields of their own: the cookies, and the type of an answer. */
export function headersOf(message: HarEntry['response'], cookieHeader: string): Pairs {
  const headers = pairsOf(message?.headers);
  if (headerIn(headers, cookieHeader.toLowerCase()) === undefined) {
    for (const cookie of Array.isArray(message?.cookies) ? message.cookies.filter(isRecord) : []) {
      const flag = cookie['httpOnly'] && cookieHeader !== 'Cookie' ? '; HttpOnly' : '';
      headers.push([cookieHeader, `${cookie['name']}=${cookie['value']}${flag}`]);
    }
  }
  const type = headerIn(headers, 'content-type') === undefined && mimeTypeOf(message);
  return type ? [...headers, ['Content-Type', type]] : headers;
}

export function contentTypeOf({ response }: HarEntry): string {
  return headerOf(response, 'content-type') ?? mimeTypeOf(response);
}

/** Of the answer's body in bytes, where a header tells it. */
export function lengthOf({ response }: HarEntry): number | undefined {
  const length = headerOf(response, 'content-length');
  return length === undefined || headerOf(response, 'content-encoding')
    ? undefined
    : Number(length);
}

/** Browsers say "x-unknown" where the server said nothing. */
function mimeTypeOf(response: HarEntry['response']): string {
  const type = String(response?.content?.mimeType ?? '');
  return type.includes('x-unknown') ? '' : type;
}
