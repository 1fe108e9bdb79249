import type { MockRequest } from '../contract/mock-request';
import type { CompiledRoute } from './compile-route';
import type { Place } from './locate';
import { hasLiteral, NEAR, nearestRoute, withBraces, wordDistance } from './nearest-route';
import { isOn, type Prefix } from './parse-pattern';
import { type Asker, type RouteTable, takes } from './route-table';
import type { Candidate } from './route-trie';
import { LITERAL } from './segment';

const MOST_MEMOISED = 2000;

export interface Miss {
  readonly table: RouteTable;
  readonly prefix: Prefix;
  readonly place: Place;
  readonly asker: Asker;
}

/** For routes that share a path, and know better than the table which of them was meant. */
export type Explain = (request: MockRequest, atPath: readonly Candidate[]) => string;

/** Names the route that a request nearly matched, and what stood in the way. */
export function explainMiss(miss: Miss): string | undefined {
  const { place, prefix } = miss;
  if (!(place.origin || place.isOurs) || (place.isAsset && !place.isApi)) return undefined;
  return (
    samePath(miss) ??
    otherHost(miss) ??
    (prefix.isSet ? otherPrefix(miss) : undefined) ??
    otherPath(miss)
  );
}

/**
 * Names the prefix with which a route would have matched. A path that does not show the configured
 * one may be another API's, unless no route has ever matched.
 */
export function suggestPrefix(
  { table, prefix, place, asker }: Miss,
  hasHits: boolean,
): string | undefined {
  const { segments, isOurs, origin } = place;
  for (let start = 1; origin && !place.isAsset && start < segments.length; start++) {
    const path = segments.slice(0, start).join('/');
    const hasPrefix =
      !!prefix.segments.length && `/${path}/`.includes(`/${prefix.segments.join('/')}/`);
    const route =
      (hasPrefix || (isOurs && !hasHits && path !== 'assets')) &&
      table
        .candidates(segments, [start])
        .find(
          ({ route }) => route.segments[0]?.kind === LITERAL && takes(route, asker.original.method),
        )?.route;
    const better = isOurs && !prefix.origin ? path : `${origin}/${path}`;
    if (route) return say(route, `would match with the prefix "${better}"`);
  }
  return undefined;
}

function samePath({ table, place, asker }: Miss): string | undefined {
  const { method } = asker.original;
  const candidates = table.candidatesAt(place);
  const fitting = candidates
    // Parameters alone fit every path, and a function does not say what it wanted of this one.
    .filter(({ route }) => hasLiteral(route) || typeof route.definition.when !== 'function')
    .find(({ route }) => takes(route, method) || (method === 'HEAD' && takes(route, 'GET')));
  if (fitting) {
    const { ɵexplain } = fitting.route.definition as { ɵexplain?: Explain };
    if (ɵexplain) return ɵexplain(asker.request, candidates);
    const objection = table.objection(fitting, asker);
    const reason =
      objection === 'off'
        ? 'is off. Turn it on with "enabled" or setEnabled()'
        : `has a "when" that failed: it needs ${objection?.needs}`;
    return say(fitting.route, reason);
  }
  // A catch-all for another method, such as `OPTIONS **`, says nothing about this path.
  const other = candidates.find(({ route }) => hasLiteral(route))?.route;
  if (!other) return undefined;
  // `PUT heroes` more likely lacks its id than has the wrong method.
  const longer = table
    .candidatesAt({ ...place, segments: [...place.segments, '\0'] })
    .find(({ route }) => route.method === method && hasLiteral(route))?.route;
  return longer
    ? say(longer, 'has one more segment')
    : say(other, `has another method: it answers ${other.method}, not ${method}`);
}

function otherHost({ table, prefix, place }: Miss): string | undefined {
  if (place.isOurs) return undefined;
  const route = firstAt(table, place, place.starts);
  const hosts = prefix.origin || "the page's own host and localhost";
  return (
    route &&
    say(route, `is for another host: ${hosts}. Name ${place.origin} in the prefix or in its url`)
  );
}

function otherPrefix({ table, prefix, place }: Miss): string | undefined {
  if (!place.isOurs) return undefined;
  const path = prefix.segments.join('/');
  if (place.isApi) {
    const route = firstAt(table, place, place.bases);
    return (
      route &&
      say(
        route,
        `repeats the prefix "${path}". Remove it from the route's url, or from its mock folder`,
      )
    );
  }
  const end = place.bases[0] + prefix.segments.length;
  const isMistyped =
    wordDistance(path, place.segments.slice(place.bases[0], end).join('/')) <= NEAR;
  const route = firstAt(table, place, isMistyped ? [end] : place.bases);
  return route && say(route, `is under the prefix "${path}", which the request is missing`);
}

function otherPath({ table, prefix, place, asker }: Miss): string | undefined {
  const { method } = asker.original;
  const key = `${method} ${place.starts} ${place.origin}${place.pathname}`;
  if (!table.memo.has(key)) {
    if (table.memo.size >= MOST_MEMOISED) table.memo.clear();
    const local = place.isApi ? place.segments.slice(place.starts[0]) : undefined;
    const pathFor = (route: CompiledRoute): readonly string[] | undefined =>
      route.origin
        ? isOn(route, place.origin) || place.isApi
          ? place.segments
          : undefined
        : local;
    const isWorthSearch = place.isApi || table.namesOrigin(place.origin);
    table.memo.set(key, isWorthSearch ? nearestRoute(table.routes, method, pathFor) : undefined);
  }
  const route = table.memo.get(key);
  if (!route) return undefined;
  if (route.origin && !isOn(route, place.origin)) return say(route, 'is for another host');
  const { url } = route.definition;
  if (route.segments.some(({ kind, text }) => kind === LITERAL && withBraces(text) !== text)) {
    return say(
      route,
      `has a colon that is plain text. For a parameter, write "${withBraces(url)}"`,
    );
  }
  return say(
    route,
    `has another path. Look for a typo${prefix.isSet ? '' : ' or a missing prefix'}`,
  );
}

function firstAt(
  table: RouteTable,
  place: Place,
  starts: readonly number[],
): CompiledRoute | undefined {
  const inPath = starts.filter((start) => start <= place.segments.length);
  return table.candidates(place.segments, inPath).find(({ route }) => hasLiteral(route))?.route;
}

function say(route: CompiledRoute, reason: string): string {
  return `The nearest route, "${route.signature}", ${reason}.`;
}
