import { blankSchema } from '../read/blank-schema';
import type { Json, Schema } from '../read/schema';
import { makeText } from './make-text';
import { isNested } from './measure';
import type { Make, Slot } from './slot';
import { COMMON_TAGS } from './vocabulary/names';

const MOST_ENTRIES = 1000;

/** The entries of an object whose keys are data, or as many as `minProperties` still asks for. */
export function makeMap(
  schema: Schema,
  slot: Slot,
  taken: readonly string[],
  make: Make,
): [string, Json][] {
  const [pattern, patterned] = [...(schema.patternProperties ?? [])][0] ?? [];
  const values = patterned ?? (schema.additional || undefined);
  const isErrors = /\berror$/.test(slot.field);
  const isWanted =
    !schema.properties.size &&
    (values?.type || values?.variants) &&
    (slot.levels > 0 || !isNested(values)) &&
    !slot.ancestors.includes(schema) &&
    (!isErrors || (slot.status ?? 200) >= 400);
  const least = Math.min((schema.minProperties ?? 0) - taken.length, MOST_ENTRIES);
  const count = Math.min(Math.max(isWanted ? 2 : 0, least), schema.maxProperties ?? Infinity);
  const keySchema =
    schema.propertyNames ?? (pattern ? { ...blankSchema('string'), pattern } : undefined);

  const entries = new Map<string, Json>();
  for (let i = 0; entries.size < count && i < count + 20; i++) {
    const cell = slot.cell.item(i);
    const word = isErrors ? ['name', 'email'][i] : i < COMMON_TAGS.length && cell.deal(COMMON_TAGS);
    const site = { ...slot, cell, field: i < 5 ? 'tag' : 'code' };
    const key = keySchema
      ? String(keySchema.enum ? cell.deal(keySchema.enum) : makeText(keySchema, site))
      : word || `entry${i + 1}`;
    if (taken.includes(key)) continue;
    const ancestors = [...slot.ancestors, schema];
    const holder = { kind: slot.holder.kind, cell, known: {} };
    const inner = {
      ...slot,
      cell,
      holder,
      ancestors,
      example: undefined,
      turn: undefined,
      top: undefined,
    };
    entries.set(key, make(values ?? blankSchema('string'), inner));
  }
  return [...entries];
}
