import { isRecord } from '../../../files/src/config/rule';
import { isHidden } from '../read/is-hidden';
import { typeOf } from '../read/read-types';
import type { Direction, Json, JsonObject, Schema } from '../read/schema';
import { identity } from './identity';
import { compilePattern } from './text/compile-pattern';
import { hasFormat } from './text/has-format';

/** A variant may be its own parent's, in a document that is wrong. */
const DEEPEST = 200;

/** Whether a value is valid. Of `oneOf`, it asks only that some variant fits. */
export function fits(
  schema: Schema,
  value: Json,
  direction: Direction = 'response',
  depth = 0,
): boolean {
  if (depth > DEEPEST) return false;
  const inner = (part: Schema, it: Json): boolean => fits(part, it, direction, depth + 1);
  if (value === null && schema.nullable) return true;
  if (schema.variants) return schema.variants.some((it) => inner(it, value));
  if (schema.enum && !schema.enum.some((it) => it === value || isSame(it, value))) return false;
  if (!hasType(schema, value) || (schema.not && inner(schema.not, value))) return false;
  if (typeof value === 'string') return fitsText(schema, value);
  if (typeof value === 'number' || typeof value === 'bigint') return fitsNumber(schema, value);
  if (Array.isArray(value)) return fitsList(schema, value, inner);
  return !isRecord(value) || fitsObject(schema, value, direction, inner);
}

type Check = (schema: Schema, value: Json) => boolean;

function isSame(a: Json, b: Json): boolean {
  return typeof a === 'object' && typeof b === 'object' && identity(a) === identity(b);
}

function hasType({ types }: Schema, value: Json): boolean {
  const type = typeOf(value);
  return !types.length || types.includes(type) || (type === 'integer' && types.includes('number'));
}

function isWithin(size: number | bigint, least = -Infinity, most = Infinity): boolean {
  return size >= least && size <= most;
}

function fitsText({ minLength, maxLength, pattern, format }: Schema, text: string): boolean {
  const length = minLength || maxLength !== undefined ? Array.from(text).length : 0;
  if (!isWithin(length, minLength, maxLength) || !hasFormat(text, format)) return false;
  return !pattern || (compilePattern(pattern)?.test(text) ?? true);
}

function fitsNumber(schema: Schema, value: number | bigint): boolean {
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity, multipleOf } = schema;
  return (
    isWithin(value, schema.minimum, schema.maximum) &&
    value > exclusiveMinimum &&
    value < exclusiveMaximum &&
    (schema.format !== 'int32' || isWithin(value, -(2 ** 31), 2 ** 31 - 1)) &&
    (!multipleOf || Number.isInteger(Number(value) / multipleOf))
  );
}

function fitsList(schema: Schema, list: Json[], inner: Check): boolean {
  if (!isWithin(list.length, schema.minItems, schema.maxItems)) return false;
  if (schema.uniqueItems && new Set(list.map(identity)).size < list.length) return false;
  return list.every((item, i) => {
    const itemSchema = schema.prefixItems?.[i] ?? schema.items;
    return !itemSchema || inner(itemSchema, item);
  });
}

function fitsObject(
  schema: Schema,
  object: JsonObject,
  direction: Direction,
  inner: Check,
): boolean {
  const { properties, patternProperties = [], propertyNames, additional } = schema;
  const keys = Object.keys(object);
  if (!isWithin(keys.length, schema.minProperties, schema.maxProperties)) return false;
  for (const name of schema.required) {
    if (!Object.hasOwn(object, name) && !isHidden(properties.get(name), direction)) return false;
  }
  return keys.every((key) => {
    if (propertyNames && !inner(propertyNames, key)) return false;
    const member =
      properties.get(key) ??
      [...patternProperties].find(([pattern]) => compilePattern(pattern)?.test(key))?.[1] ??
      additional;
    return member === undefined || (member !== false && inner(member, object[key]));
  });
}
