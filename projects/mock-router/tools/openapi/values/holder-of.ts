import type { JsonObject, Schema } from '../read/schema';
import type { Holder } from './random/site';
import type { Slot } from './slot';
import { kindWords } from './text/in-words';
import { isKnownKind } from './text/name-of';
import { PEOPLE } from './text/person-of';

/** Objects that hold more fields of the thing around them, and are no thing of their own. */
const ASPECT = /^(?:metadata|meta|spec|attribute|field|property|profile|info|detail)$/;

const ANY_ROW = /^(?:item|content|record|row|value|element)$/;

/** What an object is: by its schema's name, its field's or its holder's, whichever has a vocabulary. */
export function holderOf(schema: Schema, slot: Slot, known: JsonObject): Holder {
  const { field, holder, cell, top } = slot;
  if (!top && ASPECT.test(field) && (field !== 'profile' || PEOPLE.test(holder.kind))) {
    return { ...holder, known: { ...holder.known, ...known } };
  }
  const named = kindWords(schema.name ?? '');
  const own = ANY_ROW.test(field) ? '' : kindWords(field);
  const kinds = (top ? [holder.kind, named] : [named, own]).filter(Boolean);
  return { kind: kinds.find(isKnownKind) ?? kinds[0] ?? holder.kind, cell, known };
}
