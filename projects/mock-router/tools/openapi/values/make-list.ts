import { blankSchema } from '../read/blank-schema';
import type { Json, Schema } from '../read/schema';
import { trialAt } from './awkward-value';
import { identity } from './identity';
import { isNested } from './measure';
import type { Make, Slot } from './slot';

/** A schema may ask for a billion, and then gets the usual few. */
const MOST_ITEMS = 1000;
const ATTEMPTS_AT_A_WORD = 10;
const SPARE_ATTEMPTS = 100;

export function makeList(schema: Schema, slot: Slot, make: Make): Json[] {
  const { prefixItems = [], items = blankSchema(), minItems = 0, maxItems = Infinity } = schema;
  const examples = Array.isArray(slot.example) ? slot.example : [];
  const least = minItems > MOST_ITEMS ? 0 : minItems;
  const wanted = prefixItems.length || examples.length || usualLength(items, slot);
  const length = Math.min(Math.max(wanted, least), maxItems);

  const list: Json[] = [];
  const seen = new Set<string>();
  const isDistinct = schema.uniqueItems || (!prefixItems.length && !isNested(items));
  for (let i = 0; list.length < length && i < length + SPARE_ATTEMPTS; i++) {
    const cell = slot.cell.item(i);
    const item = make(prefixItems[list.length] ?? items, {
      ...slot,
      cell,
      // A field's vocabulary, and awkward data, may have too few values for a list of distinct ones.
      ...(i >= length + ATTEMPTS_AT_A_WORD && { field: 'number', awkward: false }),
      holder: { kind: slot.holder.kind, cell, known: {} },
      example: examples[i],
      turn: slot.turn === 0 ? i : undefined,
      ancestors: [...slot.ancestors, schema],
    });
    const key = isDistinct ? identity(item) : String(i);
    const isNeeded = list.length < least;
    if (!seen.has(key) || (isNeeded && !schema.uniqueItems)) list.push(item);
    else if (!isNeeded) break;
    seen.add(key);
  }
  return list;
}

function usualLength(items: Schema, slot: Slot): number {
  const { ancestors, levels, field, status = 200, cell } = slot;
  const nested = isNested(items);
  const isLoop = ancestors.includes(items.origin ?? items) || ancestors.includes(items);
  if (slot.budget.left < 0 || (nested && (levels <= 0 || isLoop))) return 0;
  if (status >= 400) return 1;
  // Nobody has asked for a page in an order.
  if (nested && field === 'sort') return 0;
  if (/\b(?:error|warning|violation|failure)$/.test(field)) return 0;
  if (!ancestors.length) return nested ? 5 : 8;
  if (slot.awkward && trialAt(slot) === 'shortest') return 0;
  if (slot.awkward && trialAt(slot) === 'longest' && !nested) return 12;
  return cell.series().int(cell.index ? 1 : 2, nested && ancestors.length > 1 ? 2 : 3);
}
