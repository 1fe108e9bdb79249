import { groupBy } from '../write/group-by';

/** The fields of a form as `request.parsedBody` has them: a repeated one is a list. */
export function formValue(fields: Iterable<readonly [string, string]>): Record<string, unknown> {
  const entries = Array.from(
    groupBy([...fields], ([name]) => name),
    ([name, all]) => [name, all.length > 1 ? all.map(([, value]) => value) : all[0][1]],
  );
  return Object.fromEntries(entries);
}
