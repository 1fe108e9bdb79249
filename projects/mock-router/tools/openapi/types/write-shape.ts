import { literal } from '../../module/literal';
import type { Direction, Json, Schema, SchemaType } from '../read/schema';
import { isHidden } from '../read/is-hidden';
import { comment } from './comment';
import { innerSchemas } from './inner-schemas';

export interface Member {
  readonly name: string;
  readonly type: string;
  readonly required: boolean;
  readonly note?: string;
}

/** The alternatives of a schema's type, without `null`. `inner` writes the schemas within it. */
export function writeShape(
  schema: Schema,
  direction: Direction,
  inner: (schema: Schema) => string,
): string[] {
  if (schema.variants) return schema.variants.map(inner);
  if (schema.enum?.every((it) => typeof it !== 'object')) return schema.enum.map(writeConstant);
  if (!schema.types.length) return ['unknown'];
  const writers: Record<SchemaType, () => string> = {
    object: () => writeObject(schema, direction, inner),
    array: () => writeArray(schema, inner),
    string: () => (schema.format === 'binary' ? 'Blob' : 'string'),
    integer: () => 'number',
    number: () => 'number',
    boolean: () => 'boolean',
    null: () => 'null',
  };
  return schema.types.map((type) => writers[type]());
}

export function writeUnion(alternatives: readonly string[]): string {
  return alternatives.includes('unknown') ? 'unknown' : [...new Set(alternatives)].join(' | ');
}

/** On one line where that is short. */
export function writeMembers(members: readonly Member[], extra: readonly string[] = []): string {
  const lines = members.flatMap(({ name, type, required, note }) => {
    const key = /^(?:[a-z_$][\w$]*|[1-9]\d{0,8})$/i.test(name) ? name : literal(name);
    return [...(note ? [note] : []), `${key}${required ? '' : '?'}: ${type};`];
  });
  lines.push(...extra);
  const line = lines.join(' ');
  if (line.length < 70 && !line.includes('\n') && !members.some((it) => it.note)) {
    return line ? `{ ${line.slice(0, -1)} }` : 'Record<string, never>';
  }
  return `{\n  ${lines.join('\n').replaceAll('\n', '\n  ')}\n}`;
}

export function noteOn({
  description,
  deprecated,
}: Pick<Schema, 'description' | 'deprecated'>): string | undefined {
  const note = description?.trim() ? comment(description) : undefined;
  return deprecated ? (note ?? '/** */').replace(/\*\/$/, '@deprecated */') : note;
}

/** An integer that a number would round reaches the app rounded. */
function writeConstant(value: Json): string {
  const isInexact =
    typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
  return isInexact ? 'number' : literal(value);
}

function writeArray(schema: Schema, inner: (schema: Schema) => string): string {
  const item = schema.items ? inner(schema.items) : 'unknown';
  const list = /^[\w$]+(?:\[\])*$/.test(item) ? `${item}[]` : `Array<${item}>`;
  if (!schema.prefixItems?.length) return list;
  const rest = schema.items ? [`...${list}`] : [];
  return `[${[...schema.prefixItems.map(inner), ...rest].join(', ')}]`;
}

function writeObject(
  schema: Schema,
  direction: Direction,
  inner: (schema: Schema) => string,
): string {
  const { properties, required, additional, patternProperties } = schema;
  if (!properties.size) {
    const values = innerSchemas({ ...schema, items: undefined, prefixItems: undefined }).map(inner);
    if (!values.length && additional === false) return writeMembers([]);
    // Unlike `Record`, an index signature may hold the type that it is in.
    return writeMembers([], [`[key: string]: ${writeUnion(values) || 'unknown'};`]);
  }
  const members = [...properties]
    .filter(([, property]) => !isHidden(property, direction))
    .map(([name, property]) => ({
      name,
      type: inner(property),
      required: required.has(name),
      note: property.name && !property.origin ? undefined : noteOn(property),
    }));
  const isOpen = additional || patternProperties?.size;
  return writeMembers(members, isOpen ? ['[key: string]: unknown;'] : []);
}
