import { isRecord } from '../../../../openapi/src/plan/is-record';
import { fieldsOf, isForm } from '../../infer/endpoints/forms';
import type { Catalogue } from '../../infer/resources/catalogue';
import { keysOf } from '../../infer/resources/references';
import type { Resource } from '../../infer/resources/resource';
import type { Json, JsonObject, Schema } from '../../read/schema';
import { fits } from '../../values/fits';
import type { Table } from './link-rows';

/** Makes the keys and the embedded rows inside a plain value lead to rows that exist. */
export function valueLinker(
  catalogue: Catalogue,
  tables: ReadonlyMap<string, Table>,
): (value: Json, schema: Schema | undefined, field: string, turn: number) => Json {
  const targets = new Map<Schema, Map<string, Resource | undefined>>();
  const targetOf = (schema: Schema, field: string): Resource | undefined => {
    const known = targets.get(schema) ?? new Map<string, Resource | undefined>();
    targets.set(schema, known);
    if (!known.has(field)) {
      known.set(
        field,
        isForm(schema) ? catalogue.embeddedAs(schema, field) : keysOf(field, schema, catalogue),
      );
    }
    return known.get(field);
  };

  function link(value: Json, schema: Schema | undefined, field: string, turn: number): Json {
    if (!schema || value === null || schema.variants) return value;
    if (Array.isArray(value)) {
      const linked = value.map((item, i) => link(item, schema.items, field, turn + i));
      return schema.uniqueItems && !fits(schema, linked) ? value : linked;
    }
    const target = targetOf(schema, field);
    const { rows = [] } = tables.get(target?.name ?? '') ?? {};
    const row: JsonObject | undefined = rows[turn % rows.length];
    if (!isRecord(value))
      return target && row && fits(schema, row[target.key]) ? row[target.key] : value;
    const fields = Object.entries(value).map(([name, inner]) => {
      const property = fieldsOf(schema).get(name);
      const isOfRow = row && property && Object.hasOwn(row, name) && fits(property, row[name]);
      return [name, isOfRow ? row[name] : link(inner as Json, property, name, turn)];
    });
    return Object.fromEntries(fields);
  }
  return link;
}
