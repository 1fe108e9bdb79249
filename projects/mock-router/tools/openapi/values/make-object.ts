import { isRecord } from '../../../files/src/config/rule';
import { blankSchema } from '../read/blank-schema';
import { isHidden } from '../read/is-hidden';
import type { Json, JsonObject, Schema } from '../read/schema';
import { fits } from './fits';
import { harmonize } from './harmonize';
import { holderOf } from './holder-of';
import { makeMap } from './make-map';
import { isNested, leastDepth, levelsFor } from './measure';
import type { Make, Slot } from './slot';
import { STATUS_FIELD } from './status-fields';
import { IDENTIFIER } from './text/by-field';
import { fieldWords } from './text/in-words';
import { REMOVED, usableExample } from './usable-example';

/** A row is found by these, or signed in with, so they are the same in awkward data. */
const HANDLES = /^(?:slug|user ?name|login|password)$/;

export function makeObject(schema: Schema, slot: Slot, make: Make): JsonObject {
  const { given = {}, omit = [], keys = [] } = slot.top ?? {};
  const properties = propertiesOf(schema, slot).filter(([name]) => !omit.includes(name));
  const example = isRecord(slot.example) ? slot.example : {};
  const settled = examplesOf(properties, example, slot);
  const isAboutOther = Object.entries(settled).some(
    ([name, it]) =>
      STATUS_FIELD.test(fieldWords(name)) && Number(it) >= 200 && Number(it) !== slot.status,
  );
  // One error schema serves every status, and its examples are about one of them.
  const ignoresExamples = isAboutOther && (slot.status ?? 0) >= 400;
  const holder = holderOf(schema, slot, { ...settled, ...given });
  const ancestors = [...slot.ancestors, schema.origin ?? schema];
  const isEnvelope =
    (slot.status ?? 0) >= 400 || (!slot.ancestors.length && !schema.properties.has('id'));

  const entries = properties.flatMap(([name, property]): [string, Json][] => {
    if (Object.hasOwn(given, name)) return [[name, given[name]]];
    // A value object, such as `isbn: { value }`, is named by what holds it.
    const isWrapped = name === 'value' && properties.length === 1 && !slot.top;
    const field = isWrapped ? slot.field : fieldWords(name);
    const isKey = keys.includes(name);
    const isSignIn = field === 'email' && slot.cell.index === 0;
    const inner: Slot = {
      ...slot,
      field,
      holder,
      ancestors,
      cell: slot.cell.beside(name),
      example: !ignoresExamples && Object.hasOwn(example, name) ? example[name] : undefined,
      turn: ignoresExamples ? undefined : slot.turn,
      levels: slot.top ? levelsFor(property, slot.top.mostValues) : slot.levels - 1,
      status: isEnvelope ? slot.status : undefined,
      awkward:
        slot.awkward && !(isKey || isSignIn || IDENTIFIER.test(field) || HANDLES.test(field)),
      top: undefined,
    };
    const isRequired = schema.required.has(name) || isKey;
    const value =
      isKey || !isSpared(property, inner)
        ? make(property, inner)
        : spare(property, inner, isRequired, make);
    return value === undefined ? [] : [[name, value]];
  });

  const extras = makeMap(
    schema,
    slot,
    entries.map(([name]) => name),
    make,
  );
  const object = Object.fromEntries([...withinLimit(schema, entries), ...extras]);
  harmonize(schema, object, given, holder.known);
  return { ...object, ...given };
}

function propertiesOf(schema: Schema, { direction }: Slot): [string, Schema][] {
  const undeclared = [...schema.required]
    .filter((name) => !schema.properties.has(name))
    .map((name): [string, Schema] => [name, schema.additional || blankSchema()]);
  const forbidden = schema.not?.properties.size ? undefined : schema.not?.required;
  return [...schema.properties, ...undeclared].filter(
    ([name, property]) => !isHidden(property, direction) && !forbidden?.has(name),
  );
}

/** The plain values that the document's examples give this object. */
function examplesOf(
  properties: [string, Schema][],
  example: JsonObject,
  { turn }: Slot,
): JsonObject {
  const entries = properties.flatMap(([name, property]) => {
    const found = Object.hasOwn(example, name) ? example[name] : property.examples[turn ?? -1];
    const value = typeof found === 'object' ? undefined : usableExample(property, found, name);
    return value === undefined ? [] : [[name, value]];
  });
  return Object.fromEntries(entries);
}

/** Whether a property had better have no value: it would go too deep, or tell of a failure. */
function isSpared(
  property: Schema,
  { field, levels, ancestors, status = 200, budget }: Slot,
): boolean {
  if (property.type === 'array' || property.type === 'boolean') return false;
  if (REMOVED.test(field) && !/\b(?:count|total)\b/.test(field)) return true;
  if (status < 400 && /^(?:error|exception|error (?:message|code))$/.test(field)) return true;
  if (!isNested(property)) return false;
  return levels <= 0 || budget.left < 0 || ancestors.includes(property.origin ?? property);
}

function spare(property: Schema, slot: Slot, isRequired: boolean, make: Make): Json | undefined {
  if (property.nullable) return null;
  if (!isRequired) return undefined;
  if (property.type === 'integer' && fits(property, 0)) return 0;
  // No value can be valid, so this one ends after the plain fields of one more level.
  if (leastDepth(property) === Infinity && slot.levels < 0) return undefined;
  return make(property, { ...slot, levels: Math.min(slot.levels, 0) });
}

function withinLimit(schema: Schema, entries: [string, Json][]): [string, Json][] {
  let spareRoom = (schema.maxProperties ?? Infinity) - schema.required.size;
  return entries.filter(([name]) => schema.required.has(name) || spareRoom-- > 0);
}
