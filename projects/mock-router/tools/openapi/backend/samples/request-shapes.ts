import type { OperationData, Shape } from '../../../../openapi/src/plan/api-data';
import { bodyOf, type Endpoint } from '../../infer/endpoints/endpoint';
import { isScalar } from '../../infer/endpoints/forms';
import type { Behaviour } from '../../infer/operations/behaviour';
import type { Resource } from '../../infer/resources/resource';
import type { Parameter } from '../../read/api-document';
import { paramName } from '../urls/route-url';
import type { ShapeWriter } from './shape-writer';

type RequestShapes = Pick<OperationData, 'path' | 'query' | 'body' | 'needsBody' | 'excused'>;

/** What a request to an operation must fit. */
export function requestShapes(
  endpoint: Endpoint,
  behaviour: Behaviour,
  resource: Resource | undefined,
  shapes: ShapeWriter,
): RequestShapes {
  const { parameters, body } = endpoint.operation;
  const query = parameters.filter(
    (it) =>
      it.in === 'query' &&
      isScalar(it.schema.items ?? it.schema) &&
      /^(form|simple)$/.test(it.style),
  );
  // Any other id that leads nowhere is a 404.
  const path = parameters.filter((it) => it.in === 'path' && it.schema.types.join() === 'integer');
  const objectOf = (
    list: Parameter[],
    shapeOf: (it: Parameter) => [string, Shape],
  ): Shape | undefined =>
    list.length ? { properties: Object.fromEntries(list.map(shapeOf)) } : undefined;
  const required = query
    .filter((it) => it.required && it.schema.default === undefined)
    .map(({ name }) => name);
  const sent = objectOf(query, ({ name, schema }) => [name, shapes.of(schema, 'request')]);
  const { schema } = bodyOf(endpoint.operation) ?? {};
  const excused = resource ? excusedOf(endpoint, behaviour, resource) : [];
  return {
    path: objectOf(path, ({ name }) => [paramName(name), { type: 'integer' }]),
    query: required.length ? { ...sent, required } : sent,
    body: schema && shapes.of(schema, 'request'),
    needsBody: (!!schema && !!body?.required && endpoint.method !== 'GET') || undefined,
    excused: excused.length ? excused : undefined,
  };
}

/**
 * Many documents use the answer's schema for requests too, and do not mark what the server sets. A
 * real server asks neither for those fields, nor for all fields in a PATCH.
 */
function excusedOf(
  { body, method }: Endpoint,
  { action, parents, find }: Behaviour,
  resource: Resource,
): string[] {
  const { schema, at } = body;
  if (!schema || (action !== 'create' && action !== 'update')) return [];
  const isShared = resource.forms.some(
    (form) => (form.origin ?? form) === (schema.origin ?? schema),
  );
  const isKeyNeeded =
    resource.unique.has(resource.key) || (typeof find === 'object' && find.in === 'body');
  const isKnown = (name: string): boolean => {
    const rule = resource.rules.get(name);
    return (
      method === 'PATCH' ||
      (name === resource.key && !isKeyNeeded) ||
      name === parents?.at(-1)?.via ||
      (!!rule && /^(created|updated|children)$/.test(rule.is))
    );
  };
  return isShared
    ? [...schema.required].filter(isKnown).map((name) => [...at, name].join('.'))
    : [];
}
