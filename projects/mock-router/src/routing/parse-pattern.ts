import { check } from '../contract/mock-error';
import { originOf, parseUrl } from '../encoding/parse-url';
import { splitPath } from '../encoding/segments';
import { fit, HOLE, LITERAL, type Segment, toSegment } from './segment';

export interface Host {
  /** Empty where the url names none. */
  readonly origin: string;
  /** The origin, split at its dots. Only where it has a wildcard or a parameter. */
  readonly labels?: readonly Segment[];
}

export interface Pattern extends Host {
  readonly segments: readonly Segment[];
  /** The keys of `pathParams`. */
  readonly names: readonly string[];
  readonly search: string;
}

export interface Prefix extends Host {
  readonly segments: readonly string[];
  readonly isSet: boolean;
}

/** Reads a route's url. `what` names it in an error. */
export function parsePattern(url: string, what: string): Pattern {
  const [, authority, path, search = ''] = /^([a-z][\w+.-]*:\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/i.exec(
    url,
  ) as string[];
  const need = (valid: unknown, use: string): void => check(valid, what, url, use);
  const segments = splitPath(path).map((part, i, all) => {
    need(part !== '*', '":name" for one segment, or "**" for the rest, in place of "*"');
    need(
      part !== '**' || i === all.length - 1,
      '"**" only at the end, and ":name" for one segment',
    );
    need(
      !/^:(?:[\p{L}\p{N}_$-]+[(*+]|(?=[\p{L}\p{N}_$-]).*[-.,~]:\p{L})/su.test(part),
      'one plain ":name" in a segment, or braces for several: "{from}-{to}"',
    );
    return toSegment(part);
  });
  const isOptional = segments.at(-1)?.names.length && /^\?(\/|$)/.test(search);
  need(!isOptional, 'two routes, with and without the optional parameter');

  const origin = authority ? parseOrigin(authority) : '';
  need(origin || !authority, 'a valid host and port');
  const labels = HOLE.test(origin) ? origin.split('.').map(toSegment) : undefined;
  const names = [...(labels ?? []), ...segments].flatMap((it) => it.names).filter(Boolean);
  const taken = names.find((name, i) => name === '__proto__' || names.indexOf(name) < i);
  need(!taken, `another name for ":${taken}", which is taken`);
  return { origin, labels, segments, names, search };
}

export function parsePrefix(prefix: string): Prefix {
  const { origin, labels, segments, names, search } = parsePattern(prefix, '"prefix"');
  const isPlain = !search && !names.length && segments.every(({ kind }) => kind === LITERAL);
  check(isPlain, '"prefix"', prefix, 'a plain path, and put parameters in the routes');
  const isSet = !!(origin || segments.length);
  return { origin, labels, segments: segments.map(({ text }) => text), isSet };
}

export function isOn({ origin, labels }: Host, actual: string): boolean {
  if (!labels) return origin === actual;
  const parts = actual.split('.');
  return parts.length === labels.length && labels.every((label, i) => fit(label, parts[i]));
}

/** The URL parser spells the host as requests will, while its holes wait behind stand-ins. */
function parseOrigin(authority: string): string {
  const pieces = authority.split(HOLE);
  const plain = pieces.map((piece, i) => (i % 2 ? `x-${i}-x` : piece)).join('');
  return originOf(parseUrl(plain)).replace(/x-(\d+)-x/g, (text, i) => pieces[i] ?? text);
}
