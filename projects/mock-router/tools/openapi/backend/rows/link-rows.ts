import type { Reference } from '../../../../openapi/src/plan/resource-plan';
import type { Resource } from '../../infer/resources/resource';
import type { Json, JsonObject } from '../../read/schema';
import { mix, Series } from '../../values/random/series';

/** The first parents are those that a developer opens first, so each of them gets several rows. */
const FIRST_PARENTS = [0, 0, 0, 1, 1, 2, 2];
const ROOTS = 5;

export interface Table {
  readonly resource: Resource;
  readonly rows: JsonObject[];
}

/**
 * Gives each reference the keys of rows that exist, unless the user's rows have their own.
 *
 * @param marks The lists of users who have liked a row. The first user starts in none.
 */
export function linkRows(
  { resource, rows }: Table,
  tables: ReadonlyMap<string, Table>,
  marks: ReadonlySet<string>,
  seed: number,
): void {
  const { name, rules, owners, paired } = resource;
  for (const [field, schema] of resource.fields) {
    const rule = rules.get(field);
    const target = rule?.is === 'reference' ? tables.get(rule.to) : undefined;
    if (!target && !marks.has(field)) continue;
    const keys =
      target?.rows.map((row) => row[target.resource.key]) ??
      Array.from({ length: 12 }, (_, i) => i);
    const column = mix(mix(mix(0, String(seed)), name), field);
    const shown = [...rules].find(([, it]) => it.is === 'related' && it.via === field)?.[0];
    const { minItems = 0, maxItems = Infinity } = resource.fields.get(shown ?? field) ?? schema;

    rows.forEach((row, i) => {
      if (Object.hasOwn(row, field)) return;
      const series = new Series(mix(column, i));
      const others = target?.resource === resource ? keys.filter((_, at) => at !== i) : keys;
      if (marks.has(field)) {
        row[field] = some(others.slice(1), series.int(0, 12), series);
      } else if ((rule as Reference).many) {
        row[field] = some(
          others,
          Math.min(Math.max(series.int(i < 3 ? 2 : 1, 3), minItems), maxItems),
          series,
        );
      } else if (target?.resource === resource) {
        const isRoot = i < ROOTS && !(rule as Reference).cascade;
        row[field] = isRoot ? null : keys[i < ROOTS ? 0 : i % ROOTS];
      } else {
        const anyone = i % 8 === 0 ? 0 : series.int(0, keys.length - 1);
        const spread = owners.has(field) ? parentOf(i, rows.length, keys.length, series) : anyone;
        const at = paired.has(field) ? i % keys.length : spread;
        row[field] = keys[Math.min(at, keys.length - 1)] ?? null;
      }
    });
  }
}

/** Spreads the rows over all parents, unevenly. */
function parentOf(i: number, rows: number, parents: number, series: Series): number {
  if (i < FIRST_PARENTS.length) return FIRST_PARENTS[i];
  const first = Math.max(...FIRST_PARENTS) + 1;
  const step = Math.min(1.2, (parents - first) / (rows - FIRST_PARENTS.length));
  return Math.max(0, first + Math.floor((i - FIRST_PARENTS.length + series.next()) * step));
}

function some(keys: readonly Json[], count: number, series: Series): Json[] {
  const left = [...keys];
  return Array.from(
    { length: Math.min(count, left.length) },
    () => left.splice(series.int(0, left.length - 1), 1)[0],
  );
}
