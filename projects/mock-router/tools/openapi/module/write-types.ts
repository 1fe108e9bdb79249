import { literal } from '../../module/literal';
import type { Backend } from '../backend/plan-backend';
import { createTypeWriter } from '../types/create-type-writer';

/** The types of the document's schemas, of the stored rows, and of each operation under both its names. */
export function writeTypes({ plan, schemas, endpoints }: Backend): string {
  const types = createTypeWriter({ reserved: ['ApiRows', 'ApiOperations'] });
  const rows = [...schemas].map(([name, schema]) => `  ${literal(name)}: ${types.of(schema)};\n`);
  const names = new Set(endpoints.map(({ label }) => label));
  const operations = endpoints.map(({ label, operation }) => {
    const { id } = operation;
    const alias =
      id && !names.has(id) && names.add(id)
        ? `  ${literal(id)}: ApiOperations[${literal(label)}];\n`
        : '';
    const rowTypes = `{ row: ${rowOf(plan.operations[label].resource) ?? 'never'}; user: ${rowOf(plan.signIn?.users) ?? 'undefined'} }`;
    return `  ${literal(label)}: ${types.operation(operation)} & ${rowTypes};\n${alias}`;
  });
  return (
    `export interface ApiRows {\n${rows.join('')}}\n\n` +
    `export interface ApiOperations {\n${operations.join('')}}\n\n` +
    types.declarations()
  );
}

function rowOf(resource: string | undefined): string | undefined {
  return resource && `ApiRows[${literal(resource)}]`;
}
