import type { CompiledRoute } from './compile-route';
import { fit, LITERAL, REST, type Segment, toSegment } from './segment';

/** Two slips of a finger, or one segment too many or too few. */
export const NEAR = 2;

/** The route whose url is closest to a path, if one is close enough to be what was meant. */
export function nearestRoute(
  routes: Iterable<CompiledRoute>,
  method: string,
  pathFor: (route: CompiledRoute) => readonly string[] | undefined,
): CompiledRoute | undefined {
  let nearest: CompiledRoute | undefined;
  let least = NEAR + 1;
  for (const route of routes) {
    const path = pathFor(route);
    if (!path || !hasLiteral(route)) continue;
    const distance = pathDistance(route.segments, path) + (route.method === method ? 0 : 0.5);
    if (distance < least) [nearest, least] = [route, distance];
  }
  return nearest;
}

/** A pattern of parameters alone resembles every path, and so says nothing about one. */
export function hasLiteral({ segments }: CompiledRoute): boolean {
  return segments.some(({ kind, texts }) => kind === LITERAL || texts[0]);
}

function pathDistance(pattern: readonly Segment[], path: readonly string[]): number {
  if (pattern.at(-1)?.kind === REST) {
    return pathDistance(pattern.slice(0, -1), path.slice(0, pattern.length - 1));
  }
  const resembles = (segment: Segment): boolean =>
    !!segment.texts[0] && path.some((part) => segmentDistance(segment, part) <= NEAR);
  if (Math.abs(pattern.length - path.length) > 1 || !pattern.some(resembles)) return Infinity;
  return editDistance(pattern, path, NEAR, segmentDistance);
}

function segmentDistance(segment: Segment, part: string): number {
  const { kind, text, texts } = segment;
  if (kind === LITERAL)
    return fit(toSegment(withBraces(text)), part) ? 0 : wordDistance(text, part);
  return fit(segment, part) ? 0 : 1 + wordDistance(texts[0], part.slice(0, texts[0].length));
}

/** `Pallets(:key)` → `Pallets({key})`: the parameters that a colon after text may have meant. */
export function withBraces(url: string): string {
  return url.replace(/([^/]):(\p{L}[\p{L}\p{N}_]*)/gu, '$1{$2}');
}

export function wordDistance(a: string, b: string): number {
  if (a === b) return 0;
  if (Math.abs(a.length - b.length) > NEAR) return Infinity;
  const distance = editDistance(a.toLowerCase(), b.toLowerCase(), 1, (x, y) => +(x !== y));
  // Two edits turn any short word into another.
  return distance > Math.max(a.length, b.length) / 2 ? Infinity : distance || 1;
}

export function editDistance<A, B>(
  a: Iterable<A>,
  b: ArrayLike<B>,
  gap: number,
  cost: (x: A, y: B) => number,
): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j * gap);
  for (const x of a) {
    const next = [row[0] + gap];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j] + cost(x, b[j]), row[j + 1] + gap, next[j] + gap));
    }
    row = next;
  }
  return row[b.length];
}
