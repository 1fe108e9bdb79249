import { generalisePath } from '../../../files/src/names/generalise-path';
import { headerIn, type RecordedCall } from '../../../files/src/recording/recorded-call';
import { groupBy } from '../../../files/src/write/group-by';

const LOOPBACK = /^(?:localhost|127\.0\.0\.1|\[::1\])$/;

/**
 * The origins that a route without a host stands for: the page's, and those on this machine. Of
 * two that have a path in common, only the first is one, or their answers would be mixed.
 */
export function ownOrigins(calls: readonly RecordedCall[]): Set<string> {
  const byOrigin = groupBy(calls, ({ url }) => new URL(url).origin);
  const busiestFirst = [...byOrigin].sort(([, a], [, b]) => b.length - a.length);
  const page = busiestFirst.find(([, its]) => its.some(isSameOrigin));
  const local = busiestFirst.filter((it) => it !== page && isLoopback(it[0]));

  const own = new Set<string>();
  const taken = new Set<string>();
  for (const [origin, its] of page ? [page, ...local] : local) {
    const paths = its.map(({ url }) => generalisePath(new URL(url).pathname));
    if (paths.some((path) => taken.has(path))) continue;
    own.add(origin);
    for (const path of paths) taken.add(path);
  }
  return own;
}

export function isLoopback(url: string): boolean {
  return URL.canParse(url) && LOOPBACK.test(new URL(url).hostname);
}

function isSameOrigin({ url, requestHeaders }: RecordedCall): boolean {
  const site = headerIn(requestHeaders, 'sec-fetch-site');
  const referrer = headerIn(requestHeaders, 'referer') ?? '';
  return site ? site === 'same-origin' : referrer.startsWith(`${new URL(url).origin}/`);
}
