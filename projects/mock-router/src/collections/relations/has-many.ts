import type { MockRelation, MockRelationOptions } from '../options/mock-relation';
import { makeRelation } from './make-relation';

/**
 * A relation to the rows whose `field` is this row's key, or a list with it.
 *
 * @example
 * relations: { cows: hasMany(() => cows, 'farmId', { onDelete: 'cascade' }) }
 */
export function hasMany(
  target: () => void,
  field: string,
  options?: MockRelationOptions,
): MockRelation {
  return makeRelation('hasMany', target, field, options);
}
