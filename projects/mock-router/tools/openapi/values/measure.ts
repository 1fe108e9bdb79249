import type { Schema } from '../read/schema';

const DEEPEST = 6;

/** What a list has on average. */
const ITEMS = 2;

const sizes = new WeakMap<Schema, number[]>();
const heights = new WeakMap<Schema, number>();

/** Whether its values are objects with declared properties, or lists of such. */
export function isNested(schema: Schema, depth = 0): boolean {
  if (schema.properties.size) return true;
  if (!schema.variants && !schema.items && !schema.additional) return false;
  const inner = schema.variants ?? [schema.items ?? (schema.additional || [])].flat();
  return depth > DEEPEST || inner.some((it) => isNested(it, depth + 1));
}

/**
 * How many levels of objects a value may have, to stay near this many values. It depends on this
 * schema alone, so that a new field takes no room from its siblings.
 */
export function levelsFor(schema: Schema, mostValues: number): number {
  let levels = 1;
  while (levels < DEEPEST && sizeOf(schema, levels + 1) <= mostValues) levels++;
  return levels;
}

function sizeOf(schema: Schema, levels: number): number {
  if (!isNested(schema)) return 1;
  if (!levels) return 0;
  const known = sizes.get(schema) ?? [];
  sizes.set(schema, known);
  if (known[levels] !== undefined) return known[levels];
  // A list may hold itself with no object between.
  known[levels] = 1;
  const { variants, items, additional, properties } = schema;
  const repeated = items ?? (!properties.size && additional);
  if (variants) known[levels] = Math.max(...variants.map((it) => sizeOf(it, levels)));
  else if (repeated) known[levels] = ITEMS * sizeOf(repeated, levels);
  else for (const property of properties.values()) known[levels] += sizeOf(property, levels - 1);
  return known[levels];
}

/** How deep the smallest valid value is. `Infinity` where required properties never end. */
export function leastDepth(schema: Schema): number {
  const open = new Set<Schema>();
  const visit = (it: Schema): number => {
    const known = heights.get(it);
    if (known !== undefined) return known;
    if (open.has(it) || open.size > 1000) return Infinity;
    open.add(it);
    const needed = [...it.required].flatMap((name) => it.properties.get(name) ?? []);
    if (it.items && it.minItems) needed.push(it.items);
    const depth = it.variants
      ? Math.min(...it.variants.map(visit))
      : Math.max(0, ...needed.map((inner) => (inner.nullable ? 0 : 1 + visit(inner))));
    // An endless result may only mean that the way out is still being looked for.
    if (depth < Infinity || it === schema) heights.set(it, depth);
    if (depth < Infinity) open.delete(it);
    return depth;
  };
  return visit(schema);
}
