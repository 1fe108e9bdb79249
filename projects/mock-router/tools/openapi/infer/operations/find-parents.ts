import type { Address, Parent } from '../../../../openapi/src/plan/operation-plan';
import type { Endpoint } from '../endpoints/endpoint';
import { fieldsOf, isScalar } from '../endpoints/forms';
import { nounOf, ownerOfId, plain } from '../endpoints/nouns';
import { ME, type Stop } from '../endpoints/read-path';
import type { Catalogue } from '../resources/catalogue';
import { fieldFor, schemaOfParam } from '../resources/find-key';
import { backReference } from '../resources/find-relations';
import { addReference, markOwner, subjectOf } from '../resources/references';
import type { Resource } from '../resources/resource';

/** A row that a path names. */
export interface Named {
  readonly resource: Resource;
  readonly find?: Address | 'user';
  readonly stop: Stop;
}

export function addressOf(resource: Resource, param: string, endpoint: Endpoint): Address | 'user' {
  if (param === ME) return 'user';
  if (resource.isKeyGiven) return { param };
  const isOwn = resource.nouns.includes(subjectOf(param)) && !resource.hidden.has(resource.key);
  const subject = ownerOfId(param) && !isOwn ? subjectOf(param) : '';
  // `cart/items/{productId}` finds an item by its product.
  const reference = [...resource.rules].find(
    ([name, { is }]) => is === 'reference' && subjectOf(name) === subject,
  );
  if (reference) {
    resource.paired.add(reference[0]);
    resource.isKeyMissing = false;
  }
  const nested = fieldsOf(resource.fields.get('metadata')).has(param)
    ? `metadata/${param}`
    : undefined;
  const own = fieldFor(resource, param, schemaOfParam(endpoint, param));
  const field =
    reference?.[0] ?? (fieldsOf(resource.forms[0]).has(own ?? '') ? own : (nested ?? own));
  return field === undefined || field === resource.key ? { param } : { param, field };
}

/** The rows that these stops name. A parameter of no resource, such as a tenant, takes any value. */
export function namedBy(stops: readonly Stop[], endpoint: Endpoint, catalogue: Catalogue): Named[] {
  return stops.flatMap((stop) => {
    const param = stop.params[stop.params.length - 1];
    const resource =
      param === ME
        ? catalogue.users
        : (catalogue.byPlace.get(stop.place) ??
          catalogue.withNoun(stop.noun)[0] ??
          catalogue.named(ownerOfId(param) ?? ''));
    return resource && !resource.isSingle
      ? { resource, find: addressOf(resource, param, endpoint), stop }
      : [];
  });
}

/** How each row that a path names leads to the next, and the last to `own`. */
export function findParents(
  named: readonly Named[],
  own: Pick<Named, 'resource' | 'stop'>,
  isCreated: boolean,
): Parent[] {
  return named.map(({ resource, find }, i) => ({
    resource: resource.name,
    find,
    ...link(resource, named[i + 1] ?? own, isCreated && i === named.length - 1),
  }));
}

/** A last parameter that picks a list's rows by a value, as in `orders/status/{status}`. */
export function valueScope(resource: Resource, param: string): Parent | undefined {
  const via = [...resource.fields].find(
    ([name, it]) => plain(name) === plain(param) && isScalar(it),
  );
  return via && via[0] !== resource.key ? { find: { param }, via: via[0] } : undefined;
}

function link(
  parent: Resource,
  { resource: child, stop }: Pick<Named, 'resource' | 'stop'>,
  isCreated: boolean,
): Pick<Parent, 'via' | 'holds'> {
  const isHome = child.place === stop.place;
  const owned = (via: string): Pick<Parent, 'via'> => {
    markOwner(child, via, (isHome || isCreated) && parent !== child);
    return { via };
  };
  for (const [field, rule] of parent.rules) {
    if (subjectOf(field) !== stop.noun) continue;
    if (rule.is === 'children' && rule.of === child.name) return owned(rule.via);
    if (rule.is === 'reference' && rule.to === child.name) return { holds: field };
  }
  const isByKind = isHome || child.nouns.includes(stop.noun);
  const back = backReference(parent, isByKind ? child.nouns[0] : stop.noun, child);
  if (back) return owned(back);
  const held = isByKind ? parent.referencesTo(child).find(([, rule]) => rule.many) : undefined;
  if (held) return { holds: held[0] };
  if ((isHome || (isByKind && isCreated)) && parent !== child) {
    return owned(addReference(child, nounOf(parent.name), parent, false));
  }
  return { holds: addReference(parent, stop.name, child, true) };
}
