import type { Schema, SchemaType } from './schema';

const BLANK: Schema = {
  bases: [],
  types: [],
  nullable: false,
  readOnly: false,
  writeOnly: false,
  deprecated: false,
  examples: [],
  properties: new Map(),
  required: new Set(),
};

/** A schema that allows any value of a type, or any value at all. */
export function blankSchema(type?: SchemaType): Schema {
  return type ? { ...BLANK, type, types: [type] } : { ...BLANK };
}
