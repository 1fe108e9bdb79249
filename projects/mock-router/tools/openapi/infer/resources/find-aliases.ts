import { fieldsOf, isForm } from '../endpoints/forms';
import { plain } from '../endpoints/nouns';
import type { Catalogue } from './catalogue';
import type { Resource } from './resource';

/** Finds the fields that requests spell in another style than answers, or send flat: `city`. */
export function findAliases(resource: Resource, catalogue: Catalogue): void {
  const shown = new Map(resource.forms.flatMap((form) => [...fieldsOf(form)]));
  const places = new Map<string, { of: string; type?: string }>();
  for (const [field, schema] of shown) {
    if (!isForm(schema) || catalogue.embeddedAs(schema, field, resource)) continue;
    for (const [inner, { type }] of fieldsOf(schema)) {
      for (const name of [plain(inner), plain(`${field} ${inner}`)]) {
        if (!places.has(name) && name !== 'id') places.set(name, { of: `${field}/${inner}`, type });
      }
    }
  }
  for (const [field, { type }] of shown) places.set(plain(field), { of: field, type });

  for (const name of [...resource.writable]) {
    const place = places.get(plain(name));
    if (!place || shown.has(name) || name === resource.key || resource.unique.has(name)) continue;
    if (place.type !== resource.fields.get(name)?.type) continue;
    resource.rules.set(name, { is: 'alias', of: place.of });
    if (shown.has(place.of)) resource.writable.add(place.of);
  }
}
