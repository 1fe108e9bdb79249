import type { Schema } from '../../read/schema';
import { fieldsOf, isForm } from '../endpoints/forms';
import { nounOf } from '../endpoints/nouns';
import type { Catalogue } from './catalogue';
import { addReference, keysOf, markOwner, subjectOf } from './references';
import type { Resource } from './resource';

const AUTHOR = /^(author|owner|creator|user|sender|reporter|createdby(user)?)$/;
const OWN_ITEMS = /^(child|item|line|entry|reply|sub\w+)$/;

/** Finds the fields that hold another row's key, or the row itself. */
export function findRelations(catalogue: Catalogue): void {
  const embedded = findEmbedded(catalogue);
  const lists: (() => void)[] = [];
  for (const resource of catalogue.all) {
    const targets = embedded.get(resource) ?? new Map<string, Resource>();
    for (const [field, schema] of resource.fields) {
      const twin = targets.get(`${field}_obj`);
      const isTwin = twin?.fields.get(twin.key)?.type === (schema.items ?? schema).type;
      const target =
        field === resource.key || targets.has(field) || resource.rules.get(field)?.is === 'alias'
          ? undefined
          : ((isTwin ? twin : undefined) ?? keysOf(field, schema, catalogue, resource));
      if (!target) continue;
      if (schema.type === 'array') lists.push(() => relateMany(resource, field, target, false));
      else refer(resource, field, field, target, catalogue);
    }
    for (const [field, target] of targets) {
      if (resource.fields.get(field)?.type === 'array') {
        lists.push(() => relateMany(resource, field, target, true));
      } else {
        const via =
          twinOf(resource, field, target, false) ??
          onlySent(resource, target, targets) ??
          addReference(resource, field, target, false);
        resource.rules.set(field, { is: 'related', via });
        refer(resource, via, field, target, catalogue);
      }
    }
  }
  // A list may be the other side of a single reference, so all of those come first.
  for (const relate of lists) relate();
}

/** By resource, the fields that embed rows. An embedded form may bring fields that embed others. */
function findEmbedded(catalogue: Catalogue): Map<Resource, Map<string, Resource>> {
  const found = new Map<Resource, Map<string, Resource>>();
  const queue = catalogue.all.flatMap((it) =>
    (it.forms.length ? it.forms : it.bodies).map((form): [Resource, Schema] => [it, form]),
  );
  for (const [resource, form] of queue) {
    for (const [field, schema] of fieldsOf(form)) {
      const inner = schema.type === 'array' ? schema.items : schema;
      const target = isForm(inner) ? catalogue.embeddedAs(inner, field, resource) : undefined;
      if (!target || !inner) continue;
      const fields = found.get(resource) ?? new Map<string, Resource>();
      found.set(resource, fields);
      if (!fields.has(field)) fields.set(field, target);
      if (!resource.forms.length) continue;
      const known = target.forms.length;
      target.addForm(inner);
      if (target.forms.length > known) queue.push([target, inner]);
    }
  }
  return found;
}

/** @param shown The field by which answers show the reference. */
function refer(
  from: Resource,
  via: string,
  shown: string,
  to: Resource,
  catalogue: Catalogue,
): void {
  const isSent = from.writable.has(via) || from.writable.has(shown);
  const isAuthor =
    to === catalogue.users && from !== to && AUTHOR.test(subjectOf(shown)) && !isSent;
  from.rules.set(via, {
    is: 'reference',
    to: to.name,
    ...((from.needs(via) || from.needs(shown)) && { cascade: true }),
    ...(isAuthor && { author: true }),
  });
}

/** The field that holds the key of what `field` embeds: `typeId` for `type`. */
function twinOf(from: Resource, field: string, to: Resource, many: boolean): string | undefined {
  const twin = from
    .referencesTo(to)
    .find(([name, rule]) => !!rule.many === many && subjectOf(name) === subjectOf(field));
  return twin?.[0];
}

/** The one reference that only requests have, for the one row of its kind that answers embed. */
function onlySent(
  from: Resource,
  to: Resource,
  embedded: Map<string, Resource>,
): string | undefined {
  const [only, ...others] = from.referencesTo(to).filter(([, rule]) => !rule.many);
  const isAlone = [...embedded.values()].filter((it) => it === to).length === 1 && !others.length;
  const isShown = from.forms.some((form) => fieldsOf(form).has(only?.[0]));
  return isAlone && !isShown ? only?.[0] : undefined;
}

function relateMany(parent: Resource, field: string, child: Resource, isEmbedded: boolean): void {
  const subject = subjectOf(field);
  const twin = isEmbedded ? twinOf(parent, field, child, true) : undefined;
  const back = twin
    ? undefined
    : (backReference(parent, subject, child) ?? nestedUnder(parent, subject, child));
  if (back) {
    parent.rules.set(field, { is: 'children', of: child.name, via: back });
    markOwner(child, back, false);
  } else if (isEmbedded) {
    parent.rules.set(field, {
      is: 'related',
      via: twin ?? addReference(parent, field, child, true),
    });
  } else {
    parent.rules.set(field, { is: 'reference', to: child.name, many: true });
  }
}

/** The reference by which the rows that a parent calls `subject` lead back to it. */
export function backReference(
  parent: Resource,
  subject: string,
  child: Resource,
): string | undefined {
  const references = child.referencesTo(parent);
  const isByKind = child.nouns.some((noun) => noun.endsWith(subject)) || OWN_ITEMS.test(subject);
  const named = references.find(([name]) =>
    parent.nouns.some((noun) => noun.endsWith(subjectOf(name))),
  );
  if (parent === child) {
    return isByKind ? references.find(([name]) => /^parent/.test(subjectOf(name)))?.[0] : undefined;
  }
  if (isByKind) return (named ?? references.find(([, rule]) => !rule.many))?.[0];
  // `members` are the users of a team, but `favoriteBooks` are not the books of a user.
  return child.nouns.some((noun) => subject.endsWith(noun)) ? undefined : named?.[0];
}

/** Rows that live under the parent's path belong to one parent, though they may not show its key. */
function nestedUnder(parent: Resource, subject: string, child: Resource): string | undefined {
  const place = `${parent.place}${parent.isSingle ? '' : '/{}'}/${child.nouns[0]}`;
  if (child.place !== place || !subject.endsWith(child.nouns[0])) return undefined;
  return addReference(child, nounOf(parent.name), parent, false);
}
