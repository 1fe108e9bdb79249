import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../../files/src/config/rule';
import type { Part } from './part';
import { readLiteral } from './read-literal';
import { readPattern } from './read-pattern';
import { readTypes, typeOf } from './read-types';
import type { Json, Schema, SchemaType } from './schema';
import type { Warnings } from './warnings';

/** A schema while it is being read. */
export type Draft = { -readonly [Key in keyof Schema]: Schema[Key] };

const LOWER = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'] as const;
const UPPER = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'] as const;
const TEXTS = ['format', 'title', 'description'] as const;
const FLAGS = ['readOnly', 'writeOnly', 'deprecated', 'uniqueItems'] as const;

/** Narrows a draft by the keywords of one layer that hold no further schema. */
export function mergeKeywords(draft: Draft, layer: Part, warnings: Warnings): void {
  const raw = layer.value as Record<string, unknown>;
  mergeTypes(draft, layer, warnings);
  for (const key of TEXTS) if (raw[key] != null) draft[key] = layer.text(key);
  if (typeof raw['pattern'] === 'string') draft.pattern = readPattern(raw['pattern']);
  for (const key of FLAGS) if (raw[key] === true) draft[key] = true;
  if (isRecord(raw['xml'])) draft.xml = { ...draft.xml, ...readXml(layer.child('xml')) };
  mergeBounds(draft, raw);
  mergeEnum(draft, layer);
  // Beside `allOf`, this widens nothing by the letter of OpenAPI 3.0, but it is what authors mean.
  if (raw['nullable'] === true || raw['x-nullable'] === true) draft.nullable = true;
}

function mergeTypes(draft: Draft, layer: Part, warnings: Warnings): void {
  const { types, format } = readTypes(layer, warnings);
  if (!types.length) return;
  if (format) draft.format = format;
  draft.nullable = types.includes('null');
  const own = types.length > 1 ? types.filter((it) => it !== 'null') : types;
  const common = own.flatMap((type): SchemaType[] => {
    if (draft.types.includes(type)) return [type];
    const isNumeric = (it: SchemaType): boolean => it === 'integer' || it === 'number';
    return isNumeric(type) && draft.types.some(isNumeric) ? ['integer'] : [];
  });
  // Generators put `type: object` beside a reference to an enum, whose own type then counts.
  if (common.length) draft.types = common;
  else if (!draft.types.length || own[0] !== 'object') draft.types = own;
}

function mergeBounds(draft: Draft, raw: Record<string, unknown>): void {
  const bounds = { ...raw };
  // Before OpenAPI 3.1, a flag makes the plain bound exclusive.
  if (raw['exclusiveMinimum'] === true) bounds['exclusiveMinimum'] = raw['minimum'];
  if (raw['exclusiveMaximum'] === true) bounds['exclusiveMaximum'] = raw['maximum'];
  for (const key of LOWER) {
    const bound = toNumber(bounds[key]);
    if (bound !== undefined) draft[key] = Math.max(bound, draft[key] ?? bound);
  }
  for (const key of UPPER) {
    const bound = toNumber(bounds[key]);
    if (bound !== undefined) draft[key] = Math.min(bound, draft[key] ?? bound);
  }
  const step = toNumber(raw['multipleOf']);
  if (step && step > 0) {
    const earlier = draft.multipleOf ?? step;
    const larger = Math.max(step, earlier);
    draft.multipleOf = larger % Math.min(step, earlier) ? step * earlier : larger;
  }
}

function toNumber(value: unknown): number | undefined {
  const isNumeric = ['number', 'bigint', 'string'].includes(typeof value) && value !== '';
  return isNumeric && Number.isFinite(Number(value)) ? Number(value) : undefined;
}

function mergeEnum(draft: Draft, layer: Part): void {
  const isConst = layer.get('const') !== undefined;
  if (!isConst && !layer.get('enum')) return;
  const listed = (isConst ? [layer.child('const')] : layer.child('enum').items())
    .map((it) => readLiteral(it, draft))
    .filter((it): it is Json => it !== undefined);
  const values = listed.filter((it) => it !== null);
  if (values.length < listed.length) draft.nullable = true;
  if (!values.length) {
    if (listed.length) draft.types = ['null'];
    return;
  }
  const earlier = draft.enum;
  const common = earlier?.filter((it) => values.some((own) => isDeepStrictEqual(own, it)));
  draft.enum = common?.length ? common : values;
  if (!draft.types.length) draft.types = [...new Set(values.map(typeOf))];
}

function readXml(xml: Part): Schema['xml'] {
  const nodeType = xml.get('nodeType');
  const form = {
    name: xml.text('name'),
    prefix: xml.text('prefix'),
    namespace: xml.text('namespace'),
    attribute: xml.get('attribute') === true || nodeType === 'attribute',
    wrapped: xml.get('wrapped') === true || nodeType === 'element',
  };
  return Object.fromEntries(Object.entries(form).filter(([, value]) => value));
}
