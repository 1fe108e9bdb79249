import type { FieldRule } from '../../../../openapi/src/plan/resource-plan';
import type { Schema } from '../../read/schema';
import { isNumeric, isScalar } from '../endpoints/forms';
import { nounOf, plain } from '../endpoints/nouns';
import type { Catalogue } from './catalogue';
import { backReference } from './find-relations';
import { subjectOf } from './references';
import type { Resource } from './resource';

const WHEN = '(at|on|date|time|datetime|timestamp|utc|atutc|onutc)?';
const CREATED = new RegExp(`^((date|time)?(created|creation|create|inserted)${WHEN})$`);
const BEGUN = new RegExp(
  `^((date)?(joined|registered|added|posted|submitted|placed)${WHEN}|timestamp)$`,
);
const UPDATED = new RegExp(
  `^(date|time)?(last)?(updated|update|modified|modification|changed|edited)${WHEN}$`,
);
const COUNT = /^(?:(\w+?)(?:count|total)|(?:total|numberof|num|count)(\w+))$/;

/** Finds the fields that a server sets or works out: timestamps, slugs, counts and copied names. */
export function findComputed(resource: Resource, catalogue: Catalogue): void {
  for (const [field, schema] of resource.fields) {
    if (resource.rules.has(field) || !isScalar(schema) || schema.enum) continue;
    const isSent = resource.writable.has(field);
    const rule =
      slug(resource, field) ??
      (field === resource.key
        ? undefined
        : (timestamp(field, schema, isSent) ??
          (isSent ? undefined : derived(resource, field, schema, catalogue))));
    if (rule) resource.rules.set(field, rule);
  }
}

function derived(
  resource: Resource,
  field: string,
  schema: Schema,
  catalogue: Catalogue,
): FieldRule | undefined {
  const isOwnUuid = schema.format === 'uuid' && resource.needs(field);
  const isAddress =
    resource.unique.has(field) &&
    schema.type === 'string' &&
    !schema.format &&
    !schema.pattern &&
    resource !== catalogue.users;
  return (
    count(resource, field, schema, catalogue) ??
    copy(resource, field, schema, catalogue) ??
    (isOwnUuid || isAddress ? { is: 'uuid' } : undefined)
  );
}

function timestamp(field: string, schema: Schema, isSent: boolean): FieldRule | undefined {
  const name = plain(field);
  const isCreated = CREATED.test(name) || (!isSent && BEGUN.test(name));
  const is = isCreated ? 'created' : UPDATED.test(name) ? 'updated' : undefined;
  if (!is || schema.type === 'boolean' || schema.pattern) return undefined;
  if (isNumeric(schema)) return { is, as: schema.format === 'int64' ? 'milliseconds' : 'seconds' };
  return schema.format === 'date' ? { is, as: 'date' } : { is };
}

function slug({ fields }: Resource, field: string): FieldRule | undefined {
  const from = ['title', 'name'].flatMap((it) =>
    [...fields.keys()].filter((name) => plain(name) === it),
  )[0];
  return plain(field) === 'slug' && from ? { is: 'slug', from } : undefined;
}

function count(
  resource: Resource,
  field: string,
  schema: Schema,
  catalogue: Catalogue,
): FieldRule | undefined {
  const [, before, after] = COUNT.exec(plain(field)) ?? [];
  if (schema.type !== 'integer' || (schema.minimum ?? 0) > 0 || !(before ?? after))
    return undefined;
  const subject = nounOf(before ?? after);
  for (const [name, rule] of resource.rules) {
    if (subjectOf(name) !== subject) continue;
    if (rule.is === 'children') return { is: 'count', of: rule.of, via: rule.via };
    if (rule.is === 'reference' && rule.many) return { is: 'count', via: name };
  }
  for (const child of catalogue.withNoun(subject)) {
    const via = backReference(resource, subject, child);
    if (via) return { is: 'count', of: child.name, via };
  }
  return undefined;
}

function copy(
  resource: Resource,
  field: string,
  schema: Schema,
  catalogue: Catalogue,
): FieldRule | undefined {
  for (const [via, rule] of resource.rules) {
    if (rule.is !== 'reference' || rule.many || !plain(field).startsWith(subjectOf(via))) continue;
    const target = catalogue.byName.get(rule.to);
    const wanted = [plain(field).slice(subjectOf(via).length), plain(field)];
    const source = [...(target?.fields ?? [])].find(
      ([name, it]) =>
        wanted.includes(plain(name)) &&
        it.type === schema.type &&
        target?.forms[0]?.properties.has(name),
    );
    if (source && !target?.rules.has(source[0])) return { is: 'copy', via, field: source[0] };
  }
  return undefined;
}
