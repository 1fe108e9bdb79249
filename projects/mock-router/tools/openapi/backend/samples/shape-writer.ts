import type { Shape } from '../../../../openapi/src/plan/api-data';
import { isForm } from '../../infer/endpoints/forms';
import type { Direction, Schema } from '../../read/schema';
import type { Values } from '../../values/create-values';

const LIMITS = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'uniqueItems',
] as const;
/** Servers take dates in more forms than the standard does, so a request's are not judged. */
const FORMATS = { request: /^(email|uuid)$/, response: /^(email|uuid|date|date-time)$/ };
const LONGEST_INLINE_ENUM = 6;

/**
 * Writes schemas for the browser. A request's shape lacks the read-only fields, and no shape forbids
 * further fields, so both pass.
 */
export class ShapeWriter {
  private readonly names = {
    request: new Map<Schema, string>(),
    response: new Map<Schema, string>(),
  };
  private readonly defined = new Map<string, Shape>();
  private readonly pending: [string, Schema, Direction][] = [];

  constructor(private readonly values: Values) {}

  of(schema: Schema, direction: Direction): Shape {
    const isLarge = (schema.enum?.length ?? 0) > LONGEST_INLINE_ENUM;
    const hasParts =
      schema.properties.size || schema.variants || schema.additional || schema.items?.items;
    if (!isLarge && !hasParts) return this.write(schema, direction);
    const { origin = schema } = schema;
    const isPlain =
      origin.nullable === schema.nullable &&
      origin.required.size === schema.required.size &&
      origin.properties.size === schema.properties.size;
    return { $ref: this.nameOf(isPlain ? origin : schema, direction) };
  }

  /** Every shape that has been referred to. */
  all(): Record<string, Shape> {
    // Writing one may add more, and a queue keeps a long chain of schemas off the stack.
    for (const [name, schema, direction] of this.pending)
      this.defined.set(name, this.write(schema, direction));
    return Object.fromEntries(this.defined);
  }

  private nameOf(schema: Schema, direction: Direction): string {
    let name = this.names[direction].get(schema);
    if (name === undefined) {
      const wanted = `${schema.name ?? ''}${direction === 'request' ? ' in' : ''}`;
      name = schema.name && !this.defined.has(wanted) ? wanted : `${wanted}#${this.defined.size}`;
      this.names[direction].set(schema, name);
      this.defined.set(name, {});
      this.pending.push([name, schema, direction]);
    }
    return name;
  }

  private write(schema: Schema, direction: Direction): Shape {
    const { variants, nullable, items, additional, format = '' } = schema;
    if (format === 'binary') return {};
    if (variants) {
      const options = variants.map((variant) => this.of(variant, direction));
      return { anyOf: nullable ? [...options, { type: 'null' }] : options };
    }
    const types = schema.types.length && nullable ? [...schema.types, 'null'] : schema.types;
    const isExact = !schema.enum?.some((value) => typeof value === 'bigint');
    const fields = [...schema.properties].filter(
      ([, it]) => !(direction === 'request' ? it.readOnly : it.writeOnly),
    );
    const required = fields.map(([name]) => name).filter((name) => schema.required.has(name));
    const properties = fields.map(([name, field]) => {
      const needsSample = direction === 'response' && schema.required.has(name);
      return [
        name,
        { ...this.of(field, direction), ...(needsSample && this.sample(field, name, schema)) },
      ];
    });
    return {
      type: types.length > 1 ? types : types[0],
      enum: schema.enum && isExact ? [...schema.enum, ...(nullable ? [null] : [])] : undefined,
      format: FORMATS[direction].test(format) ? format : undefined,
      pattern: isUsable(schema.pattern) ? schema.pattern : undefined,
      ...Object.fromEntries(
        LIMITS.flatMap((it) => (schema[it] === undefined ? [] : [[it, schema[it]]])),
      ),
      items: items && !schema.prefixItems ? this.of(items, direction) : undefined,
      properties: schema.properties.size ? Object.fromEntries(properties) : undefined,
      required: required.length ? required : undefined,
      additionalProperties: additional ? this.of(additional, direction) : undefined,
    };
  }

  /** The browser can make an empty list, null and an object of samples by itself. */
  private sample(field: Schema, name: string, holder: Schema): Shape | undefined {
    if (field.nullable || isForm(field) || (field.type === 'array' && !field.minItems))
      return undefined;
    return { sample: this.values.one(field, { name, of: holder.name ?? 'answer' }) };
  }
}

/** Documents hold patterns of Java and .NET, which the validator could not compile. */
function isUsable(pattern: string | undefined): boolean {
  try {
    return pattern !== undefined && !!new RegExp(pattern, 'u');
  } catch {
    return false;
  }
}
