import type { Json, Schema, SchemaType } from '../read/schema';
import { awkwardValue, trialAt } from './awkward-value';
import { fits } from './fits';
import { makeFlag } from './make-flag';
import { makeList } from './make-list';
import { counterFor, makeNumber } from './make-number';
import { makeObject } from './make-object';
import { makeText } from './make-text';
import { makeVariant } from './make-variant';
import { isNested } from './measure';
import { offlineExample } from './offline-example';
import type { Slot } from './slot';
import { STATUS_FIELD, statusValues } from './status-fields';
import { writerForField } from './text/by-field';
import { usableExample } from './usable-example';

/** Only a schema that no value can fit goes this deep. */
const DEEPEST = 100;

const UNLIKELY = /^$|delet|remov|trash|unspecified|unknown/i;

/** A valid, believable value: the document's example where it has one for this slot. */
export function makeValue(schema: Schema, outer: Slot): Json {
  if (outer.ancestors.length > DEEPEST || outer.budget.left-- < -100_000) return null;
  // Strict validators refuse a null that an enum does not list.
  const mayBeNull = outer.awkward && schema.nullable && !schema.enum && outer.ancestors.length;
  if (mayBeNull && trialAt(outer) === 'null') return null;

  const slot = { ...outer, example: outer.example ?? schema.examples[outer.turn ?? -1] };
  if (schema.variants) return makeVariant(schema, slot, makeValue);
  let value = settledValue(schema, slot) ?? freshValue(schema, slot);
  for (let i = 0; schema.not && i < 20 && !fits(schema, value, slot.direction); i++) {
    value = freshValue(schema, { ...slot, cell: slot.cell.beside('again').item(i) });
  }
  return slot.awkward ? awkwardValue(schema, slot, value) : value;
}

/** What the status or an example decides. Objects and lists take an example piece by piece. */
function settledValue(schema: Schema, slot: Slot): Json | undefined {
  if (isNested(schema) || (schema.items && slot.example !== undefined)) return undefined;
  const isInList = slot.ancestors.some((it) => it.type === 'array');
  const byStatus = slot.status ? statusValues(slot.field, slot.status, isInList) : [];
  const agreeing = byStatus.find((it) => fits(schema, it));
  if (
    typeof agreeing === 'boolean' ||
    (agreeing === slot.status && STATUS_FIELD.test(slot.field) && slot.status !== 200)
  ) {
    return agreeing;
  }
  // Nothing else says what a free-form value holds.
  const isFreeForm = !schema.type || schema.type === 'object';
  const written = slot.example ?? (isFreeForm ? schema.examples[0] : undefined);
  const example = usableExample(schema, written, slot.field);
  if (example === undefined) return agreeing;
  const offline = offlineExample(example, slot);
  if (fits(schema, offline)) return offline;
  return String(offline).startsWith('data:') && !schema.enum ? undefined : example;
}

function freshValue(schema: Schema, slot: Slot): Json {
  if (schema.enum) {
    const valid = schema.enum.filter((it) => fits(schema, it));
    const likely = valid.filter((it) => typeof it !== 'string' || !UNLIKELY.test(it));
    const choices = [likely, valid, schema.enum].find((it) => it.length) as readonly Json[];
    return slot.cell.deal(choices);
  }
  const type = schema.type ?? guessType(slot);
  if (type === 'object') return makeObject(schema, slot, makeValue);
  if (type === 'array') return makeList(schema, slot, makeValue);
  if (type === 'string') return makeText(schema, slot);
  if (type === 'boolean') return makeFlag(schema, slot);
  return type === 'null' ? null : makeNumber(schema, slot);
}

function guessType({ field, ancestors }: Slot): SchemaType {
  if (
    !ancestors.length ||
    /\b(?:data|meta|metadata|setting|config|attribute|option|context|payload)$/.test(field)
  ) {
    return 'object';
  }
  if (/^(?:is|has|can) /.test(field)) return 'boolean';
  return counterFor(field) && !writerForField(field) ? 'number' : 'string';
}
