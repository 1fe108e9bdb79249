import type { Address } from '../../../../openapi/src/plan/operation-plan';
import type { Schema } from '../../read/schema';
import type { Endpoint } from '../endpoints/endpoint';
import { fieldsOf, isNumeric, isScalar } from '../endpoints/forms';
import { ownerOfId, plain } from '../endpoints/nouns';
import type { Catalogue } from '../resources/catalogue';
import { subjectOf } from '../resources/references';
import type { Resource } from '../resources/resource';
import { answerOf, type Behaviour, pointerTo } from './behaviour';
import { findParents, namedBy } from './find-parents';
import { planList } from './plan-list';

const BULK = /^(bulk|batch|many|multiple)?(delete|remove|destroy)?(bulk|batch|many|multiple)?$/;

/** Counting the rows of a resource, or removing several: `cars/count`, `cars/bulk-delete`. */
export function planOnAll(endpoint: Endpoint, catalogue: Catalogue): Behaviour | undefined {
  const { verb, stop, stops, outer } = endpoint;
  const name = plain(stop.name);
  const isBelow = !!name && (name === 'count' || BULK.test(name));
  const own = isBelow ? stops.at(-2) : stop;
  const resource = catalogue.byPlace.get(own?.place ?? '');
  if (!own || !resource || resource.isSingle || (isBelow && own.params.length)) return undefined;
  const base = (): Pick<Behaviour, 'resource' | 'parents'> => ({
    resource: resource.name,
    parents: findParents(namedBy(outer, endpoint, catalogue), { resource, stop: own }, false),
  });

  const total = name === 'count' && verb === 'read' ? totalIn(endpoint) : undefined;
  if (total !== undefined) {
    const { list } = planList(endpoint, resource, catalogue);
    return { action: 'list', ...base(), answer: 'about', list, slots: { [total]: 'total' } };
  }
  // Under a parent, the request may only take rows out of a group.
  const isRemoval =
    (verb === 'remove' || (isBelow && /delete|remove|destroy/.test(name))) &&
    (!outer.length || resource.place === own.place);
  const find = isRemoval ? keysIn(endpoint, resource) : undefined;
  if (!find) return undefined;
  const shown = answerOf({ ...endpoint, verb: 'remove' }, resource);
  return { action: 'remove', ...base(), find, bodyAt: pointerTo(endpoint.body), ...shown };
}

/** Where an answer has its one number. */
function totalIn({ answer, stop }: Endpoint): string | undefined {
  if (answer.isList || stop.params.length) return undefined;
  if (isNumeric(answer.schema)) return answer.at.join('/');
  const numbers = [...fieldsOf(answer.schema)].filter(([, it]) => isNumeric(it));
  return numbers.length === 1 ? [...answer.at, numbers[0][0]].join('/') : undefined;
}

/** Where a request has a list of this resource's keys. */
function keysIn({ stop, body, operation }: Endpoint, { nouns }: Resource): Address | undefined {
  const isKeys = (name: string, schema?: Schema): boolean => {
    const owner = ownerOfId(name);
    const isOwn = owner === '' || (!!owner && nouns.includes(subjectOf(name)));
    return isOwn && (isScalar(schema?.items) || /s$/i.test(name));
  };
  const param = stop.params.at(-1);
  if (param) return isKeys(param) ? { param, many: true } : undefined;
  if (body.isList && isScalar(body.schema)) return { param: '', in: 'body', many: true };
  const sent = [...fieldsOf(body.schema)].find(([name, it]) => isKeys(name, it));
  if (sent) return { param: sent[0], in: 'body', many: true };
  const query = operation.parameters.find((it) => it.in === 'query' && isKeys(it.name, it.schema));
  return query && { param: query.name, in: 'query', many: true };
}
