import type { Side } from './finding';
import { isSecretName } from './is-secret-name';
import { fromUtf8, toUtf8 } from '../names/utf8';
import { Redactor } from './redactor';

export type Pairs = readonly (readonly [name: string, value: string])[];

/** Gives each kind of thing that a message holds back, with stand-ins for its credentials. */
export interface Redact {
  /** True in the first run, whose result is dropped. What is only learned from needs no second. */
  isLearning(): boolean;
  /** Also drops the user and the password in front of the host. */
  url(url: string): string;
  /** Text, bytes or a JSON value. */
  value<Value>(value: Value, side: Side): Value;
  /** The body of an answer, in the same forms. */
  answer<Body>(body: Body, url: string, contentType: string): Body;
  /** A header, or a field of a form. */
  field(name: string, value: string, side: Side): string;
  /** Without the cookies. */
  headers(headers: Pairs, side: Side): Pairs;
}

const TRANSLATION = /\/(?:i18n|l10n|langs?|locales?|translations?)\/[^?]*\.json(?:\?|$)/i;

/**
 * The one way by which credentials are taken out of what leaves: a folder, an export, a command.
 * Within one call, a credential is known wherever it recurs, and keeps its stand-in.
 *
 * @param build Copies the data through `redact`. It runs twice, and the second result counts.
 */
export function withoutSecrets<Result>(build: (redact: Redact) => Result): Result {
  const redactor = new Redactor();
  const value = <Value>(it: Value, side: Side): Value => redactValue(redactor, it, side) as Value;
  const field = (name: string, text: string, side: Side): string =>
    Object.values(value({ [name]: text }, side))[0];

  const redact: Redact = {
    isLearning: () => redactor.isLearning,
    value,
    field,
    url: (url) => value(url, 'request').replace(/^((?:[\w+.-]+:)?\/\/)[^/?#]*@/, '$1'),
    answer: (body, url, contentType) => {
      // Such an answer may be the bare token.
      const name = /([^/?]*)\/?(?:\?|$)/.exec(url)?.[1] ?? '';
      if (
        typeof body === 'string' &&
        (isSecretName(name) || /log-?in|sign-?in|session|refresh/i.test(name))
      ) {
        redactor.suspect(body.trim().replace(/^"|"$/g, ''));
      }
      const isCode = /javascript|text\/css/i.test(contentType) || TRANSLATION.test(url);
      return value(body, isCode ? 'code' : 'response');
    },
    headers: (headers, side) =>
      headers.flatMap(([name, text]) => {
        if (!/^(?:set-)?cookie2?$/i.test(name)) return [[name, field(name, text, side)] as const];
        for (const [key, content] of cookiesIn(text, /^set/i.test(name))) {
          field(/sess|sid|auth/i.test(key) ? 'token' : key, content, 'response');
          redactor.suspect(content);
        }
        return [];
      }),
  };
  build(redact);
  redactor.isLearning = false;
  return build(redact);
}

function cookiesIn(header: string, isSet: boolean): Pairs {
  const cookies = isSet ? header.split('\n').map((line) => line.split(';')[0]) : header.split(';');
  return cookies.map((cookie) => {
    const at = cookie.indexOf('=');
    return [
      cookie.slice(0, Math.max(at, 0)).trim(),
      cookie
        .slice(at + 1)
        .trim()
        .replace(/^"|"$/g, ''),
    ];
  });
}

function redactValue(redactor: Redactor, value: unknown, side: Side): unknown {
  if (typeof value === 'string') return redactor.text(value, side);
  if (ArrayBuffer.isView(value)) return redactBytes(redactor, value as Uint8Array, side);
  const source = JSON.stringify(value);
  const redacted = source && redactor.text(source, side);
  try {
    return redacted === source ? value : JSON.parse(redacted);
  } catch {
    // A password such as `1,"a":2` can be a piece of JSON's own syntax.
    return redacted;
  }
}

function redactBytes(redactor: Redactor, bytes: Uint8Array, side: Side): Uint8Array {
  let latin1 = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    latin1 += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
  }
  // eslint-disable-next-line no-control-regex
  const isBinary = /[\0-\x08]/.test(latin1);
  const utf8 = isBinary ? undefined : fromUtf8(latin1);
  const text = utf8 ?? latin1;
  const redacted = isBinary ? redactor.binary(text) : redactor.text(text, side);
  if (redacted === text) return bytes;
  return Uint8Array.from(utf8 ? toUtf8(redacted) : redacted, (char) => char.charCodeAt(0));
}
