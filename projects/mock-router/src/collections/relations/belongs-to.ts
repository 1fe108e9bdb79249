import type { MockRelation, MockRelationOptions } from '../options/mock-relation';
import { makeRelation } from './make-relation';

/**
 * A relation to the one row whose key is in this row's `field`.
 *
 * @example
 * relations: { farm: belongsTo(() => farms, 'farmId') }
 */
export function belongsTo(
  target: () => void,
  field: string,
  options?: MockRelationOptions,
): MockRelation {
  return makeRelation('belongsTo', target, field, options);
}
