import Ajv from 'ajv';
import { METHODS } from 'node:http';
import { checkConfig } from '../../files/src/config/check-config';
import type { Place } from '../../files/src/config/rule';
import { starterConfig } from '../init/starter-config';
import schema from './schema.json';
import { valueAt } from './source-document';

const ajv = new Ajv({ strictTypes: false, keywords: ['allowComments', 'allowTrailingCommas'] });
const validate = ajv.compile(schema);

const conditions = {
  headers: { A: 'x' },
  query_params: { a: '1' },
  body_contains: 'a',
  body_json_path: { '$.a': 1 },
};
const response = { status: 200, headers: { A: 'x' }, content_type: 'text/plain', templates: true };

/** Has every key. */
const FULL = {
  $schema: 'schema.json',
  server: {},
  endpoints: [
    { path: '/c', data: [] },
    { path: '/d', dataFile: 'a', key: 'id' },
    {
      path: '/a',
      method: 'GET',
      name: 'a',
      description: 'a',
      enabled: true,
      priority: 1,
      delay_ms: 1,
      delay_range_ms: [0, 2147483647],
      request: conditions,
      response: { ...response, body: 'a' },
    },
    {
      path: '/b',
      responses: [
        { ...response, name: 'b', when: conditions, weight: 1, body_file: 'a' },
        { bodyFile: 'a' },
        {},
      ],
    },
  ],
};

const VALUES = [
  undefined,
  null,
  true,
  -1,
  0,
  1.5,
  199,
  404,
  600,
  2 ** 31,
  '',
  'post',
  'a\nb',
  [],
  ['a'],
  [1, 2],
  {},
  { 'a b': 'c' },
];

function placesIn(value: unknown, place: Place = []): Place[] {
  const entries = typeof value === 'object' && value ? Object.entries(value) : [];
  return entries.flatMap(([key, it]) => [[...place, key], ...placesIn(it, [...place, key])]);
}

function changed(place: Place, value: unknown): unknown {
  const copy = JSON.parse(JSON.stringify(FULL));
  Object.assign(valueAt(copy, place.slice(0, -1)) as object, { [String(place.at(-1))]: value });
  return JSON.parse(JSON.stringify(copy));
}

const verdicts = (config: unknown) => [validate(config), !checkConfig(config).length];

describe('the JSON Schema and the validator', () => {
  it('accept a config with every key, and the starter', () => {
    expect(verdicts(FULL)).toEqual([true, true]);
    expect(verdicts(JSON.parse(starterConfig('schema.json')))).toEqual([true, true]);
  });

  it('accept every method', () => {
    const endpoints = [...METHODS, 'ANY', 'any'].map((method) => ({
      method,
      path: '/',
      response: {},
    }));
    expect(verdicts({ endpoints })).toEqual([true, true]);
  });

  it('agree on every kind of value in every place', () => {
    const disputed = placesIn(FULL).flatMap((place) =>
      VALUES.filter((value) => new Set(verdicts(changed(place, value))).size > 1).map(
        (value) => `${place.join('.')} = ${JSON.stringify(value)}`,
      ),
    );
    expect(disputed).toEqual([]);
  });

  it('agree on where each key may stand, and beside which others', () => {
    const places = placesIn(FULL);
    const members = new Map(places.map((place) => [String(place.at(-1)), valueAt(FULL, place)]));
    const objects = [[], ...places].filter(
      (it) =>
        valueAt(FULL, it)?.toString() === '[object Object]' && !Array.isArray(valueAt(FULL, it)),
    );
    const disputed = objects
      .filter((place) => place.at(-1) !== 'body_json_path')
      .flatMap((place) => [...members].map(([key, value]) => [[...place, key], value] as const))
      .filter(([place, value]) => new Set(verdicts(changed(place, value))).size > 1);
    expect(disputed).toEqual([]);
  });

  it.each([
    [{ path: '/a/{*rest}/b' }, '"{*rest}" only at the end'],
    [{ path: '/:name.:ext' }, 'one plain ":name"'],
    [{ path: '/a/{id}?' }, 'two routes'],
    [{ path: '/{n:int}' }, '"{name}", or "{*name}"'],
    [{ path: '/a/*' }, '"**" for the rest'],
    [{ path: '/{a}/:a' }, 'another name for ":a"'],
    [{ path: '/{a}/{*a}' }, 'another name for "{*a}"'],
    [{ path: 'http://:x/a' }, 'a valid host'],
    [{ delay_range_ms: [2, 1] }, 'the smaller first'],
    [{ request: { headers: { a: '(' } } }, 'a valid regular expression'],
    [{ request: { body_json_path: { '$[': 1 } } }, 'Use a JSONPath'],
    [
      { response: { headers: { a: '{{request.headers.A}}' } } },
      'Did you mean {{request.header.A}}?',
    ],
    [{ response: null, responses: [{ weight: 0 }] }, 'weight 0'],
    [{ response: null, data: [{ id: 1 }, { id: '1' }] }, 'Give each row its own'],
    [{ response: null, data: [], path: '/a/{id}' }, 'the path of the list'],
  ])('differ where a schema cannot tell: %j', (fields, remedy) => {
    const config = { endpoints: [{ path: '/a', response: {}, ...fields }] };
    expect(validate(config)).toBe(true);
    expect(checkConfig(config).map((it) => it.message)).toEqual([expect.stringContaining(remedy)]);
  });
});
