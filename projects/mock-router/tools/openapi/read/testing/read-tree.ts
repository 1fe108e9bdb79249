import { join } from 'node:path';
import { scratch } from '../../../generate/testing/scratch';
import { readApi, type ReadOptions } from '../read-api';
import type { Schema } from '../schema';

/** Reads the first of these files as the document. Objects are written as JSON. */
export function readTree(tree: Record<string, string | object>, options?: ReadOptions) {
  const texts = Object.entries(tree).map(([name, it]) => [
    name,
    typeof it === 'string' ? it : JSON.stringify(it),
  ]);
  const { source } = scratch(Object.fromEntries(texts));
  return { ...readApi(join(source, texts[0][0]), options), folder: source };
}

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

/** The schema `It` of a document with these schemas. */
export function readSchema(schema: object, others: object = {}): Schema {
  const components = { schemas: { It: schema, ...others } };
  return readTree({ 'api.json': { openapi: '3.1.0', components } }).schemas.get('It') as Schema;
}
