import type { MockRelation, MockRelationOptions } from '../options/mock-relation';
import { makeRelation } from './make-relation';

/**
 * A relation to the rows whose keys are listed in this row's `field`.
 *
 * @example
 * relations: { tags: belongsToMany(() => tags, 'tagIds') }
 */
export function belongsToMany(
  target: () => void,
  field: string,
  options?: MockRelationOptions,
): MockRelation {
  return makeRelation('belongsToMany', target, field, options);
}
