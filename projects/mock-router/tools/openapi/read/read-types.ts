import type { Part } from './part';
import type { Json, SchemaType } from './schema';
import type { Warnings } from './warnings';

const TYPES = ['object', 'array', 'string', 'integer', 'number', 'boolean', 'null'];

/** What people write instead, and the type and format that they mean. */
const SLIPS: [RegExp, SchemaType, string?][] = [
  [/^(?:u?int\d*|long|short)$/, 'integer'],
  [/^(?:float\d*|double|decimal)$/, 'number'],
  [/^bool$/, 'boolean'],
  [/^(?:list|set)$/, 'array'],
  [/^(?:dict|map)$/, 'object'],
  [/^(?:str|text|enum)$/, 'string'],
  [/^(?:date-?time|timestamp)$/, 'string', 'date-time'],
  [/^date$/, 'string', 'date'],
  [/^[gu]uid$/, 'string', 'uuid'],
];

export interface DeclaredTypes {
  readonly types: SchemaType[];
  readonly format?: string;
}

/** The `type` of one schema object. An unknown one gets a warning, and its likely meaning. */
export function readTypes(layer: Part, warnings: Warnings): DeclaredTypes {
  const declared = layer.get('type');
  if (declared === undefined) return { types: [] };
  let format: string | undefined;
  const types = [declared].flat().flatMap((written): SchemaType[] => {
    const name = typeof written === 'object' && written ? 'a list or an object' : String(written);
    const lower = name.toLowerCase();
    if (TYPES.includes(lower)) return [lower as SchemaType];
    if (lower === 'file') {
      format = 'binary';
      return ['string'];
    }
    const [, type, meant] = SLIPS.find(([pattern]) => pattern.test(lower)) ?? [];
    format ??= meant;
    const use = 'Use object, array, string, number, integer or boolean.';
    const reading = `is read as ${type ?? 'any value'}`;
    warnings.add(layer.child('type'), `is ${JSON.stringify(name)}, which ${reading}. ${use}`);
    return type ? [type] : [];
  });
  return { types, format };
}

export function typeOf(value: Json): SchemaType {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (typeof value === 'bigint' || Number.isInteger(value)) return 'integer';
  return typeof value as SchemaType;
}
