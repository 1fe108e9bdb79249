import type { Row, Shape } from '../../../../openapi/src/plan/api-data';
import { fieldsOf, isNumeric } from '../../infer/endpoints/forms';
import type { Resource } from '../../infer/resources/resource';
import type { Json, JsonObject, Schema } from '../../read/schema';
import { words } from '../../read/words';
import { fits } from '../../values/fits';

const COUNTER = /^(count|total|num|views|likes|attempts|votes|downloads|version)$/;
const EMPTY: Record<string, Json> = {
  string: '',
  array: [],
  boolean: false,
  integer: 0,
  number: 0,
};

/** What a new row has before the request speaks. `model` lends what cannot be empty. */
export function blankRow(resource: Resource, stored: Schema, model: JsonObject): Row {
  const { key, rules, writable, forms, hidden } = resource;
  const valueOf = (name: string, schema: Schema): Json | undefined => {
    const rule = rules.get(name);
    if (rule?.is === 'reference')
      return rule.many ? [] : rule.cascade && !hidden.has(name) ? model[name] : null;
    if (schema.default != null && fits(schema, schema.default)) return schema.default;
    const empty = EMPTY[schema.type ?? ''];
    const isEmptyFit =
      empty !== undefined && fits(schema, empty) && !(schema.format && empty === '');
    if (schema.type === 'array' && isEmptyFit) return [];
    const isRequired = forms.some((form) => form.required.has(name));
    if (schema.nullable && (isRequired || writable.has(name))) return null;
    if (writable.has(name)) return !isRequired ? undefined : isEmptyFit ? empty : model[name];
    if (schema.enum) return schema.enum[0];
    const startsEmpty =
      schema.type === 'boolean' ||
      (isNumeric(schema) && words(name).some((it) => COUNTER.test(it)));
    return startsEmpty && isEmptyFit ? empty : model[name];
  };
  const fields = [...stored.properties].filter(([name]) => name !== key && name !== 'password');
  return Object.fromEntries(
    fields
      .map(([name, schema]) => [name, valueOf(name, schema)])
      .filter(([, value]) => value !== undefined),
  );
}

/**
 * What a row that was stored earlier must fit: the type of each field, and the fields that every
 * row has. It takes all that any request may write, so no row of today's document fails it.
 */
export function rowShape(resource: Resource, stored: Schema, blank: Row): Shape {
  const { forms, bodies, rules } = resource;
  const plain = [...stored.properties].filter(([name]) => rules.get(name)?.is !== 'reference');
  const properties = plain.map(([name, schema]) => {
    const all = [
      schema,
      ...[...forms, ...bodies].flatMap((form) => fieldsOf(form).get(name) ?? []),
    ];
    if (
      name === resource.key ||
      all.some((it) => !it.type || it.variants || it.format === 'binary')
    )
      return [name, {}];
    const type = [...new Set([...all.flatMap((it) => it.types), 'null'])];
    const isListed = all.every((it) => it.enum?.every((value) => typeof value !== 'bigint'));
    return [name, isListed ? { enum: [...new Set(all.flatMap((it) => it.enum)), null] } : { type }];
  });
  const required = plain
    .map(([name]) => name)
    .filter((it) => stored.required.has(it) && Object.hasOwn(blank, it));
  return { properties: Object.fromEntries(properties), required };
}
