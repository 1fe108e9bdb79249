import { isRecord } from '../../../files/src/config/rule';
import type { Json, Schema } from '../read/schema';
import { fits } from './fits';
import { isNested, leastDepth } from './measure';
import type { Make, Slot } from './slot';

/** A value of one variant. Rows take the kinds of object in turn, so that a list shows them all. */
export function makeVariant(schema: Schema, slot: Slot, make: Make): Json {
  const variants = schema.variants as readonly Schema[];
  const ancestors = slot.top ? slot.ancestors : [...slot.ancestors, schema.origin ?? schema];
  let first: Json | undefined;
  for (const variant of inOrder(variants, slot).slice(0, 4)) {
    const value = make(variant, { ...slot, ancestors });
    if (!schema.exclusive || schema.discriminator) return value;
    const rivals = (it: Json): Schema[] =>
      variants.filter((other) => other !== variant && fits(other, it, slot.direction));
    const own = without(value, variant, rivals(value));
    if (!rivals(own).length) return own;
    first ??= value;
  }
  return first ?? null;
}

function inOrder(variants: readonly Schema[], slot: Slot): readonly Schema[] {
  const { example, levels, cell, top, direction } = slot;
  const shown = example == null ? undefined : variants.find((it) => fits(it, example, direction));
  if (shown) return [shown, ...variants];
  if (levels <= 0) return [...variants].sort((a, b) => leastDepth(a) - leastDepth(b) || 0);
  const given = Object.entries(top?.given ?? {});
  const agreeing = variants.filter(({ properties }) =>
    given.every(([name, value]) => properties.get(name)?.enum?.includes(value) ?? true),
  );
  const choices = agreeing.length ? agreeing : variants;
  const start = choices.every((it) => isNested(it)) ? cell.index % choices.length : 0;
  return [...choices.slice(start), ...choices.slice(0, start)];
}

/** Without the optional properties that make it fit a rival too. */
function without(value: Json, variant: Schema, rivals: readonly Schema[]): Json {
  if (!isRecord(value)) return value;
  const isTelling = (name: string): boolean =>
    !variant.required.has(name) && rivals.some((it) => it.required.has(name));
  return Object.fromEntries(Object.entries(value).filter(([name]) => !isTelling(name)));
}
