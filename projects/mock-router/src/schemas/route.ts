import { EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import { mockError, unknownName } from '../contract/mock-error';
import type { MockHandler } from '../contract/mock-handler';
import type { MockRequest } from '../contract/mock-request';
import type { MockRoute } from '../contract/mock-route';
import { checkSchema, type StandardSchema } from '../contract/standard-schema';
import { fieldsOf, isForm, isJsonType } from '../encoding/parse-body';
import {
  andThen,
  bodyOf,
  invalid,
  isPending,
  type Later,
  type Parsed,
  type RequestPart,
  validate,
} from '../replies/parse-request';
import { parseFields } from './parse-fields';
import type { RouteSchemas, TypedRoute } from './typed-route';

const PARTS = ['pathParams', 'query', 'body'];

type Schemas = [RequestPart, StandardSchema][];

/**
 * A route whose handlers get `pathParams` typed from the url, and the parts in `schema` parsed.
 *
 * @example
 * route({
 *   url: 'orders/:id/notes',
 *   method: 'POST',
 *   schema: { body: z.object({ text: z.string().min(1) }) },
 *   handler: ({ pathParams, body }) => ({ order: pathParams.id, text: body.text }),
 * })
 */
export function route<Url extends string, Schema extends RouteSchemas = object>(
  definition: TypedRoute<Url, Schema>,
): MockRoute {
  const { schema, ...plain } = definition as unknown as MockRoute & { schema?: RouteSchemas };
  const schemas = checkSchemas(plain.name ?? `${plain.method} ${plain.url}`, schema ?? {});
  if (!schemas.length) return plain;

  const variants = Object.entries(plain.variants ?? {}).map(([name, variant]) => [
    name,
    typeof variant === 'function'
      ? guard(schemas, variant)
      : { ...variant, handler: guard(schemas, variant?.handler) },
  ]);
  return {
    ...plain,
    handler: guard(schemas, plain.handler),
    variants: Object.fromEntries(variants),
  };
}

function checkSchemas(label: string, schema: RouteSchemas): Schemas {
  const owner = `The "schema" of route "${label}"`;
  if ('~standard' in schema) throw mockError(`${owner} names no part. Use { body: yourSchema }.`);
  for (const [part, value] of Object.entries(schema)) {
    if (!PARTS.includes(part)) throw unknownName(owner, 'part', part, PARTS);
    checkSchema(`"schema.${part}" of route "${label}"`, value);
  }
  return Object.entries(schema).filter(([, value]) => value) as Schemas;
}

function guard(schemas: Schemas, handler: MockHandler): MockHandler {
  // The route table refuses it with a better message than a call would give.
  if (typeof handler !== 'function') return handler;

  const guarded: MockHandler = (request, context) => {
    const run = (results: Parsed[]): unknown => {
      const errors = results.flatMap((result) => result.errors ?? []);
      if (results.some((result) => result.errors)) return invalid(errors);
      return handler(withParts(request, schemas, results), context);
    };
    const results = schemas.map(([part, schema]) => parsePart(request, part, schema));
    if (!results.some(isPending)) return run(results as Parsed[]);
    const injector = inject(EnvironmentInjector);
    return Promise.all(results).then((all) => runInInjectionContext(injector, () => run(all)));
  };
  // The route table knows a lazy feature's second visit by the source of its handlers.
  guarded.toString = () => String(handler);
  return guarded;
}

function parsePart(request: MockRequest, part: RequestPart, schema: StandardSchema): Later<Parsed> {
  if (part === 'query') return parseFields(schema, fieldsOf(request.searchParams), part);
  if (part === 'body') return parseBodyPart(schema, request);
  return validate(schema, request.pathParams, part);
}

function parseBodyPart(schema: StandardSchema, request: MockRequest): Later<Parsed> {
  const body = bodyOf(request);
  const type = request.headers.get('Content-Type') ?? '';
  const isFromForm = isForm(request.body) || (body !== request.body && !isJsonType(type));
  const first = isFromForm
    ? parseFields(schema, body as Record<string, unknown>, 'body')
    : validate(schema, body, 'body');
  return andThen(first, (parsed) => {
    // Angular has `null` for no body, and an optional schema expects `undefined`.
    if (parsed.errors && body === null) return validate(schema, undefined, 'body');
    // A schema that refuses the object as a whole may ask for the `FormData` or the bytes.
    if (body === request.body || !parsed.errors?.every(({ path }) => !path)) return parsed;
    return andThen(validate(schema, request.body, 'body'), (raw) => (raw.errors ? parsed : raw));
  });
}

/** A copy, so that the middleware and the log still see the request as it was sent. */
function withParts(request: MockRequest, schemas: Schemas, results: Parsed[]): MockRequest {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(request)), request);
  schemas.forEach(([part], i) => {
    for (const field of part === 'body' ? [part, 'parsedBody'] : [part]) {
      Object.defineProperty(copy, field, { value: results[i].value, enumerable: true });
    }
  });
  return copy;
}
