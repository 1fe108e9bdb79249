import { utf16 } from '../generate/testing/scratch';
import { project } from '../config/testing/project';

describe('generate db.json', () => {
  it('serves the file as json-server does, and keeps its text as text', async () => {
    const title = '`${a}` */ </script> \u2028 Zoë';
    const db = { posts: [{ id: 1, title }], comments: [{ id: 1, postId: 1 }], "it's": { a: 1 } };
    const { get } = await project({ 'data.json': utf16(JSON.stringify(db)) }).serve('./data.json');
    expect((await get('/comments/1?_expand=post')).body.post.title).toBe(title);
    expect((await get('/db')).body).toEqual(db);
  });

  it.each([
    [
      'db.json',
      '{ "endpoints": [{ "id": 1 }],\n "a": [{ "id": 1 },\n { "id": 1 }] }',
      1,
      'db.json:3:10: a[1].id is 1, as in row 0.',
    ],
    ['db.json', '{ "a": [],\n "a": [] }', 1, 'db.json:2:2: The key "a" is here twice.'],
    ['db.json', '{ "a": [{ "id": 12345678901234567891 }] }', 0, 'Warning: a[0].id has more digits'],
    ['mocks.json', '{ "endpoint": [] }', 1, '"endpoints"'],
    ['mocks.json', '{ "routes": [{ "path": "/a" }] }', 1, 'endpoints'],
  ])('reads %s with %s', async (name, text, code, message) => {
    const result = await project({ [name]: text }).generate(`./${name}`);
    expect(result).toEqual({ code, output: expect.stringContaining(message) });
  });
});
