import type { RequestBody } from './api-document';
import { blankSchema } from './blank-schema';
import type { Part } from './part';
import { readContent, readSwaggerContent } from './read-content';
import { readField } from './read-field';
import { needed, type Reading } from './reading';

export function readRequestBody(
  reading: Reading,
  operation: Part,
  what: string,
): RequestBody | undefined {
  const body = needed(reading.references.resolve(operation.child('requestBody')));
  const content = readContent(reading, body, what);
  return content.length ? { required: body.get('required') === true, content } : undefined;
}

/** In OpenAPI 2, a body and the fields of a form are parameters. */
export function readSwaggerBody(
  reading: Reading,
  parameters: readonly Part[],
  consumes: string[],
  what: string,
): RequestBody | undefined {
  const isRequired = (it: Part): boolean => it.get('required') === true;
  const body = parameters.find((it) => it.get('in') === 'body');
  if (body) {
    return { required: isRequired(body), content: readSwaggerContent(reading, body, consumes) };
  }
  const fields = parameters.filter((it) => it.get('in') === 'formData');
  if (!fields.length) return undefined;
  const nameOf = (it: Part): string => it.text('name') ?? '';
  const schema = {
    ...blankSchema('object'),
    properties: new Map(fields.map((it) => [nameOf(it), readField(reading, it, what)])),
    required: new Set(fields.filter(isRequired).map(nameOf)),
  };
  const hasFile = fields.some((it) => it.get('type') === 'file');
  const usual = hasFile ? 'multipart/form-data' : 'application/x-www-form-urlencoded';
  const types = consumes.filter((it) => /form/i.test(it));
  return {
    required: fields.some(isRequired),
    content: (types.length ? types : [usual]).map((type) => ({ type, schema, examples: [] })),
  };
}
