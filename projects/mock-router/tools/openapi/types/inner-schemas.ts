import type { Schema } from '../read/schema';

/** The schemas that the type of a schema is made of. */
export function innerSchemas(schema: Schema): readonly Schema[] {
  if (schema.variants) return schema.variants;
  const { properties, patternProperties, additional, items, prefixItems = [] } = schema;
  const patterned = patternProperties?.values() ?? [];
  return [...properties.values(), ...patterned, ...prefixItems, additional, items].filter(
    (it) => !!it,
  );
}
