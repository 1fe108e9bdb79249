import { fieldsOf } from '../endpoints/forms';
import type { Catalogue } from '../resources/catalogue';
import type { Behaviour } from './behaviour';

/** Finds the fields that link to their own row, which is all the key that some APIs show. */
export function findOwnUrls(behaviours: Iterable<Behaviour>, { byName }: Catalogue): void {
  for (const { action, resource: name = '', find, part, parents } of behaviours) {
    const resource = byName.get(name);
    const isRead = action === 'get' && typeof find === 'object' && !find.in && !part;
    if (!resource || !isRead || parents?.length) continue;
    const { forms, key, rules, writable } = resource;
    const shown = fieldsOf(forms[0]);
    for (const [field, schema] of shown) {
      if (rules.has(field)) continue;
      const self = fieldsOf(schema).get('self') ?? (schema.additional || undefined);
      if (field === '_links' && fieldsOf(self).has('href')) {
        rules.set(field, { is: 'url', at: 'self/href' });
      }
      // Beside an id, `url` is as likely that of a picture or a website.
      const isNamed = /^(self|href|@id)$/.test(field) || (field === 'url' && !shown.has(key));
      if (isNamed && schema.type === 'string' && field !== key && !writable.has(field)) {
        rules.set(field, { is: 'url' });
      }
    }
  }
}
