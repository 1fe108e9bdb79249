import { isDerived } from '../../../../openapi/src/plan/is-derived';
import type { Test } from '../../../../openapi/src/plan/operation-plan';
import { relationName } from '../../../../openapi/src/plan/relation-name';
import type { Schema } from '../../read/schema';
import { words } from '../../read/words';
import { fieldsOf, isForm, isNumeric } from '../endpoints/forms';
import { nounOf, ownerOfId, plain } from '../endpoints/nouns';
import type { Catalogue } from '../resources/catalogue';
import { subjectOf } from '../resources/references';
import type { Resource } from '../resources/resource';

export interface Filter {
  readonly field: string;
  readonly test: Test;
}

/** Each is matched against the parameter's words, joined by spaces. The group is the field. */
const OPERATORS: [Test, RegExp][] = [
  [
    'gte',
    /^(?:min|from|start|since) (.+)$|^(.+) (?:gte|ge|min|from|start|since|after|greater than or equal)$/,
  ],
  [
    'lte',
    /^(?:max|to|end|until) (.+)$|^(.+) (?:lte|le|max|to|end|until|before|less than or equal)$/,
  ],
  ['gt', /^(.+) (?:gt|greater than)$/],
  ['lt', /^(.+) (?:lt|less than)$/],
  ['ne', /^(.+) (?:ne|neq|not|not equals)$/],
  ['in', /^(.+) in$/],
  ['like', /^(.+) (?:like|i?contains|search|query|filter|iexact)$/],
  ['startsWith', /^(.+) (?:i?startswith|starts with|prefix)$/],
  ['endsWith', /^(.+) (?:i?endswith|ends with)$/],
  ['eq', /^(.+) (?:eq|equals|exact)$/],
];

/** The field that a query parameter filters by, and how. */
export function findFilter(
  name: string,
  schema: Schema,
  description: string,
  resource: Resource,
  catalogue: Catalogue,
): Filter | undefined {
  const said = words(name)
    .join(' ')
    .replace(/^(filters?|where|by) /, '');
  const field = pathTo(said, schema, resource, catalogue);
  if (field) return { field, test: plainTest(field, schema, description, resource) };
  for (const [test, pattern] of OPERATORS) {
    const [, first, second] = pattern.exec(said) ?? [];
    const subject = first ?? second;
    const compared =
      subject && (pathTo(subject, schema, resource, catalogue) ?? dateFor(subject, resource));
    if (compared) return { field: compared, test };
  }
  return undefined;
}

/** A search box sends the start of a name, or any part of a title. */
function plainTest(
  field: string,
  schema: Schema,
  description: string,
  { rules, unique }: Resource,
): Test {
  if (schema.type === 'array') return 'in';
  const isText = schema.type === 'string' && !schema.enum && !schema.format;
  if (!isText || field.includes('.') || rules.has(field) || /exact/i.test(description)) return 'eq';
  if (
    /contain|partial|substring|\blike\b/i.test(description) ||
    /^(title|description)$/i.test(field)
  )
    return 'like';
  return /name$/i.test(field) && !unique.has(field) ? 'startsWith' : 'eq';
}

function dateFor(subject: string, { fields }: Resource): string | undefined {
  const stem = plain(subject).replace(/e?d$/, '');
  return [...fields].find(
    ([name, it]) => /^date/.test(it.format ?? '') && plain(name).includes(stem),
  )?.[0];
}

function pathTo(
  said: string,
  schema: Schema,
  resource: Resource,
  catalogue: Catalogue,
): string | undefined {
  const names = [...resource.fields.keys()];
  const field =
    names.find((name) => plain(name) === plain(said)) ??
    names.find((name) => nounOf(name.replace(/list$/i, '')) === nounOf(said)) ??
    names.find((name) => plain(name) === `is${plain(said)}`) ??
    [...resource.rules.keys()].find((name) => subjectOf(name) === subjectOf(said));
  if (field === undefined) return nestedPath(said, resource, catalogue);
  const rule = resource.rules.get(field);
  const value = schema.items ?? schema;
  if (rule?.is === 'copy') return `${through(resource, rule.via)}.${rule.field}`;
  const via = rule?.is === 'related' || rule?.is === 'mark' ? rule.via : field;
  const reference = resource.rules.get(via);
  if (reference?.is !== 'reference') {
    const held = resource.fields.get(field);
    const inner = held?.items ?? held;
    if (isForm(inner)) return fieldsOf(inner).has('name') ? `${field}.name` : undefined;
    return isDerived(rule) ? undefined : field;
  }
  if (value.type === 'boolean') return undefined;
  const target = catalogue.byName.get(reference.to);
  const isKey =
    ownerOfId(said) !== undefined ||
    isNumeric(value) ||
    value.format === 'uuid' ||
    plain(said) === plain(via);
  const label = ['username', 'slug', 'code', 'name', 'title'].find((it) => target?.fields.has(it));
  return isKey || !label ? via : `${through(resource, via)}.${label}`;
}

/** `owner.lastName` and `user__username`, through a relation or into an object. */
function nestedPath(said: string, resource: Resource, catalogue: Catalogue): string | undefined {
  for (const [name, schema] of resource.fields) {
    const rule = resource.rules.get(name);
    const start = rule?.is === 'reference' ? subjectOf(name) : plain(name);
    if (!plain(said).startsWith(start) || isDerived(rule)) continue;
    const fields =
      rule?.is === 'reference'
        ? catalogue.byName.get(rule.to)?.fields
        : fieldsOf(schema.items ?? schema);
    const inner = [...(fields?.keys() ?? [])].find(
      (it) => plain(it) === plain(said).slice(start.length),
    );
    if (inner) return `${rule ? through(resource, name) : name}.${inner}`;
  }
  return undefined;
}

function through({ key, rules }: Resource, via: string): string {
  return relationName({ key, fields: Object.fromEntries(rules) }, via);
}
