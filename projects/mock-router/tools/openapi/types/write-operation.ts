import { literal } from '../../module/literal';
import type { Media, Operation, Parameter } from '../read/api-document';
import { isJsonType } from '../read/is-json-type';
import type { Direction, Schema } from '../read/schema';
import { writeMembers, writeUnion } from './write-shape';

type TypeOf = (schema: Schema, direction: Direction) => string;

/** The type of an operation: `params`, `query`, `body`, `answer`, and `responses` by status. */
export function writeOperation(operation: Operation, parsed: boolean, typeOf: TypeOf): string {
  const parameters = (place: Parameter['in']): string =>
    writeMembers(
      [
        ...new Map(
          operation.parameters.filter((it) => it.in === place).map((it) => [it.name, it]),
        ).values(),
      ].map(({ name, required, schema }) => ({
        name,
        required,
        type: parsed ? typeOf(schema, 'request') : writeText(schema),
      })),
    );
  const { body, responses } = operation;
  const byStatus = new Map<number, string[]>();
  for (const { status, content } of responses) {
    const type = content.length ? writeMedia(content[0], 'response', typeOf) : 'void';
    byStatus.set(status, [...(byStatus.get(status) ?? []), type]);
  }
  const successes = [...byStatus].flatMap(([status, types]) => (status < 300 ? types : []));
  const types = {
    params: parameters('path'),
    query: parameters('query'),
    body: body?.content.length ? writeMedia(body.content[0], 'request', typeOf) : 'undefined',
    answer: writeUnion(successes) || 'void',
    responses: writeMembers(
      [...byStatus].map(([status, it]) => ({
        name: String(status),
        type: writeUnion(it),
        required: true,
      })),
    ),
  };
  return writeMembers(
    Object.entries(types).map(([name, type]) => ({ name, type, required: true })),
  );
}

function writeMedia({ type, schema }: Media, direction: Direction, typeOf: TypeOf): string {
  if (schema?.format === 'binary') return 'Blob';
  const isData = isJsonType(type) || (direction === 'request' && /form/i.test(type));
  if (isData) return schema ? typeOf(schema, direction) : 'unknown';
  if (/^text\/|[/+]xml\b|yaml|json/i.test(type)) return 'string';
  return schema && schema.type !== 'string' ? typeOf(schema, direction) : 'Blob';
}

/** A URL holds only text, and a key that is repeated gives a list of it. */
function writeText(schema: Schema, isItem = false): string {
  if (schema.items && !isItem) return `string | Array<${writeText(schema.items, true)}>`;
  if (schema.enum) return writeUnion(schema.enum.map((it) => literal(String(it))));
  return schema.type === 'boolean' ? '"true" | "false"' : 'string';
}
