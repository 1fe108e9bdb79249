import type { Schema } from './schema';
import { readSchema, ref } from './testing/read-tree';

const keys = (schema?: Schema) => [...(schema?.properties.keys() ?? [])];
const having = (...names: string[]) => ({
  properties: Object.fromEntries(names.map((it) => [it, { type: 'string' }])),
});

describe('reading schemas', () => {
  it('merges allOf, with the narrower bound of each property', () => {
    const age = (bounds: object) => ({ properties: { age: { type: 'integer', ...bounds } } });
    const schema = readSchema(
      {
        allOf: [ref('Base'), { ...age({ minimum: 18, maximum: 200 }), required: ['age'] }],
        ...having('name'),
      },
      { Base: { ...age({ minimum: 0, maximum: 99 }), example: { age: 3 } } },
    );
    expect(schema).toMatchObject({ name: 'It', bases: ['Base'], type: 'object', examples: [] });
    expect([keys(schema), [...schema.required]]).toEqual([['age', 'name'], ['age']]);
    expect(schema.properties.get('age')).toMatchObject({ minimum: 18, maximum: 99 });
  });

  it.each([
    { allOf: [ref('Pet')], nullable: true },
    { anyOf: [ref('Pet'), { type: 'null' }] },
    { oneOf: [{ enum: [null] }, ref('Pet')] },
    { ...ref('Pet'), nullable: true, description: 'Mine' },
  ])('sees a nullable Pet in %j', (pet) => {
    const schema = readSchema({ properties: { pet, plain: ref('Pet') } }, { Pet: having('name') });
    const [decorated, plain] = schema.properties.values();
    expect(decorated).toMatchObject({ name: 'Pet', nullable: true, type: 'object' });
    expect(decorated.origin).toBe(plain);
    expect(plain.nullable).toBe(false);
  });

  it.each([
    ['\\A[-\\w]+\\z', '^[-\\w]+$'],
    ['(?P<year>\\d{4})\\\\z', '(?<year>\\d{4})\\\\z'],
    ['/^a+$/', '^a+$'],
  ])('reads the pattern %s as %s', (pattern, meant) => {
    expect(readSchema({ pattern }).pattern).toBe(meant);
  });

  it('joins a choice of enums', () => {
    const schema = readSchema({ oneOf: [{ enum: ['a', 'b'] }, { const: '' }, { enum: [null] }] });
    expect(schema).toMatchObject({ enum: ['a', 'b', ''], nullable: true, type: 'string' });
    expect(schema.variants).toBeUndefined();
  });

  it.each([
    ['oneOf', { oneOf: [ref('Cat'), ref('Dog')] }],
    ['allOf alone', {}],
  ])('gives each subtype its own fields and tag, through %s', (_, choice) => {
    const pet = readSchema(
      { ...having('kind'), discriminator: { propertyName: 'kind' }, ...choice },
      { Cat: { allOf: [ref('It'), having('purr')] }, Dog: { allOf: [ref('It'), having('bark')] } },
    );
    expect(
      pet.variants?.map((it) => [it.name, keys(it), it.properties.get('kind')?.enum, it.variants]),
    ).toEqual([
      ['Cat', ['kind', 'purr'], ['Cat'], undefined],
      ['Dog', ['kind', 'bark'], ['Dog'], undefined],
    ]);
  });

  it('gives a choice the properties that all its variants have', () => {
    expect(keys(readSchema({ oneOf: [having('id', 'a'), having('id', 'b')] }))).toEqual(['id']);
  });

  it('reads a chain of 5,000 references', () => {
    const link = (i: number) => [`S${i}`, { properties: { next: ref(`S${(i + 1) % 5000}`) } }];
    const first = readSchema(
      ref('S0'),
      Object.fromEntries(Array.from({ length: 5000 }, (_, i) => link(i))),
    );
    expect(first.properties.get('next')?.name).toBe('S1');
  });

  it('finds a schema by its $id, its $anchor, or a name with a slash', () => {
    const { properties } = readSchema(
      {
        properties: {
          a: { $ref: 'https://example.com/a' },
          b: { $ref: '#bee' },
          c: ref('Page«a/b»'),
        },
      },
      { A: { $id: 'https://example.com/a' }, B: { $anchor: 'bee' }, 'Page«a/b»': {} },
    );
    expect([...properties.values()].map((it) => it.name)).toEqual(['A', 'B', 'Page«a/b»']);
  });
});
