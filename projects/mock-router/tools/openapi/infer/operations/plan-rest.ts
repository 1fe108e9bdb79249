import type { Address, Parent } from '../../../../openapi/src/plan/operation-plan';
import { type Endpoint, isJsonPatch } from '../endpoints/endpoint';
import { fieldsOf, idFieldOf, isForm, isOpen, overlap } from '../endpoints/forms';
import { nounOf, ownerOfId } from '../endpoints/nouns';
import type { Catalogue } from '../resources/catalogue';
import { isForeign } from '../resources/find-key';
import { idInQuery, type Place } from '../resources/place';
import type { Resource } from '../resources/resource';
import { answerOf, type Behaviour, pointerTo } from './behaviour';
import { addressOf, findParents, type Named, namedBy, valueScope } from './find-parents';
import { headersOf } from './find-slots';
import { planList } from './plan-list';

/** Listing, reading, creating, updating or deleting the rows of the place's own resource. */
export function planRest(
  endpoint: Endpoint,
  place: Place,
  resource: Resource,
  catalogue: Catalogue,
): Behaviour | undefined {
  const { verb, stop, body, answer, method, operation } = endpoint;
  const param = stop.params.at(-1);
  const isList = place.lists.includes(endpoint);
  const isForOther =
    param !== undefined &&
    isForeign(param, resource, catalogue) &&
    (isList || (verb === 'create' && isForm(body.schema)));
  const named: Named[] = namedBy(endpoint.outer, endpoint, catalogue);
  const above = endpoint.stops.at(-2);
  const holder = catalogue.byPlace.get(above?.place ?? '');
  if (above && holder?.isSingle && place.isHeld) named.push({ resource: holder, stop: above });
  const other = isForOther ? catalogue.named(ownerOfId(param) ?? '') : undefined;
  if (other && param)
    named.push({ resource: other, find: addressOf(other, param, endpoint), stop });
  const own = {
    resource,
    stop: other ? { ...stop, name: resource.name, noun: resource.nouns[0] } : stop,
  };
  // A POST that sends nothing but the key of a row of another place links that row.
  const isLinking = (it: Endpoint): boolean =>
    resource.place !== stop.place &&
    fieldsOf(it.body.schema).size === 1 &&
    !!keyInBody(it, resource, true);
  const parents = findParents(named, own, !place.creates.every(isLinking) || !!other);
  const base = { resource: resource.name, parents };

  // NestJS documents often call the one row of `issues/{issueId}` a list.
  const owner = ownerOfId(param ?? '');
  const isOwnId = owner
    ? resource.nouns.includes(nounOf(owner))
    : owner === '' && place.items.length > 0;
  if (isList && param && isOwnId && !answer.at.length) {
    return { action: 'get', ...base, find: addressOf(resource, param, endpoint) };
  }
  const isScoped = isList || endpoint.isScoped;
  const byValue = isScoped && param && !other ? valueScope(resource, param) : undefined;
  if (byValue) parents.push(byValue);
  if (isList) {
    if (answer.isList && !isOpen(answer.schema) && !isForm(answer.schema)) return undefined;
    return {
      action: 'list',
      ...base,
      answerAt: pointerTo(answer),
      ...planList(endpoint, resource, catalogue),
    };
  }

  const find = other || isScoped ? undefined : addressIn(endpoint, resource);
  const plain = answerOf(endpoint, resource);
  const showsParent =
    plain.answer === 'about' && !answer.isList && named.at(-1)?.resource.isFormOf(answer.schema);
  const shown = showsParent ? { ...plain, answer: 'parent' as const } : plain;
  const isShared = isSharedIn(parents.at(-1), resource) && resource.place !== stop.place;
  if (verb === 'read') {
    if (endpoint.isOpaque || shown.answer)
      return find && { action: 'static', ...base, find, answerAt: shown.answerAt };
    return { action: 'get', ...base, find, ...shown };
  }
  if (verb === 'remove')
    return find && { action: isShared ? 'unlink' : 'remove', ...base, find, ...shown };
  if (!verb) return undefined;

  // Spring controllers often take fields, or the key of a parent, as request parameters.
  for (const { name, in: part } of operation.parameters) {
    if (part === 'query' && name !== resource.key && resource.fields.has(name))
      resource.writable.add(name);
  }
  const bodyAt = pointerTo(body);
  if (find && parents.length && !operation.body && resource.place !== stop.place) {
    return { action: 'link', ...base, find, ...shown };
  }
  const linked = isShared && !find ? keyInBody(endpoint, resource, true) : undefined;
  if (linked) return { action: 'link', ...base, find: linked, bodyAt, ...shown };
  // An update of a user that names none is of the current one.
  const unnamed = resource === catalogue.users && !body.isList ? 'user' : undefined;
  const target =
    find ?? (verb === 'update' ? (keyInBody(endpoint, resource, false) ?? unnamed) : undefined);
  if (target || resource.isSingle) {
    const replace = (method === 'PUT' && !!body.schema?.required.size) || undefined;
    const upsert = (method === 'PUT' && isUpsert(endpoint, place, resource, target)) || undefined;
    return { action: 'update', ...base, find: target, bodyAt, replace, upsert, ...shown };
  }
  const isCreate =
    verb === 'create'
      ? place.creates.includes(endpoint) || !!other || !shown.answer
      : method === 'PUT' && !place.creates.length && !body.isList;
  const isOfRow =
    !isForm(body.schema) ||
    overlap(body.schema, resource.fields) > 0 ||
    resource.isFormOf(answer.schema);
  if (!isCreate || !isOfRow || isJsonPatch(body) || (body.isList && !isForm(body.schema)))
    return undefined;
  const headers = headersOf(endpoint, (name) => (name === 'location' ? name : undefined));
  return { action: 'create', ...base, bodyAt, ...shown, headers };
}

/** A PUT adds a row where it declares 201, or where named rows can go and have no other way in. */
function isUpsert(
  { operation }: Endpoint,
  { creates, items }: Place,
  { unique, key }: Resource,
  find: Address | 'user' | undefined,
): boolean {
  if (typeof find !== 'object' || find.field?.includes('/')) return false;
  if (find.in) return !creates.length && unique.has(key);
  const declares = (wanted: number): boolean =>
    operation.responses.some(({ status }) => status === wanted);
  // Springfox declares 201 and 404 for every PUT.
  if (creates.length) return declares(201) && declares(200) && !declares(404);
  const isNamed = unique.has(find.field ?? key) && items.some(({ verb }) => verb === 'remove');
  return declares(201) || isNamed;
}

function addressIn(endpoint: Endpoint, resource: Resource): Address | 'user' | undefined {
  const param = endpoint.stop.params.at(-1);
  if (param) return addressOf(resource, param, endpoint);
  const inQuery = endpoint.verb === 'create' ? undefined : idInQuery(endpoint);
  if (inQuery) return { param: inQuery, in: 'query' };
  return endpoint.verb === 'remove' || (endpoint.method === 'POST' && endpoint.verb === 'read')
    ? keyInBody(endpoint, resource, false)
    : undefined;
}

/** @param isAlone The body must say little besides the key, as when it adds a member to a group. */
function keyInBody({ body }: Endpoint, resource: Resource, isAlone: boolean): Address | undefined {
  const fields = body.isList ? new Map() : fieldsOf(body.schema);
  const param = fields.has(resource.key) ? resource.key : idFieldOf(fields, resource.nouns);
  return param === undefined || (isAlone && fields.size > 2) ? undefined : { param, in: 'body' };
}

/** Whether a row may have several such parents, so that leaving one does not end it. */
function isSharedIn(parent: Parent | undefined, { rules }: Resource): boolean {
  const rule = rules.get(parent?.via ?? '');
  return parent?.holds !== undefined || (rule?.is === 'reference' && !!rule.many);
}
