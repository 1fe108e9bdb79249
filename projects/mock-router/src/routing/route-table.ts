import { canonical } from '../encoding/segments';
import type { CompiledRoute } from './compile-route';
import type { Condition } from './compile-when';
import type { Place } from './locate';
import { LITERAL, REST, SUFFIXED } from './parse-pattern';
import { type Candidate, RouteTrie } from './route-trie';
import type { ServedRequest } from './served-request';

/** The request being matched. Its copy is only made once a route needs it. */
export interface Asker {
  readonly original: { readonly method: string };
  readonly place: Place;
  readonly request: ServedRequest;
}

/** What matching must ask of the world outside the table. */
export interface Judge {
  isEnabled(route: CompiledRoute): boolean;
  holds(route: CompiledRoute, condition: Condition, request: ServedRequest): boolean;
}

/** The routes, and the rules by which one of them wins a request. */
export class RouteTable {
  readonly routes = new Set<CompiledRoute>();
  /** For results that hold until the routes change. */
  readonly memo = new Map<string, CompiledRoute | undefined>();
  /** By origin, `''` for the routes that name none. */
  private readonly tries = new Map<string, RouteTrie>();

  constructor(readonly judge: Judge) {}

  add(route: CompiledRoute): void {
    this.routes.add(route);
    this.bucketOf(route).add(route);
  }

  delete(route: CompiledRoute): void {
    this.routes.delete(route);
    this.bucketOf(route).delete(route);
  }

  namesOrigin(origin: string): boolean {
    return !!origin && this.tries.has(origin);
  }

  /** Finds the route that answers, and leaves its captures in the request's `pathParams`. */
  match(place: Place, asker: Asker): CompiledRoute | undefined {
    const candidates = this.candidates(
      place.segments,
      place.isOurs ? place.starts : [],
      place.origin,
    );
    const { method } = asker.original;
    const pick = (wanted: string): CompiledRoute | undefined =>
      candidates.find((c) => takes(c.route, wanted) && !this.objection(c, place, asker))?.route;
    const route = pick(method);
    return method === 'HEAD' && route?.method !== 'HEAD' ? pick('GET') : route;
  }

  /** The routes that fit a path, whatever their method, best first. */
  candidates(segments: readonly string[], starts: readonly number[], origin = ''): Candidate[] {
    const found: Candidate[] = [];
    for (const start of starts) this.tries.get('')?.collect(segments, start, found);
    if (origin) this.tries.get(origin)?.collect(segments, 0, found);
    return found.length > 1 ? found.sort(byPrecedence) : found;
  }

  /** Why a route that fits the path and the method does not answer. */
  objection(candidate: Candidate, place: Place, asker: Asker): Condition | 'off' | undefined {
    const { route } = candidate;
    if (!this.judge.isEnabled(route)) return 'off';
    const { request } = asker;
    request.pathParams = capture(candidate, place.segments);
    return route.conditions.find((condition) => !this.judge.holds(route, condition, request));
  }

  private bucketOf(route: CompiledRoute): Set<CompiledRoute> {
    this.memo.clear();
    const trie = this.tries.get(route.origin) ?? new RouteTrie();
    this.tries.set(route.origin, trie);
    return trie.bucketOf(route);
  }
}

export function takes(route: CompiledRoute, method: string): boolean {
  return route.method === method || route.method === 'ANY';
}

function byPrecedence(
  { route: a, start: aStart }: Candidate,
  { route: b, start: bStart }: Candidate,
): number {
  // The base href and the prefix count as the literals that they are.
  const aRank = '0'.repeat(aStart) + a.rank;
  const bRank = '0'.repeat(bStart) + b.rank;
  return (
    (b.definition.priority ?? 0) - (a.definition.priority ?? 0) ||
    +(aRank > bRank) - +(aRank < bRank) ||
    suffixLength(b) - suffixLength(a) ||
    +(a.method === 'ANY') - +(b.method === 'ANY') ||
    +!a.conditions.length - +!b.conditions.length ||
    a.tier - b.tier ||
    a.order - b.order
  );
}

/** Lets `:name.tar.gz` go before `:name.gz`. */
function suffixLength({ segments }: CompiledRoute): number {
  return segments.reduce((sum, { kind, text }) => sum + (kind === SUFFIXED ? text.length : 0), 0);
}

function capture({ route, start }: Candidate, path: readonly string[]): Record<string, string> {
  const captures: Record<string, string> = {};
  route.segments.forEach(({ kind, name, text }, i) => {
    if (kind === LITERAL) return;
    const value = kind === REST ? path.slice(start + i).join('/') : path[start + i];
    captures[name] = text ? canonical(value).slice(0, -text.length) : value;
  });
  return captures;
}
