import { valueAt } from '../../config/source-document';
import type { Part } from './part';
import type { Json, Schema } from './schema';

/** A few nested YAML aliases can stand for billions of values, or for themselves. */
const MOST_VALUES = 1_000_000;
const DEEPEST = 1000;

const weights = new WeakMap<object, number>();

type Shape = Partial<Pick<Schema, 'types' | 'properties' | 'additional' | 'items' | 'variants'>>;

/**
 * An example, a default or a member of an enum, as its author meant it: a long integer keeps its
 * digits, and `01067` is that text where the schema asks for a string.
 */
export function readLiteral(part: Part, schema?: Shape): Json | undefined {
  const isSound = part.value !== undefined && weigh(part.value, 0) <= MOST_VALUES;
  return isSound ? read(part, schema) : undefined;
}

function read(part: Part, schema: Shape = {}): Json {
  const { value } = part;
  if (Array.isArray(value)) return part.items().map((item) => read(item, schema.items));
  if (value === null || typeof value === 'string') return value;
  if (typeof value === 'object') {
    return Object.fromEntries(
      part.members().map(([key, member]) => [key, read(member, memberOf(schema, key))]),
    );
  }
  const isRounded = Number.isInteger(value) && !Number.isSafeInteger(value);
  const exact = (isRounded ? valueAt(part.file.parsed.exact(), part.place) : value) as Json;
  const isText = schema.types?.length === 1 && schema.types[0] === 'string';
  return isText ? (part.spelling ?? String(exact)) : exact;
}

function memberOf(schema: Shape, key: string): Shape | undefined {
  const holder = [schema, ...(schema.variants ?? [])].find((it) => it.properties?.has(key));
  return holder?.properties?.get(key) ?? (schema.additional || undefined);
}

function weigh(value: unknown, depth: number): number {
  if (typeof value !== 'object' || !value) return 1;
  if (!weights.has(value)) {
    weights.set(value, Infinity);
    if (depth > DEEPEST) return Infinity;
    const inner = Object.values(value).map((it) => weigh(it, depth + 1));
    weights.set(
      value,
      inner.reduce((sum, it) => sum + it, 1),
    );
  }
  return weights.get(value) as number;
}
