import { HttpParams } from '@angular/common/http';
import { z } from 'zod';
import { collection, MockRequest, route } from '../public-api';
import { setUp } from '../testing/set-up';

const json = { 'Content-Type': 'application/vnd.api+json; charset=utf-8' };
const form = { 'Content-Type': 'application/x-www-form-urlencoded' };
const file = new File(['x'], 'x.txt');

function formData(...fields: [string, string | File][]) {
  const data = new FormData();
  fields.forEach(([name, value]) => data.append(name, value));
  return data;
}

describe('parsedBody', () => {
  it.each<[string, unknown, Record<string, string>, unknown]>([
    ['an object', { at: new Date(0) }, {}, { at: '1970-01-01T00:00:00.000Z' }],
    ['JSON that the app stringified', '{"a":1}', json, { a: 1 }],
    ['JSON as bytes', Uint8Array.from([91, 49, 93]).buffer, json, [1]],
    ['a number', 7, {}, 7],
    ['broken JSON', '{"a":', json, '{"a":'],
    ['plain text', '{"a":1}', {}, '{"a":1}'],
    [
      'HttpParams',
      new HttpParams({ fromObject: { a: ['1', '2'], b: 'x y' } }),
      {},
      { a: ['1', '2'], b: 'x y' },
    ],
    ['URLSearchParams', new URLSearchParams('a=1&a=2&b='), {}, { a: ['1', '2'], b: '' }],
    ['form text', 'a=x+y&b=%C3%A9', form, { a: 'x y', b: 'é' }],
    ['FormData', formData(['a', '1'], ['a', '2'], ['f', file]), {}, { a: ['1', '2'], f: file }],
    ['no body', null, json, null],
  ])('reads %s', async (_, body, headers, expected) => {
    let seen!: MockRequest;
    const { send } = setUp({
      routes: [{ url: 'x', method: 'POST', handler: (r) => void (seen = r) }],
    });
    await send('POST', '/x', { body, headers });
    expect(seen.parsedBody).toEqual(expected);
    if (typeof body === 'string') expect(seen.body).toBe(body);
  });

  it('keeps a field named __proto__ as a field', async () => {
    const handler = ({ parsedBody }: MockRequest) => Object.entries(parsedBody);
    const { send } = setUp({ routes: [{ url: 'x', method: 'POST', handler }] });
    const { body } = await send('POST', '/x', { body: '__proto__=a&__proto__=b', headers: form });
    expect(body).toEqual([['__proto__', ['a', 'b']]]);
  });

  it('is what a collection stores', async () => {
    const { send } = setUp({ routes: [collection('tags', [])] });
    const body = new HttpParams({ fromObject: { name: 'new' } });
    expect((await send('POST', '/tags', { body })).body).toEqual({ id: 1, name: 'new' });
  });
});

describe('a body schema', () => {
  const post = (schema: z.ZodType, body: unknown) => {
    const handler = (r: { body: unknown }) => (r.body instanceof FormData ? 'the form' : r.body);
    const routes = [route({ url: 'x', method: 'POST', schema: { body: schema }, handler })];
    return setUp({ routes }).send('POST', '/x', { body });
  };
  const fields = z.object({ n: z.coerce.number(), tags: z.array(z.string()) });

  it.each([
    ['FormData', formData(['n', '1'], ['tags', 'a'])],
    ['HttpParams', new HttpParams({ fromString: 'n=1&tags=a' })],
  ])('reads %s as an object, and one value as a list where it must', async (_, body) => {
    expect((await post(fields, body)).body).toEqual({ n: 1, tags: ['a'] });
  });

  it('names the field of a form that is not valid', async () => {
    const { status, body } = await post(fields.partial(), formData(['n', 'x']));
    expect([status, body.errors]).toMatchObject([400, [{ in: 'body', path: 'n' }]]);
  });

  it('gets the FormData itself where it asks for that', async () => {
    expect((await post(z.instanceof(FormData), formData(['n', '1']))).body).toBe('the form');
  });
});
