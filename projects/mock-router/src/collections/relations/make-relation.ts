import { check } from '../../contract/mock-error';
import type { MockRelation, MockRelationOptions } from '../options/mock-relation';
import { BOOLEAN, fieldsOf, isFunction, isName, oneOf } from '../options/option-rules';

export function makeRelation(
  kind: MockRelation['kind'],
  target: () => void,
  field: string,
  options: MockRelationOptions = {},
): MockRelation {
  const of = ` of ${kind}()`;
  check(isFunction(target), `The first argument${of}`, target, 'a function such as () => farms');
  check(isName(field), `The second argument${of}`, field, 'a field such as "farmId"');
  const rules = { onDelete: oneOf(['cascade', 'setNull', 'restrict']), enforce: BOOLEAN };
  fieldsOf(rules, 'The third argument')(options, '', of);
  return { kind, target, field, onDelete: options.onDelete, enforce: options.enforce ?? true };
}
