import { isDerived } from '../../../../openapi/src/plan/is-derived';
import { fieldsOf } from '../../infer/endpoints/forms';
import type { Resource } from '../../infer/resources/resource';
import { blankSchema } from '../../read/blank-schema';
import type { Json, Schema } from '../../read/schema';

/** One object with every field that a row stores, from all its forms. */
export function storedSchema(resource: Resource, examples: readonly Json[] = []): Schema {
  const { forms, bodies, fields, rules, hidden, unique, key } = resource;
  const sources = forms.length ? forms : bodies;
  const main = sources[0] ?? blankSchema('object');
  const ofVariants = new Set(
    sources.flatMap((form) => [...fieldsOf(form).keys()].filter((it) => !form.properties.has(it))),
  );
  const isStored = (name: string): boolean =>
    !isDerived(rules.get(name)) &&
    rules.get(name)?.is !== 'alias' &&
    (name === key ||
      hidden.has(name) ||
      unique.has(name) ||
      rules.has(name) ||
      sources.some((it) => it.properties.has(name)));
  const common = [...fields].filter(
    ([name]) =>
      isStored(name) && (main.properties.has(name) || !ofVariants.has(name) || name === key),
  );

  const widen = (form: Schema): Schema => {
    const own = [...form.properties].filter(([name]) => !isDerived(rules.get(name)));
    const addresses = common.filter(([name]) => name === key || unique.has(name));
    const all = [...new Map([...own, ...common, ...own, ...addresses])];
    // A request's read-only and write-only marks mean nothing to what is stored.
    const properties = new Map(
      all.map(([name, it]) => [
        name,
        name === key || unique.has(name) || !forms.length
          ? { ...it, writeOnly: false, nullable: it.nullable && name !== key }
          : it,
      ]),
    );
    const needed = [key, ...form.required, ...unique, ...hidden].filter((name) =>
      properties.has(name),
    );
    return {
      ...form,
      name: undefined,
      origin: undefined,
      type: 'object',
      types: ['object'],
      nullable: false,
      additional: undefined,
      properties,
      required: new Set(needed),
    };
  };
  return {
    ...widen(main),
    examples: [...examples, ...main.examples],
    variants: main.variants?.map(widen),
  };
}
