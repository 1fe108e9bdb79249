import { slugify } from '../../../../openapi/src/plan/slugify';
import type { Resource } from '../../infer/resources/resource';
import type { JsonObject, Schema } from '../../read/schema';
import type { Values } from '../../values/create-values';
import { fits } from '../../values/fits';

const AWKWARD_ROWS = 3;

/**
 * The starting rows without their references, and last one more, which is the model for new rows.
 *
 * @param given Rows of the user's. The fields that they leave out are made up.
 */
export function makeRows(
  resource: Resource,
  stored: Schema,
  count: number,
  given: readonly JsonObject[],
  { values, marks }: { values: Values; marks: ReadonlySet<string> },
): JsonObject[] {
  const { name, key, unique, rules } = resource;
  const omit = [...referencesOf(resource), ...marks];
  const made = values.rows(stored, count + given.length + 1, { name, key: [key, ...unique], omit });
  const taken = new Set(given.map((row) => String(row[key])));
  const free = made.filter((row) => !taken.has(String(row[key])) && !!taken.add(String(row[key])));
  const rows = free.slice(0, count + 1).map((row, i) => ({ ...row, ...given[i] }));

  for (const [field, rule] of rules) {
    const schema = stored.properties.get(field);
    if (rule.is !== 'slug' || !schema) continue;
    const slugs = new Set(rows.map((row) => row[field]));
    rows.forEach((row, i) => {
      const slug = slugify(String(row[rule.from] ?? ''));
      const isKept = given[i]?.[field] !== undefined || schema.examples.includes(row[field]);
      if (!isKept && slug && !slugs.has(slug) && fits(schema, slug)) slugs.add((row[field] = slug));
    });
  }
  return rows;
}

/** The plain fields of a few rows at their most awkward. What identifies a row is left as it is. */
export function awkwardRows(
  resource: Resource,
  stored: Schema,
  values: Values,
  marks: ReadonlySet<string>,
): JsonObject[] {
  const { name, key, unique } = resource;
  // A field of one alternative would not fit a row of another.
  const shared = [...stored.properties].filter(
    ([field]) =>
      field !== stored.discriminator && !(stored.variants && stored.properties.get(field)?.enum),
  );
  const schema = {
    ...stored,
    properties: new Map(shared),
    required: new Set<string>(),
    variants: undefined,
    examples: [],
  };
  const omit = [key, 'password', ...unique, ...referencesOf(resource), ...marks];
  return Array.from(
    { length: AWKWARD_ROWS },
    (_, index) => values.one(schema, { name, index, awkward: true, omit }) as JsonObject,
  );
}

function referencesOf({ rules }: Resource): string[] {
  return [...rules].flatMap(([field, rule]) => (rule.is === 'reference' ? field : []));
}
