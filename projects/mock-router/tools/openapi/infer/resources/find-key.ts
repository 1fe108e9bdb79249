import { blankSchema } from '../../read/blank-schema';
import type { Schema } from '../../read/schema';
import { words } from '../../read/words';
import type { Endpoint } from '../endpoints/endpoint';
import { fieldsOf, idFieldOf, isNumeric, isScalar } from '../endpoints/forms';
import { nounOf, ownerOfId, plain } from '../endpoints/nouns';
import { ME } from '../endpoints/read-path';
import type { Catalogue } from './catalogue';
import { guessId } from './guess-id';
import type { Resource } from './resource';

type Fields = Pick<Resource, 'fields' | 'nouns' | 'forms' | 'bodies' | 'id'>;

const NATURAL_KEYS = ['slug', 'key', 'code', 'identifier', 'sku', 'number', 'username', 'name'];

export function schemaOfParam({ operation }: Endpoint, name: string): Schema | undefined {
  return operation.parameters.find((parameter) => parameter.name === name)?.schema;
}

/** The field of a row that a parameter names: `{petId}` its `id`, and `{flow_slug}` its `slug`. */
export function fieldFor(resource: Fields, param: string, schema?: Schema): string | undefined {
  const { fields, nouns, forms, bodies } = resource;
  const isOwnId = ownerOfId(param) !== undefined || nouns.includes(nounOf(param));
  // An id that only a lesser form shows is no way to a row.
  const known = isOwnId ? fieldsOf(forms[0] ?? bodies[0]) : fields;
  const names = [...known.keys()].filter((name) => isScalar(known.get(name)));
  const called = (wanted: string): string | undefined => names.find((it) => plain(it) === wanted);
  const id = idOf(resource);
  const fits = (name: string | undefined): name is string =>
    !!name && (!isNumeric(schema) || isNumeric(fields.get(name)));
  // A request seldom shows the id, so only an answer without one proves that there is none.
  const isLinked = plain(param) === 'id' && linksToItself(resource);
  const natural = forms.length && !isLinked ? NATURAL_KEYS.map(called) : [];
  const parts = words(param);
  const tail = called(parts.slice(1).join(''));
  return (
    called(plain(param)) ??
    (isOwnId
      ? [id, ...(id !== undefined && ownerOfId(param) !== undefined ? [] : [tail, ...natural])]
      : [tail, parts.includes('id') ? id : undefined]
    ).find(fits) ??
    (ownerOfId(param) === undefined ? undefined : id)
  );
}

/** Such a row has its id in the link, as in HAL and in Django's hyperlinked serializers. */
function linksToItself({ forms: [form], bodies }: Fields): boolean {
  const isSent = bodies.some((body) => body.properties.get('url')?.readOnly === false);
  return fieldsOf(form).has('_links') || ([...fieldsOf(form).keys()][0] === 'url' && !isSent);
}

function idOf({ id, fields, nouns, forms, bodies }: Fields): string | undefined {
  return id ?? idFieldOf(forms.length ? fields : fieldsOf(bodies[0]), nouns);
}

/** A field that is any text, and a path that takes only numbers or UUIDs for it, must agree. */
function narrow({ fields }: Resource, field: string, param: Schema | undefined): void {
  const schema = fields.get(field);
  if (!param || schema?.type !== 'string' || schema.format || schema.pattern || schema.enum) return;
  if (isNumeric(param)) fields.set(field, blankSchema('integer'));
  else if (param.type === 'string') {
    const { format, pattern, examples } = param;
    fields.set(field, {
      ...schema,
      format,
      pattern,
      enum: param.enum,
      examples: [...schema.examples, ...examples],
    });
  }
}

/** Whether `{userId}` in a path of this resource names a row of another. */
export function isForeign(param: string, resource: Resource, catalogue: Catalogue): boolean {
  const other = catalogue.named(ownerOfId(param) ?? '');
  if (!other || other === resource || idOf(resource) === param) return false;
  // Beside `tokens`, an enrollment token may still call its own id `token_uuid`.
  const isOwn =
    !idOf(resource) &&
    resource.fields.has(param) &&
    !resource.writable.has(param) &&
    resource.nouns.some((noun) => noun.endsWith(nounOf(ownerOfId(param) ?? '')));
  return !isOwn;
}

/**
 * Chooses the key, and notes the other fields by which paths find a row. A key that no answer shows
 * is added as a hidden field.
 */
export function findKey(
  resource: Resource,
  items: readonly Endpoint[],
  catalogue: Catalogue,
): void {
  const params = items.flatMap((endpoint) => {
    const param = endpoint.stop.params.at(-1);
    if (!param || param === ME || isForeign(param, resource, catalogue)) return [];
    return { param, schema: schemaOfParam(endpoint, param) };
  });
  const byId = params.find(({ param }) => ownerOfId(param) !== undefined);
  resource.id = idOf(resource) ?? guessId(resource, byId?.schema, catalogue);
  const addressed = params.map((it) => ({ ...it, field: fieldFor(resource, it.param, it.schema) }));
  for (const { field, schema } of addressed) if (field) narrow(resource, field, schema);
  const { id } = resource;
  const fields = addressed.flatMap(({ field }) => field ?? []);

  // A user may change their name, and their session must outlive that.
  const key = id ?? (resource === catalogue.users ? undefined : fields[0]);
  for (const field of fields) {
    if (field !== key || (key !== id && ownerOfId(key) === undefined)) resource.unique.add(field);
  }
  if (key !== undefined) {
    resource.key = key;
    return;
  }
  const unmatched = addressed.find(({ field }) => !field);
  const name = unmatched && ownerOfId(unmatched.param) === undefined ? unmatched.param : 'id';
  const { schema } = unmatched ?? {};
  const isUsable =
    schema &&
    isScalar(schema) &&
    (schema.format || schema.pattern || schema.examples.length || name !== 'id');
  if (!resource.forms.length && resource.fields.has(name)) {
    resource.key = name;
    return;
  }
  resource.key = resource.addHidden(name, isUsable ? schema : blankSchema('integer'));
  resource.isKeyMissing = !!unmatched && !fields.length && resource.forms.length > 0;
  // Where the document declares no answers, the rows go out as they are, and the app needs their ids.
  if (!resource.forms.length) resource.hidden.delete(resource.key);
}
