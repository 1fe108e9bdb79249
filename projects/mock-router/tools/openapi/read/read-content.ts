import { parseJson } from '../../config/parse-json';
import { ProblemsError } from '../../io/problem';
import type { Example, Media } from './api-document';
import { blankSchema } from './blank-schema';
import { isJsonType } from './is-json-type';
import type { Part } from './part';
import { readExamples } from './read-examples';
import { readLiteral } from './read-literal';
import { needed, type Reading } from './reading';
import type { Json, Schema } from './schema';

/** The media types of a response, a request body or a parameter of OpenAPI 3. */
export function readContent(reading: Reading, holder: Part, what: string): Media[] {
  const content = needed(reading.references.resolve(holder.child('content')));
  return arrange(
    content.members().map(([type, listed]) => {
      const media = needed(reading.references.resolve(listed));
      const items = schemaIn(reading, media, 'itemSchema');
      const schema = items ? { ...blankSchema('array'), items } : schemaIn(reading, media);
      return { type, schema, examples: readExamples(reading, media, schema, what) };
    }),
  );
}

/** The same of OpenAPI 2, which lists the types in `produces` or `consumes`. */
export function readSwaggerContent(reading: Reading, holder: Part, types: string[]): Media[] {
  const schema = schemaIn(reading, holder);
  const examples = holder.child('examples').members();
  if (!examples.length)
    return arrange(schema ? types.map((type) => ({ type, schema, examples: [] })) : []);
  return arrange(
    examples.map(([type, part]) => {
      const value = readLiteral(part, schema);
      return { type, schema, examples: value === undefined ? [] : [{ value }] };
    }),
  );
}

export function schemaIn(reading: Reading, holder: Part, key = 'schema'): Schema | undefined {
  if (holder.get(key) == null) return undefined;
  const schema = reading.schemas.read(holder.child(key));
  return needed(reading.schemas.isBroken(schema) ? undefined : schema);
}

/** .NET lists `text/plain`, `text/json` and `application/json` for one answer, in that order. */
function arrange(content: Media[]): Media[] {
  const rank = ({ type }: Media): number =>
    isJsonType(type) ? Number(/^text\/|patch/i.test(type)) : 2;
  const settled = content.map((media) => {
    const type = concreteType(media);
    const examples = isJsonType(type)
      ? media.examples.map((it) => parsed(it, media))
      : media.examples;
    return { ...media, type, examples };
  });
  return settled
    .filter(
      (media, i) => media.type === content[i].type || !content.some((it) => it.type === media.type),
    )
    .sort((a, b) => rank(a) - rank(b));
}

function concreteType({ type, schema }: Media): string {
  if (!type.includes('*')) return type;
  if (/^image\//i.test(type)) return 'image/png';
  if (/^text\//i.test(type)) return 'text/plain';
  // Spring describes a `byte[]` as base64, and sends it as it is.
  const isBytes = schema?.format === 'binary' || schema?.format === 'byte';
  const isFile = isBytes || /^(?:audio|video)\//i.test(type);
  return isFile ? 'application/octet-stream' : 'application/json';
}

/** People write a JSON example as a string, too. */
function parsed(example: Example, { schema }: Media): Example {
  const { value } = example;
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value) || schema?.enum) return example;
  try {
    return { ...example, value: parseJson('', value).exact() as Json };
  } catch (error) {
    if (error instanceof ProblemsError) return example;
    throw error;
  }
}
