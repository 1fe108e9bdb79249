import { blankSchema } from '../../read/blank-schema';
import type { Schema } from '../../read/schema';
import { singular } from '../../read/singular';
import { isNumeric, isScalar } from '../endpoints/forms';
import { camel, nounOf, ownerOfId } from '../endpoints/nouns';
import type { Catalogue } from './catalogue';
import type { Resource } from './resource';

/** What a field is named after, without `Id`, `Ids` or Django's `_obj`. */
export function subjectOf(field: string): string {
  return nounOf(ownerOfId(field) || field.replace(/_obj$/, ''));
}

/** The resource whose keys a field holds, judging by its name and type. */
export function keysOf(
  field: string,
  schema: Schema | undefined,
  catalogue: Catalogue,
  from?: Resource,
): Resource | undefined {
  const value = schema?.type === 'array' ? schema.items : schema;
  if (!value || !isScalar(value) || value.enum || value.type === 'boolean') return undefined;
  const owner = ownerOfId(field);
  // Django names a key as it would the row, so only a type that no name has can tell.
  if (owner === undefined && value.type !== 'integer' && value.format !== 'uuid') return undefined;
  const isExact =
    catalogue.withNoun(nounOf(field)).length > 0 ||
    /^(parents?|author|owner|\w+ed_?by)$/i.test(field);
  const target =
    owner === undefined && !isExact ? undefined : catalogue.named(owner ?? field, from);
  const isOwnId = target === from && from?.nouns.includes(subjectOf(field));
  if (!target || isOwnId || target.hidden.has(target.key)) return undefined;
  // `orders: 3` is a count.
  if (owner === undefined && value === schema && singular(field) !== field) return undefined;
  const key = target.fields.get(target.key);
  if (isNumeric(value))
    return isNumeric(key) &&
      !(owner === undefined && value.maximum !== undefined && value.maximum < 1e6)
      ? target
      : undefined;
  return (value.format === 'uuid' && key?.format !== 'uuid') ||
    (value.pattern && value.pattern !== key?.pattern)
    ? undefined
    : target;
}

/** Adds a hidden field that holds the key of a row of `to`, or a list of them. */
export function addReference(from: Resource, subject: string, to: Resource, many: boolean): string {
  const key = to.fields.get(to.key) ?? blankSchema('integer');
  const schema = many ? { ...blankSchema('array'), items: key } : key;
  const field = from.addHidden(camel(`${singular(subject)} ${many ? 'ids' : 'id'}`), schema);
  from.rules.set(field, { is: 'reference', to: to.name, ...(many && { many }) });
  return field;
}

/** Makes a reference the one to a row's parent, with which the row goes. */
export function markOwner(child: Resource, via: string, cascades: boolean): void {
  const rule = child.rules.get(via);
  if (rule?.is !== 'reference' || rule.many) return;
  child.owners.add(via);
  if (cascades) child.rules.set(via, { ...rule, cascade: true });
}
