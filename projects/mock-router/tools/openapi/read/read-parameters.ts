import type { Parameter } from './api-document';
import { blankSchema } from './blank-schema';
import type { Part } from './part';
import { readField } from './read-field';
import type { Reading } from './reading';

const PLACES: unknown[] = ['path', 'query', 'header', 'cookie', 'querystring'];
/** Where 2.0 has the request's body. */
const BODY_PLACES: unknown[] = ['body', 'formData'];

const SWAGGER_STYLES: Record<string, string> = { ssv: 'spaceDelimited', pipes: 'pipeDelimited' };

/** @param declared The parameter objects of the operation and of its path item. */
export function readParameters(
  reading: Reading,
  declared: readonly Part[],
  path: string,
  what: string,
): Parameter[] {
  const parameters = declared
    .filter((it) => isReadable(reading, it))
    .map((it) => readParameter(reading, it, what))
    .flatMap(spread);
  const undeclared = [...path.matchAll(/\{([^{}]+)\}/g)]
    .map(([, name]) => name)
    .filter((name) => !parameters.some((it) => it.in === 'path' && it.name === name));
  const assumed = { in: 'path', required: true, style: 'simple', explode: false } as const;
  return [
    ...undeclared.map((name) => ({ name, ...assumed, schema: blankSchema('string') })),
    ...parameters,
  ];
}

function isReadable({ warnings }: Reading, part: Part): boolean {
  const place = part.get('in');
  if (BODY_PLACES.includes(place)) return false;
  if (PLACES.includes(place) && part.text('name')) return true;
  const need = 'It needs a "name", and "in" must be path, query, header or cookie.';
  warnings.add(part, `is left out. ${need}`);
  return false;
}

function readParameter(reading: Reading, part: Part, what: string): Parameter {
  const place = (part.text('in') as string).replace('querystring', 'query') as Parameter['in'];
  const collectionFormat = part.text('collectionFormat') ?? 'csv';
  const usual = place === 'query' || place === 'cookie' ? 'form' : 'simple';
  const style = part.text('style') ?? SWAGGER_STYLES[collectionFormat] ?? usual;
  const explode = reading.isSwagger ? collectionFormat === 'multi' : style === 'form';
  const isJsonText = part.get('content') && part.get('in') !== 'querystring';
  return {
    name: part.text('name') as string,
    in: place,
    required: place === 'path' || part.get('required') === true,
    description: part.text('description'),
    schema: readField(reading, part, what),
    style,
    explode: !isJsonText && Boolean(part.get('explode') ?? explode),
  };
}

/** An object in the query, such as Spring's `pageable`, travels as one parameter a property. */
function spread(parameter: Parameter): Parameter[] {
  const { schema, style, explode, required } = parameter;
  const isSpread = parameter.in === 'query' && style === 'form' && explode;
  if (!isSpread || !schema.properties.size) return [parameter];
  return [...schema.properties].map(([name, property]) => ({
    ...parameter,
    name,
    required: required && schema.required.has(name),
    description: property.description,
    schema: property,
  }));
}
