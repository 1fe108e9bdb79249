import type { CompiledRoute } from './compile-route';
import { type RouteTable, takes } from './route-table';
import { REST } from './segment';

/** The routes that, while they are on, answer every request that `route` could. The winner first. */
export function findShadows(table: RouteTable, route: CompiledRoute): CompiledRoute[] {
  // Only a pattern at least as wide as this one fits a path that has a NUL for each of its holes.
  const isOpen = route.segments.at(-1)?.kind === REST;
  const probe = (isOpen ? route.segments.slice(0, -1) : route.segments).map(({ text }) => text);
  const rivals = table.candidates(probe, route.origin ? [] : [0], route.origin).map((c) => c.route);
  return rivals
    .slice(0, Math.max(0, rivals.indexOf(route)))
    .filter(
      (other) =>
        (!isOpen || other.segments.at(-1)?.kind === REST) &&
        !other.conditions.length &&
        takes(other, route.method),
    );
}
