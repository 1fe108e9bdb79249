import type { Schema } from '../../read/schema';
import { ownerOfId, plain, stemOf } from './nouns';

const memo = new WeakMap<Schema, ReadonlyMap<string, Schema>>();

/** The properties of an object, with those of all its alternatives. */
export function fieldsOf(schema: Schema | undefined): ReadonlyMap<string, Schema> {
  if (!schema?.variants) return schema?.properties ?? new Map();
  if (!memo.has(schema)) {
    const fields = new Map(schema.properties);
    for (const { properties } of schema.variants) {
      for (const [name, field] of properties) if (!fields.has(name)) fields.set(name, field);
    }
    memo.set(schema, fields);
  }
  return memo.get(schema) ?? schema.properties;
}

/** The mark keeps the compiler from taking what is no form for no schema at all. */
type Form = Schema & { readonly isForm: true };

/** An object that declares fields. */
export function isForm(schema: Schema | undefined): schema is Form {
  return schema?.type !== 'array' && fieldsOf(schema).size > 0;
}

export function isScalar(schema: Schema | undefined): boolean {
  if (schema?.variants) return schema.variants.every(({ type }) => type && isScalarType(type));
  return !!schema?.type && isScalarType(schema.type) && schema.format !== 'binary';
}

export function isNumeric(schema: Schema | undefined): boolean {
  return schema?.type === 'integer' || schema?.type === 'number';
}

/** A schema that says nothing of its value. */
export function isBlank(schema: Schema | undefined): boolean {
  return !schema?.type && !schema?.variants;
}

/** A schema that any object fits. */
export function isOpen(schema: Schema | undefined): boolean {
  const allowsAll = schema?.additional !== false && isBlank(schema?.additional);
  return isBlank(schema) || (schema?.type === 'object' && !isForm(schema) && allowsAll);
}

export function identityOf(schema: Schema): Schema {
  return schema.origin ?? schema;
}

/** The field that identifies an object, if one has the name for it. */
export function idFieldOf(
  fields: ReadonlyMap<string, Schema>,
  nouns: readonly string[],
): string | undefined {
  const ids = [...fields.keys()].filter(
    (name) => ownerOfId(name) !== undefined && isScalar(fields.get(name)),
  );
  const own = ids.filter((name) => !ownerOfId(name));
  return (
    own.find((name) => plain(name) === 'id') ??
    own.find((name) => plain(name) === 'pk') ??
    ids.find((name) => nouns.includes(plain(ownerOfId(name) ?? ''))) ??
    own[0]
  );
}

/** Which share of a form's fields the others have too. */
export function overlap(form: Schema, others: ReadonlyMap<string, unknown>): number {
  const names = [...fieldsOf(form).keys()];
  return names.filter((name) => others.has(name)).length / (names.length || 1);
}

/** Whether two schemas are forms of one thing, by name or by their fields. */
export function areAlike(a: Schema, b: Schema): boolean {
  if (identityOf(a) === identityOf(b)) return true;
  const shared = Math.max(overlap(a, fieldsOf(b)), overlap(b, fieldsOf(a)));
  return shared > 0.5 || (shared > 0 && !!a.name && stemOf(a) === stemOf(b));
}

function isScalarType(type: string): boolean {
  return type !== 'object' && type !== 'array';
}
