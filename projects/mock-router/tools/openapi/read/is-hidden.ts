import type { Direction, Schema } from './schema';

/** Whether a property does not travel in this direction. */
export function isHidden(property: Schema | undefined, direction: Direction): boolean {
  return !!(direction === 'request' ? property?.readOnly : property?.writeOnly);
}
