import type { Draft } from './merge-keywords';
import type { Schema } from './schema';

/** Says of a schema what holds for all of its variants. A choice among enums becomes one enum. */
export function joinVariants(draft: Draft, variants: readonly Schema[]): void {
  draft.nullable ||= variants.some((it) => it.nullable);
  const types = new Set(variants.map((it) => it.type));
  if (types.size === 1) draft.types = variants[0].types;
  else if (!types.has(undefined)) draft.types = [...new Set(variants.flatMap((it) => it.types))];
  else draft.types = [];
  draft.type = draft.types[0];

  if (variants.every((it) => it.enum)) {
    draft.enum = unitedEnum(variants);
    delete draft.variants;
    delete draft.exclusive;
    return;
  }
  const [first] = variants;
  const shared = [...first.properties].flatMap(([name, schema]): [string, Schema][] => {
    const forms = variants.flatMap((it) => it.properties.get(name) ?? []);
    if (forms.length < variants.length) return [];
    const isTag = forms.every((it) => it.enum) && forms.some((it) => it !== schema);
    const united = { name: undefined, origin: undefined, enum: unitedEnum(forms) };
    return [[name, isTag ? { ...schema, ...united } : schema]];
  });
  draft.properties = new Map([...shared, ...draft.properties]);
  const required = [...first.required].filter((it) => variants.every((v) => v.required.has(it)));
  draft.required = new Set([...draft.required, ...required]);
}

function unitedEnum(schemas: readonly Schema[]): Schema['enum'] {
  return [...new Set(schemas.flatMap((it) => it.enum ?? []))];
}
