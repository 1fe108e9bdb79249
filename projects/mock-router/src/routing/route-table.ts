import { SOCKET } from '../contract/mock-method';
import { entryOf } from '../encoding/entry-of';
import { canonical } from '../encoding/segments';
import type { CompiledRoute } from './compile-route';
import type { Condition } from './compile-when';
import type { Place } from './locate';
import { type Host, isOn } from './parse-pattern';
import { type Candidate, RouteTrie } from './route-trie';
import { fit, LITERAL, MIXED, PARAM, REST, type Segment } from './segment';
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
  readonly #tries = new Map<string, RouteTrie>();
  /** The origins that have a wildcard. */
  readonly #wildHosts = new Map<string, Host>();
  /** Counts the changes of the routes. */
  version = 0;

  constructor(readonly judge: Judge) {}

  add(route: CompiledRoute): void {
    this.routes.add(route);
    this.#bucketOf(route).add(route);
  }

  delete(route: CompiledRoute): void {
    this.routes.delete(route);
    this.#bucketOf(route).delete(route);
  }

  namesOrigin(origin: string): boolean {
    return !!origin && this.#triesOn(origin).length > 0;
  }

  /** Finds the route that answers, and leaves its captures in the request's `pathParams`. */
  match(asker: Asker): CompiledRoute | undefined {
    const candidates = this.candidatesAt(asker.place);
    const { method } = asker.original;
    const route = this.#pick(candidates, method, asker);
    return method === 'HEAD' && route?.method !== 'HEAD'
      ? this.#pick(candidates, 'GET', asker)
      : route;
  }

  candidatesAt({ segments, isOurs, starts, origin }: Place): Candidate[] {
    return this.candidates(segments, isOurs ? starts : [], origin);
  }

  /** The routes that fit a path, whatever their method, best first. */
  candidates(segments: readonly string[], starts: readonly number[], origin = ''): Candidate[] {
    const found: Candidate[] = [];
    for (const start of starts) this.#tries.get('')?.collect(segments, start, found);
    const namesHosts = this.#tries.size > +this.#tries.has('');
    if (origin && namesHosts)
      for (const trie of this.#triesOn(origin)) trie.collect(segments, 0, found);
    return found.length > 1 ? found.sort(byPrecedence) : found;
  }

  /** Why a route that fits the path and the method does not answer. */
  objection(candidate: Candidate, asker: Asker): Condition | 'off' | undefined {
    const { route } = candidate;
    if (!this.judge.isEnabled(route)) return 'off';
    const { request } = asker;
    request.pathParams = capture(candidate, asker.place);
    return route.conditions.find((condition) => !this.judge.holds(route, condition, request));
  }

  #pick(candidates: Candidate[], method: string, asker: Asker): CompiledRoute | undefined {
    for (const candidate of candidates) {
      if (takes(candidate.route, method) && !this.objection(candidate, asker))
        return candidate.route;
    }
    return undefined;
  }

  #triesOn(origin: string): RouteTrie[] {
    const exact = this.#wildHosts.has(origin) ? undefined : this.#tries.get(origin);
    const tries = exact ? [exact] : [];
    this.#wildHosts.forEach((host, key) => {
      if (isOn(host, origin)) tries.push(this.#tries.get(key) as RouteTrie);
    });
    return tries;
  }

  #bucketOf(route: CompiledRoute): Set<CompiledRoute> {
    this.memo.clear();
    this.version++;
    if (route.labels) this.#wildHosts.set(route.origin, route);
    return entryOf(this.#tries, route.origin, new RouteTrie()).bucketOf(route);
  }
}

export function takes(route: CompiledRoute, method: string): boolean {
  return route.method === method || (route.method === 'ANY' && method !== SOCKET);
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
    textLength(b) - textLength(a) ||
    +!!a.labels - +!!b.labels ||
    +(a.method === 'ANY') - +(b.method === 'ANY') ||
    +!a.conditions.length - +!b.conditions.length ||
    a.tier - b.tier ||
    a.order - b.order
  );
}

/** Lets `:name.tar.gz` go before `:name.gz`. */
function textLength({ segments }: CompiledRoute): number {
  return segments.reduce(
    (sum, { kind, texts }) => sum + (kind === MIXED ? texts.join('').length : 0),
    0,
  );
}

function capture({ route, start }: Candidate, { segments, origin }: Place): Record<string, string> {
  const captures: Record<string, string> = {};
  const take = (segment: Segment, value: string): void =>
    fit(segment, canonical(value))?.forEach((text, i) => {
      if (segment.names[i]) captures[segment.names[i]] = text;
    });
  route.labels?.forEach((label, i) => take(label, origin.split('.')[i]));
  route.segments.forEach((segment, i) => {
    const { kind, names } = segment;
    if (kind === PARAM) captures[names[0]] = segments[start + i];
    else if (kind === REST) captures[names[0]] = segments.slice(start + i).join('/');
    else if (kind !== LITERAL) take(segment, segments[start + i]);
  });
  return captures;
}
