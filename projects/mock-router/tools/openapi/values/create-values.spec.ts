import type { JsonObject } from '../read/schema';
import { readSchema, ref } from '../read/testing/read-tree';
import { createValues, type RowsRequest } from './create-values';

const TEXT = { type: 'string' };
const NUMBER = { type: 'integer' };
const FLAG = { type: 'boolean' };
const texts = (names: string) => Object.fromEntries(names.split(' ').map((it) => [it, TEXT]));

function rows(properties: object, request: Partial<RowsRequest> = {}, count = 25, seed = 1) {
  return createValues({ seed }).rows(readSchema({ properties }), count, {
    name: 'users',
    ...request,
  });
}

const column = (list: JsonObject[], name: string) => list.map((row) => row[name]);

describe('believable values', () => {
  it.each([
    ['avatarUrl', /^data:image\/svg\+xml;base64,/],
    ['photo_urls', /^data:image\//],
    ['contactEmail', /^[a-z]+\.[a-z]+@example\.com$/],
    ['website', /^https:\/\/[a-z]+\.example\.com$/],
    ['host', /\.example\.com$/],
    ['ipAddress', /^(?:192\.0\.2|198\.51\.100|203\.0\.113)\./],
    ['phoneNumber', /555 01\d\d$/],
    ['phonenumber', /555 01\d\d$/],
    ['imageurl', /^data:image\//],
    ['mandate', /^[A-Z][a-z]+ mandate$/],
    ['created_at', /^2025-\d\d-\d\dT\d\d:\d\d:00Z$/],
    ['birthDate', /^(?:19|200)\d+-\d\d-\d\d$/],
    ['currency', /^[A-Z]{3}$/],
    ['price', /^\d+\.99$/],
    ['color', /^#[\da-f]{6}$/],
    ['correoCliente', /@example\.com$/],
    ['dataDeNascimento', /^(?:19|200)\d+-\d\d-\d\d$/],
    ['preço', /^\d+\.99$/],
    ['idCliente', /^[\da-f-]{36}$/],
    ['directions', /^[A-Z].+\.$/],
    ['sortDirection', /^(?:asc|desc)$/],
    ['plz', /\d/],
    ['emailPrimary', /@example\.com$/],
    ['imageAlt', /^[A-Z][a-z]+ alt$/],
    ['hourlyRate', /^\d+\.99$/],
    ['gatewayUsed', /^[A-Z][a-z]+ gateway$/],
  ])('fills %s by its name', (name, pattern) => {
    for (const value of column(rows({ [name]: TEXT }), name)) expect(value).toMatch(pattern);
  });

  it('makes the fields of a row agree', () => {
    for (const row of rows(texts('firstName lastName fullName email createdAt updatedAt'))) {
      expect(row['fullName']).toBe(`${row['firstName']} ${row['lastName']}`);
      expect(row['email']).toContain(String(row['firstName']).toLowerCase().slice(0, 3));
      expect(String(row['createdAt']) < String(row['updatedAt'])).toBe(true);
    }
    const [post] = rows(texts('title slug'), { name: 'posts', given: { title: "It's Here" } });
    expect(post).toEqual({ title: "It's Here", slug: 'its-here' });
  });

  it('takes a nested object of attributes as part of its row', () => {
    const [, row] = rows({ email: TEXT, attributes: { properties: texts('email') } });
    expect(row['attributes']).toEqual({ email: row['email'] });
  });

  it('tells the name of a row from that of another thing', () => {
    for (const row of rows(texts('name legalName siloName abbreviation'), { name: 'clubs' })) {
      expect(row['name']).toMatch(/^\w+ Club$/);
      expect(row['legalName']).toBe(row['name']);
      expect(row['siloName']).toMatch(/^\w+ Silo$/);
      expect(row['abbreviation']).toBe(`${String(row['name'])[0]}C`);
    }
    const [dish] = rows(texts('name itemName'), { name: 'menuItems' });
    expect(dish['itemName']).toBe(dish['name']);
  });

  it.each([
    ['countries', 'region'],
    ['languages', 'language'],
  ] as const)('gives %s their own codes', (name, type) => {
    const names = new Intl.DisplayNames('en', { type });
    for (const row of rows(texts('name code'), { name }))
      expect(names.of(String(row['code']))).toBe(row['name']);
  });

  it("passes over the mail address that tools write as everyone's example", () => {
    const [row] = rows({ email: { ...TEXT, example: 'user@example.com' } });
    expect(row['email']).toMatch(/^[a-z]+\.[a-z]+@example\.com$/);
  });

  it('keeps a lower limit under its upper one', () => {
    for (const row of rows({ minStock: NUMBER, stockMaximum: NUMBER }))
      expect(row['minStock']).toBeLessThan(Number(row['stockMaximum']));
  });

  it('fills a value object by the field that holds it', () => {
    const [row] = rows({ email: { properties: texts('value') } });
    expect(row['email']).toEqual({ value: expect.stringMatching(/@example\.com$/) });
  });

  it('adds an order up', () => {
    const line = { properties: { quantity: NUMBER, unitPrice: NUMBER, total: NUMBER } };
    const [order] = rows({ lines: { items: line }, totalAmount: NUMBER }, { name: 'orders' });
    const lines = order['lines'] as Record<string, number>[];
    const totals = lines.map((it) => it['quantity'] * it['unitPrice']);
    expect(column(lines, 'total')).toEqual(totals);
    expect(order['totalAmount']).toBe(totals.reduce((a, b) => a + b));
  });

  it('deletes nothing', () => {
    const properties = {
      deleted: { ...FLAG, example: true },
      deletedAt: TEXT,
      removedBy: { type: ['string', 'null'] },
      state: { enum: ['deleted', 'open'] },
    };
    for (const row of rows(properties))
      expect(row).toEqual({ deleted: false, removedBy: null, state: 'open' });
  });

  it('gives the first row the valid examples, and later rows their form', () => {
    const [first, second] = rows({
      id: { ...NUMBER, example: 10 },
      order: { ...TEXT, example: 'ORD-2291' },
      name: { ...TEXT, example: 'string' },
      age: { ...NUMBER, maximum: 99, example: 120 },
      mail: { ...TEXT, example: 'ann@corp.co.uk' },
      logo: { ...TEXT, example: 'https://cdn.corp.co.uk/logo.png' },
      createdAt: TEXT,
      updatedAt: { ...TEXT, example: '2001-01-01T00:00:00Z' },
    });
    expect(first).toMatchObject({
      id: 10,
      order: 'ORD-2291',
      mail: 'ann@example.com',
      updatedAt: first['createdAt'],
    });
    expect(first['name']).toMatch(/^\S+ \S+/);
    expect(first['age']).toBeLessThan(100);
    expect(first['logo']).toMatch(/^data:image/);
    expect(second).toMatchObject({ id: 1, order: expect.stringMatching(/^ORD-(?!2291)\d{4}$/) });
  });

  it('gives each row the valid fields of its own example', () => {
    const schema = readSchema({
      properties: { id: NUMBER, title: TEXT, year: NUMBER },
      examples: [
        { id: 2, title: 'Emma' },
        { title: 'Dune', year: 'old' },
      ],
    });
    expect(createValues().rows(schema, 3, { name: 'books' })).toMatchObject([
      { id: 2, title: 'Emma' },
      { id: 1, title: 'Dune', year: expect.any(Number) },
      { id: 3 },
    ]);
  });

  it('keeps keys and names distinct over many rows', () => {
    const list = rows(
      { ...texts('id slug name email'), code: { ...TEXT, pattern: '^[A-Z]{3}$' } },
      { name: 'tags' },
      300,
    );
    for (const name of Object.keys(list[0])) expect(new Set(column(list, name)).size).toBe(300);
  });

  it.each([
    [{ enum: ['a', 'b'] }, 2],
    [{ ...NUMBER, minimum: 5, maximum: 8 }, 4],
  ])('makes no more rows than the key %j has values', (id, count) => {
    const ids = column(rows({ id }), 'id');
    expect([ids.length, new Set(ids).size]).toEqual([count, count]);
  });

  it("shows every variant, without its siblings' fields", () => {
    const kind = (field: string) => ({ allOf: [ref('It'), { properties: { [field]: FLAG } }] });
    const schema = readSchema(
      {
        properties: { type: TEXT },
        discriminator: { propertyName: 'type' },
        oneOf: [ref('Cat'), ref('Dog')],
      },
      { Cat: kind('purrs'), Dog: kind('barks') },
    );
    expect(createValues().rows(schema, 2, { name: 'pets' })).toEqual([
      { type: 'Cat', purrs: expect.any(Boolean) },
      { type: 'Dog', barks: expect.any(Boolean) },
    ]);
  });

  it('leaves out what does not travel that way', () => {
    const properties = {
      id: { ...NUMBER, readOnly: true },
      password: { ...TEXT, writeOnly: true },
    };
    expect(Object.keys(rows(properties)[0])).toEqual(['id']);
    expect(Object.keys(rows(properties, { direction: 'request' })[0])).toEqual(['password']);
  });

  it('makes a page tell the truth about its items', () => {
    const items = { type: 'array', items: { properties: { id: NUMBER } } };
    const meta = { properties: { totalPages: NUMBER, next: { type: ['string', 'null'] } } };
    const schema = readSchema({
      properties: { items, totalCount: NUMBER, hasNextPage: FLAG, meta },
    });
    const page = createValues().one(schema, { name: 'articles' }) as JsonObject;
    const totalCount = (page['items'] as unknown[]).length;
    expect(totalCount).toBeGreaterThan(1);
    expect(page).toMatchObject({
      totalCount,
      hasNextPage: false,
      meta: { totalPages: 1, next: null },
    });
  });

  it('makes an error agree with its status', () => {
    const status = { ...NUMBER, example: 400 };
    const schema = readSchema({
      properties: { status, title: { ...TEXT, example: 'Oops' }, success: FLAG },
    });
    const error = (status: number) => createValues().one(schema, { name: 'error', status });
    expect(error(404)).toEqual({ status: 404, title: 'Not Found', success: false });
    expect(error(400)).toEqual({ status: 400, title: 'Oops', success: false });
  });

  it("leaves Spring's page unsorted", () => {
    const sort = { type: 'array', items: { properties: texts('property direction') } };
    const pageable = { properties: { unsorted: FLAG, sorted: FLAG, paged: FLAG } };
    const page = createValues().one(readSchema({ properties: { sort, pageable } }), {
      name: 'page',
    });
    expect(page).toEqual({ sort: [], pageable: { unsorted: true, sorted: false, paged: true } });
  });

  it('names a rule in an error about a field', () => {
    const detail = { type: 'array', items: { properties: { type: TEXT, input: {} } } };
    const schema = readSchema({ properties: { detail } });
    expect(createValues().one(schema, { name: 'error', status: 422 })).toEqual({
      detail: [{ type: 'value_error', input: '' }],
    });
  });

  it('ends where required properties never do', () => {
    const names = Array.from({ length: 20 }, (_, i) => `S${i}`);
    const all = {
      properties: Object.fromEntries(names.map((it) => [it, ref(it)])),
      required: names,
    };
    const schema = readSchema(all, Object.fromEntries(names.map((it) => [it, all])));
    expect(JSON.stringify(createValues().one(schema, { name: 'it' })).length).toBeLessThan(200_000);
  });
});

describe('a seed', () => {
  const properties = {
    id: NUMBER,
    ...texts('name email city bio createdAt'),
    role: { enum: ['a', 'b', 'c'] },
    tags: { type: 'array', items: TEXT },
    address: { properties: texts('street zip') },
  };

  it('gives the same values in every run', () => {
    expect(rows(properties)[1]).toEqual({
      id: 2,
      name: 'Ryley Connelly',
      email: 'ryley.connelly@example.com',
      city: 'San Diego',
      bio: 'Happiest outdoors with a camera.',
      createdAt: '2025-01-19T09:30:00Z',
      role: 'c',
      tags: ['tutorial', 'news', 'design'],
      address: { street: '862 Justina Trafficway', zip: '92101' },
    });
  });

  it('gives other rows than another seed', () => {
    expect(column(rows(properties, {}, 5, 2), 'name')).not.toEqual(
      column(rows(properties, {}, 5), 'name'),
    );
  });

  it('keeps every value when fields or rows are added', () => {
    const address = { properties: { country: TEXT, ...properties.address.properties } };
    const grown = rows({ firstName: TEXT, score: NUMBER, ...properties, address }, {}, 40);
    expect(grown.slice(0, 25)).toMatchObject(rows(properties));
  });
});

describe('awkward data', () => {
  const properties = {
    id: TEXT,
    teamId: NUMBER,
    name: { ...TEXT, maxLength: 80 },
    note: { type: ['string', 'null'] },
    age: { ...NUMBER, maximum: 150 },
  };

  it('has the longest text, nulls, other scripts and extreme numbers', () => {
    const list = rows(properties, { awkward: true }, 8);
    expect(column(list, 'name')).toContainEqual(expect.stringMatching(/^.{80}$/));
    expect(column(list, 'name')).toContainEqual(expect.stringMatching(/[^\0-\u024f]/));
    expect(column(list, 'note')).toContain(null);
    expect(column(list, 'age')).toContain(150);
  });

  it('keeps the keys of the usual rows', () => {
    const keys = rows(properties).map(({ id, teamId }) => ({ id, teamId }));
    expect(rows(properties, { awkward: true })).toMatchObject(keys);
  });
});
