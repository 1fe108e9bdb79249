import { isRecord } from '../../../files/src/config/rule';
import type { Draft } from './merge-keywords';
import type { Part } from './part';
import type { References } from './references';
import type { Schema, SchemaType } from './schema';

/** Gives the schema that is all of these at once. It may be filled in only later. */
export type Conjoin = (parts: readonly Part[]) => Schema;

const IMPLIED: [SchemaType, string[]][] = [
  ['object', ['properties', 'additionalProperties', 'patternProperties', 'required']],
  ['array', ['items', 'prefixItems']],
  ['string', ['pattern', 'minLength', 'maxLength']],
  ['number', ['minimum', 'maximum', 'multipleOf']],
];

/** Gives a draft the properties, items and other inner schemas of all its layers. */
export function mergeMembers(
  draft: Draft,
  layers: readonly Part[],
  references: References,
  conjoin: Conjoin,
): void {
  const all = (key: string): Part[] =>
    layers.filter((it) => it.get(key) != null).map((it) => it.child(key));
  const joined = (parts: Part[]): Schema | undefined => {
    const schemas = parts.filter((it) => isRecord(it.value) || it.value === true);
    return schemas.length ? conjoin(schemas) : undefined;
  };
  const byName = (key: string): Map<string, Schema> => {
    const parts = new Map<string, Part[]>();
    for (const [name, part] of all(key).flatMap((it) => references.resolve(it)?.members() ?? [])) {
      parts.set(name, [...(parts.get(name) ?? []), part]);
    }
    const allowed = [...parts].filter(([, list]) => list.every((it) => it.value !== false));
    return new Map(allowed.map(([name, list]) => [name, conjoin(list)]));
  };

  if (all('properties').length) draft.properties = byName('properties');
  if (all('patternProperties').length) draft.patternProperties = byName('patternProperties');
  const required = all('required').flatMap((it) => (Array.isArray(it.value) ? it.value : []));
  if (required.length) draft.required = new Set(required.map(String));

  const extras = [...all('additionalProperties'), ...all('unevaluatedProperties')];
  const tuple = [...all('prefixItems'), ...all('items')].find((it) => Array.isArray(it.value));
  const inner = {
    additional: extras.some((it) => it.value === false) ? false : joined(extras),
    propertyNames: joined(all('propertyNames')),
    items: joined(all('items')) ?? joined(all('contains')),
    prefixItems: tuple?.items().map((it) => conjoin([it])),
    not: joined(all('not').slice(-1)),
  };
  for (const [key, value] of Object.entries(inner)) {
    if (value !== undefined) Object.assign(draft, { [key]: value });
  }

  if (draft.types.length) return;
  // On a parameter of OpenAPI 2, `required` is a flag.
  const has = (key: string): boolean => all(key).some((it) => typeof it.value !== 'boolean');
  draft.types = IMPLIED.filter(([, keys]) => keys.some(has))
    .slice(0, 1)
    .map(([type]) => type);
}
