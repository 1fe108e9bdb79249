import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020';
import { readSchema, ref } from '../read/testing/read-tree';
import { createValues } from './create-values';
import { Series } from './random/series';

const text = (more: object) => ({ type: 'string', ...more });
const object = (properties: object, more: object = {}) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...more,
});

const FORMATS =
  'date time date-time duration uuid email uri url uri-reference uri-template hostname ipv4 ipv6 byte regex json-pointer';

const LEAVES: object[] = [
  ...FORMATS.split(' ').map((format) => text({ format })),
  ...[
    '^[0-9a-f]{6}$',
    'MONTHLY|YEARLY',
    '^[A-Z]{2}-\\d{4}$',
    '^[-\\w]+$',
    '^\\p{Lu}\\p{Ll}+$',
    '^[а-я]{3,9}$',
    '^(?=.*[A-Z])(?=.*\\d)(?=.*[!?]).{8,}$',
    '^(?!admin)[a-z]+(\\.[a-z]+)*$',
    '^-?\\d{0,8}(?:\\.\\d{0,2})?$',
  ].map((pattern) => text({ pattern })),
  text({}),
  text({ maxLength: 0 }),
  text({ maxLength: 3 }),
  text({ minLength: 400 }),
  text({ minLength: 10, maxLength: 10, pattern: '^[0-9]*$' }),
  text({ minLength: 40, pattern: '^[a-z]+$' }),
  text({ format: 'uri', maxLength: 200 }),
  text({ format: 'email', maxLength: 20 }),
  text({ format: 'date-time', example: '2024-02-30 10:00' }),
  text({ enum: ['a', 'b'], example: 'c' }),
  text({ not: { enum: ['active', 'pending'] } }),
  { type: ['string', 'null'] },
  { type: 'boolean' },
  { type: 'integer', format: 'int32' },
  { type: 'integer', maximum: -5 },
  { type: 'integer', minimum: 1e9, multipleOf: 7 },
  { type: 'integer', exclusiveMinimum: 3, exclusiveMaximum: 5, example: 9 },
  { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 0.001 },
  { type: 'number', multipleOf: 0.01, minimum: 0 },
  { type: 'array', items: { enum: [1, 2, 3] }, uniqueItems: true, minItems: 3 },
  { type: 'array', items: { type: 'string' }, uniqueItems: true, minItems: 6 },
  { type: 'array', items: { type: 'integer' }, uniqueItems: true, minItems: 12 },
  { type: 'array', items: { type: 'boolean' }, minItems: 4, maxItems: 4 },
  { type: 'array', prefixItems: [{ type: 'number' }, text({})], items: false, minItems: 2 },
  { type: 'object', additionalProperties: { type: 'integer' }, minProperties: 14 },
  { type: 'object', patternProperties: { '^x-[a-z]+$': text({}) }, additionalProperties: false },
  { type: 'object', properties: { a: {}, b: {}, c: {} }, maxProperties: 1, required: ['c'] },
  { properties: { a: {}, b: {} }, oneOf: [{ required: ['a'] }, { required: ['b'] }] },
  { oneOf: [{ type: 'integer' }, text({})] },
  ref('Pet'),
  ref('Tree'),
  ref('Sum'),
];

const OTHERS = {
  Pet: { oneOf: [ref('Cat'), ref('Dog')] },
  Animal: object({ name: text({}) }),
  Cat: { allOf: [ref('Animal'), object({ purrs: { type: 'boolean' } })] },
  Dog: { allOf: [ref('Animal'), object({ barks: { type: 'boolean' } })] },
  Tree: object({
    parent: { anyOf: [ref('Tree'), { type: 'null' }] },
    children: { type: 'array', items: ref('Tree') },
  }),
  Sum: {
    oneOf: [object({ left: ref('Sum'), right: ref('Sum') }), object({ value: { type: 'number' } })],
  },
};

const NAMES =
  'id name email imageUrl createdAt deletedAt price count status tags slug zzz error password'.split(
    ' ',
  );

function invalidRows(schema: object, seed: number): unknown[] {
  const ajv = addFormats(new Ajv({ strict: false }));
  const validate = ajv.compile({ ...schema, components: { schemas: OTHERS } });
  const read = readSchema(schema, OTHERS);
  const rows = [false, true].flatMap((awkward) =>
    createValues({ seed }).rows(read, 8, { name: 'users', key: [], awkward }),
  );
  expect(rows).toHaveLength(16);
  return rows.flatMap((row) => (validate(row) ? [] : [{ row, errors: validate.errors }]));
}

describe('every value is valid by ajv', () => {
  it.each(LEAVES)('for %j, whatever the name of its field', (leaf) => {
    expect(invalidRows(object(Object.fromEntries(NAMES.map((it) => [it, leaf]))), 1)).toEqual([]);
  });

  it.each([1, 2, 3, 4, 5, 6])('for schemas nested at random, with seed %d', (seed) => {
    const series = new Series(seed);
    const nested = (depth: number): object => {
      if (!depth || series.chance(0.3)) return series.pick(LEAVES);
      const inner = object(
        Object.fromEntries([1, 2, 3].map(() => [series.pick(NAMES), nested(depth - 1)])),
      );
      return series.chance(0.7)
        ? inner
        : { type: 'array', items: inner, minItems: series.int(0, 2) };
    };
    expect(invalidRows(object({ a: nested(3), b: nested(3) }), seed)).toEqual([]);
  });

  it('for a required property far below the size cap', () => {
    const wide = object(
      Object.fromEntries(Array.from({ length: 600 }, (_, i) => [`f${i}`, text({})])),
    );
    const deep = Array.from({ length: 15 }).reduce<object>((inner) => object({ inner }), text({}));
    expect(
      invalidRows(
        {
          properties: { line: { properties: { wide, deep }, required: ['deep'] } },
          required: ['line'],
        },
        1,
      ),
    ).toEqual([]);
  });
});
