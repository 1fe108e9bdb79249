import type { Derived, FieldRule } from './resource-plan';

export function isDerived(rule: FieldRule | undefined): rule is Derived {
  return !!rule && 'via' in rule;
}
