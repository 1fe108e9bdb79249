import { blankSchema } from './blank-schema';
import type { Part } from './part';
import { readContent, schemaIn } from './read-content';
import { readExamples } from './read-examples';
import type { Reading } from './reading';
import type { Schema } from './schema';

/** The schema of a parameter or a header, with the field's own examples first. */
export function readField(reading: Reading, field: Part, what: string): Schema {
  // In OpenAPI 2, the field is its own schema.
  if (field.get('type') && !field.get('schema')) return reading.schemas.read(field);
  const schema =
    schemaIn(reading, field) ??
    readContent(reading, field, what)[0]?.schema ??
    blankSchema('string');
  const own = readExamples(reading, field, schema, what).map((it) => it.value);
  if (!own.length) return schema;
  const origin = schema.origin ?? (schema.name ? schema : undefined);
  return { ...schema, origin, examples: [...own, ...schema.examples] };
}
