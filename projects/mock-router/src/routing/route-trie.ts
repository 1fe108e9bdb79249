import { entryOf } from '../encoding/entry-of';
import { canonical } from '../encoding/segments';
import type { CompiledRoute } from './compile-route';
import { fit, LITERAL, PARAM, REST, type Segment } from './segment';

/** A route whose url fits a request's path from the segment `start` on. */
export interface Candidate {
  readonly route: CompiledRoute;
  readonly start: number;
}

/** Routes by path. A look-up costs by the length of the path, not by the number of routes. */
export class RouteTrie {
  #literals?: Map<string, RouteTrie>;
  #param?: RouteTrie;
  /** By the text before the first hole, and then by the whole shape. */
  #mixed?: Map<string, Map<string, [Segment, RouteTrie]>>;
  #longestHead = 0;
  #rest?: RouteTrie;
  readonly #routes = new Set<CompiledRoute>();

  /** The routes that have the same path as this one. Add to it, or delete from it. */
  bucketOf(route: CompiledRoute, depth = 0): Set<CompiledRoute> {
    const segment = route.segments[depth];
    return segment ? this.#childFor(segment).bucketOf(route, depth + 1) : this.#routes;
  }

  collect(segments: readonly string[], start: number, found: Candidate[], at = start): void {
    if (this.#rest) for (const route of this.#rest.#routes) found.push({ route, start });
    if (at === segments.length) {
      for (const route of this.#routes) found.push({ route, start });
      return;
    }
    const value = this.#literals || this.#mixed ? canonical(segments[at]) : '';
    this.#literals?.get(value)?.collect(segments, start, found, at + 1);
    this.#param?.collect(segments, start, found, at + 1);
    for (let cut = Math.min(value.length, this.#longestHead); this.#mixed && cut >= 0; cut--) {
      this.#mixed.get(value.slice(0, cut))?.forEach(([segment, child]) => {
        if (fit(segment, value)) child.collect(segments, start, found, at + 1);
      });
    }
  }

  #childFor(segment: Segment): RouteTrie {
    const { kind, text, texts, names } = segment;
    if (kind === REST) return (this.#rest ??= new RouteTrie());
    if (kind === PARAM) return (this.#param ??= new RouteTrie());
    if (kind === LITERAL) return entryOf((this.#literals ??= new Map()), text, new RouteTrie());
    this.#longestHead = Math.max(this.#longestHead, texts[0].length);
    const shapes = entryOf((this.#mixed ??= new Map()), texts[0], new Map());
    return entryOf(shapes, text + names.map(Boolean), [segment, new RouteTrie()] as const)[1];
  }
}
