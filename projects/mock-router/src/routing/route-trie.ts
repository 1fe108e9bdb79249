import { canonical } from '../encoding/segments';
import type { CompiledRoute } from './compile-route';
import { LITERAL, REST } from './parse-pattern';

/** A route whose url fits a request's path from the segment `start` on. */
export interface Candidate {
  readonly route: CompiledRoute;
  readonly start: number;
}

/** Routes by path. A look-up costs by the length of the path, not by the number of routes. */
export class RouteTrie {
  private literals?: Map<string, RouteTrie>;
  /** By the literal suffix of the parameter, `''` for none. */
  private params?: Map<string, RouteTrie>;
  private longestSuffix = 0;
  private rest?: RouteTrie;
  private readonly routes = new Set<CompiledRoute>();

  /** The routes that have the same path as this one. Add to it, or delete from it. */
  bucketOf(route: CompiledRoute, depth = 0): Set<CompiledRoute> {
    const segment = route.segments[depth];
    if (!segment) return this.routes;
    if (segment.kind === REST) return (this.rest ??= new RouteTrie()).routes;

    const { kind, text } = segment;
    const children = kind === LITERAL ? (this.literals ??= new Map()) : (this.params ??= new Map());
    if (kind !== LITERAL) this.longestSuffix = Math.max(this.longestSuffix, text.length);
    if (!children.has(text)) children.set(text, new RouteTrie());
    return children.get(text).bucketOf(route, depth + 1);
  }

  collect(segments: readonly string[], start: number, found: Candidate[], at = start): void {
    if (this.rest) for (const route of this.rest.routes) found.push({ route, start });
    if (at === segments.length) {
      for (const route of this.routes) found.push({ route, start });
      return;
    }
    const segment = canonical(segments[at]);
    this.literals?.get(segment)?.collect(segments, start, found, at + 1);
    if (!this.params) return;
    for (let cut = Math.max(1, segment.length - this.longestSuffix); cut <= segment.length; cut++) {
      this.params.get(segment.slice(cut))?.collect(segments, start, found, at + 1);
    }
  }
}
