import type { ResourcePlan } from './resource-plan';

/** The name of the collection's relation for a reference. A filter reaches the related row by it. */
export function relationName({ fields = {} }: ResourcePlan, reference: string): string {
  const related = Object.keys(fields).find((name) => {
    const rule = fields[name];
    return rule.is === 'related' && rule.via === reference;
  });
  return related ?? `${reference}Row`;
}
