import { groupBy } from '../../../files/src/write/group-by';
import { type HarEntry, headerOf, pairsOf } from './har-entry';

const REDIRECTS = [301, 302, 303, 307, 308];
/** As in browsers. */
const MOST_REDIRECTS = 20;

export function isRedirect({ response }: HarEntry): boolean {
  return REDIRECTS.includes(response?.status ?? 0);
}

/**
 * Each request with the answer that the app got for it: the last of its redirects, and for a 304
 * without a body, the one from the cache.
 */
export function finalAnswers(recorded: readonly HarEntry[]): HarEntry[] {
  const entries = withCachedBodies(recorded);
  const urlOf = (at: number): string => hrefOf(entries[at].request.url);
  // The last comes first, so that taking the next is cheap.
  const waiting = groupBy(
    [...entries.keys()].filter((at) => entries[at].request.method !== 'OPTIONS').reverse(),
    urlOf,
  );
  const hops = new Set<number>();

  const finals = entries.map((entry, start) => {
    const cookies: string[] = [];
    let at = start;
    for (
      let count = 0;
      count < MOST_REDIRECTS && !hops.has(start) && isRedirect(entries[at]);
      count++
    ) {
      const { request, response } = entries[at];
      const location = response?.redirectURL || headerOf(response, 'location');
      const candidates = (location && waiting.get(hrefOf(String(location), request.url))) || [];
      while ((candidates.at(-1) ?? Infinity) <= at) candidates.pop();
      const next = candidates.pop();
      if (next === undefined) return entry;
      cookies.push(...headersOf(entries[at], /^set-cookie$/i));
      hops.add((at = next));
    }
    if (at === start) return entry;
    const { response } = entries[at];
    const own = Array.isArray(response?.headers) ? response.headers : [];
    const headers = [...cookies.map((value) => ({ name: 'Set-Cookie', value })), ...own];
    return { ...entry, response: { ...response, headers } };
  });

  // Where the app also asks for the target itself, a hop would put its answers out of step.
  const asked = new Set([...entries.keys()].filter((at) => !hops.has(at)).map(urlOf));
  return finals.filter(
    (entry, at) => !hops.has(at) || !(isRedirect(entry) || asked.has(urlOf(at))),
  );
}

function withCachedBodies(entries: readonly HarEntry[]): HarEntry[] {
  const cache = new Map<string, HarEntry['response']>();
  return entries.map((entry) => {
    const { request, response } = entry;
    if (request.method !== 'GET') return entry;
    if (response?.status === 200 && response.content?.text) cache.set(request.url, response);
    const cached = response?.status === 304 && cache.get(request.url);
    const isSame =
      cached && (!response.content?.text || response.content.text === cached.content?.text);
    return isSame ? { ...entry, response: cached } : entry;
  });
}

function headersOf({ response }: HarEntry, name: RegExp): string[] {
  return pairsOf(response?.headers)
    .filter(([key]) => name.test(key))
    .map(([, value]) => value);
}

function hrefOf(url: string, base?: string): string {
  return URL.canParse(url, base) ? new URL(url, base).href.split('#')[0] : url;
}
