import { ɵsplitPath as splitPath } from 'ngx-mock-router';
import type { RecordedRequest } from '../folder/file-meta';
import { percentDecode } from '../names/percent';
import { bodyFacts, type Facts } from './body-facts';
import { isCacheBuster } from './cache-buster';

/** A request, recorded or new, in the terms in which two are compared. */
export interface Asked {
  /** Empty where the URL names none. */
  readonly origin: string;
  readonly path: Facts;
  readonly query: Facts;
  /** Left out where it is not known, as of binary data. */
  readonly body?: Facts;
  /** What tells recorded requests apart, but makes no request a different one. */
  readonly hints: Facts;
}

const NO_HOST = 'http://none.invalid';

/** @param depth How many segments at the end of the path belong to the route. */
export function describeRequest({ url, body, headers }: RecordedRequest, depth: number): Asked {
  const { protocol, host, pathname, searchParams } = new URL(url, NO_HOST);
  const segments = splitPath(pathname).reverse().slice(0, depth);
  const query: Facts = new Map();
  const hints: Facts = new Map(
    Object.entries(headers ?? {}).map(([name, value]) => [`header ${name.toLowerCase()}`, value]),
  );
  for (const name of new Set(searchParams.keys())) {
    const values = searchParams.getAll(name);
    const isBuster = isCacheBuster(name, values[0]);
    if (isBuster === true) continue;
    if (isBuster || values.length > 1) hints.set(name, values.join('\0'));
    if (!isBuster) query.set(`the query parameter ${name}`, values.sort().join('\0'));
  }
  const origin = `${protocol}//${host}`;
  return {
    origin: origin === NO_HOST ? '' : origin,
    path: new Map(segments.map((segment, i) => [String(i), percentDecode(segment).normalize()])),
    query,
    body: body === undefined ? undefined : bodyFacts(body),
    hints,
  };
}
