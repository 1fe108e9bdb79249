import { backendOf, list, object, op, serve } from './testing/serve-document';

const lamp = object({ id: 'integer', name: 'string' });
const paging = { pageNo: { type: 'integer', default: 0 }, pageSize: { type: 'integer' } };
const lamps = (listing: object) =>
  serve(
    backendOf({
      '/lamps': { get: listing, post: op(lamp, object({ name: 'string' })) },
      '/lamps/{id}': { get: op(lamp), delete: op() },
    }),
  );

describe('an answer whose fields the document does not tell', () => {
  it.each([{ type: 'object' }, { type: 'object', additionalProperties: {} }])(
    "is Spring's page of the rows, where the operation takes a page: %j",
    async (anyObject) => {
      const { body, write } = lamps(op(anyObject, undefined, paging));
      await write('DELETE', 'lamps/3');
      expect(await body('lamps?pageNo=1&pageSize=2')).toEqual({
        content: [await body('lamps/4'), await body('lamps/5')],
        totalElements: 24,
        totalPages: 12,
        number: 1,
        size: 2,
        first: false,
        last: false,
      });
    },
  );

  it('is no page where its values have a type', async () => {
    const counts = { type: 'object', additionalProperties: { type: 'integer' } };
    const values = Object.values(await lamps(op(counts, undefined, paging)).body('lamps'));
    expect(new Set(values.map((it) => typeof it))).toEqual(new Set(['number']));
  });

  it('holds rows where a list takes any object', async () => {
    const { body } = lamps(op(list({ type: 'object' })));
    expect((await body('lamps'))[0]).toEqual(await body('lamps/1'));
  });

  it('holds no rows where they would break the values of a map', async () => {
    const groups = { type: 'object', additionalProperties: list({ type: 'string' }) };
    const values = (await lamps(op(list(groups))).body('lamps')).flatMap(Object.values);
    expect(new Set(values.map(Array.isArray))).toEqual(new Set([true]));
  });
});
