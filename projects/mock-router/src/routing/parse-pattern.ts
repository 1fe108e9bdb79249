import { check } from '../contract/mock-error';
import { originOf, parseUrl } from '../encoding/parse-url';
import { canonical, decode, splitPath } from '../encoding/segments';

/** In order of precedence. */
export const LITERAL = 0;
export const SUFFIXED = 1;
export const PARAM = 2;
export const REST = 3;

export interface Segment {
  readonly kind: number;
  /** The whole literal, or what follows a parameter. */
  readonly text: string;
  /** The key in `pathParams`. Empty for a literal. */
  readonly name: string;
}

export interface Pattern {
  /** Empty where the url names none. */
  readonly origin: string;
  readonly segments: readonly Segment[];
  /** The keys of `pathParams`. */
  readonly names: readonly string[];
  readonly search: string;
}

export interface Prefix {
  readonly origin: string;
  readonly segments: readonly string[];
  readonly isSet: boolean;
}

/** Reads a route's url. `what` names it in an error. */
export function parsePattern(url: string, what: string): Pattern {
  const [, authority, path, search = ''] = /^([a-z][\w+.-]*:\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/i.exec(
    url,
  ) as string[];
  const names = new Set(['__proto__']);
  const segments = splitPath(path).map((part, i, all): Segment => {
    check(
      part !== '*',
      what,
      url,
      '":name" for one segment, or "**" for the rest, in place of "*"',
    );
    check(!/^\{\w+\}$/.test(part), what, url, `":${part.slice(1, -1)}" in place of "${part}"`);
    if (part === '**') {
      check(i === all.length - 1, what, url, '"**" only at the end, and ":name" for one segment');
      return { kind: REST, text: '', name: part };
    }
    const [, name = '', rest] = /^(?::([\p{L}\p{N}_$-]+))?(.*)/su.exec(part) as string[];
    const text = canonical(decode(rest));
    if (!name) return { kind: LITERAL, text, name };
    const isPlain = !/^[(*+]/.test(rest) && !/[-.,~]:\p{L}/u.test(part);
    check(isPlain, what, url, 'one plain ":name" in a segment, and take it apart in the handler');
    check(!names.has(name), what, url, `another name for ":${name}", which is taken`);
    names.add(name);
    return { kind: text ? SUFFIXED : PARAM, text, name };
  });
  const isOptional = segments.at(-1)?.name && /^\?(\/|$)/.test(search);
  check(!isOptional, what, url, 'two routes, with and without the optional parameter');
  const origin = authority ? originOf(parseUrl(authority)) : '';
  check(origin || !authority, what, url, 'a valid host and port');
  return { origin, segments, names: segments.map(({ name }) => name).filter(Boolean), search };
}

export function parsePrefix(prefix: string): Prefix {
  const { origin, segments, search } = parsePattern(prefix, '"prefix"');
  const isPlain = !search && segments.every(({ kind }) => kind === LITERAL);
  check(isPlain, '"prefix"', prefix, 'a plain path, and put parameters in the routes');
  return {
    origin,
    segments: segments.map(({ text }) => text),
    isSet: !!(origin || segments.length),
  };
}
