import { scratch } from '../testing/scratch';
import { serveFolder } from '../testing/serve-folder';
import { isTransform } from './is-transform';

describe('a transform', () => {
  it('is a variant that changes the text of the mock beside it', async () => {
    const { router, body } = serveFolder({
      'v.GET.200.json': '{"a":"b"}',
      'v(up).GET.200.mjs': 'export default (text) => text.toUpperCase();',
    });
    expect(await body('/v')).toEqual({ a: 'b' });
    router.select('GET v', 'up');
    expect(await body('/v')).toEqual({ A: 'B' });
  });

  it('gets the body, and shares a database that a reset empties', async () => {
    const { router, body, send } = serveFolder({
      'v.GET.200.json': '[0]',
      'v(db).GET.200.mjs': `export default function (mock, _, config) {
        return JSON.stringify([...JSON.parse(mock), ...(config.database.rows ?? [])]);
      }`,
      'v.POST.201.json': '{}',
      'v(db).POST.201.mjs': `export default function (mock, body, { database }) {
        database.rows = [body];
        return mock;
      }`,
    });
    router.scenario('db');
    expect((await send('POST', '/v', { body: { n: 1 } })).status).toBe(201);
    expect(await body('/v')).toEqual([0, { n: 1 }]);
    router.reset();
    router.scenario('db');
    expect(await body('/v')).toEqual([0]);
  });

  it.each([
    ['export default (s) => JSON.stringify(JSON.parse(s))', true],
    ['export default async function (t) { return t.replace("a", "b") }', true],
    ['const f = (s) => `${s}!`; export default f;', true],
    ['function f(mockAsText) { return mockAsText }\nexport default f', true],
    ['export default (request) => request.body', false],
    ['export default (r, context) => r.query.a + 1', false],
    ['export default ({ body }) => body', false],
    ['export default () => 1', false],
    ['// (text) => text.trim()\nexport default [1]', false],
  ])('is told from a handler in %s', (source, expected) => {
    expect(isTransform(source)).toBe(expected);
  });
});

describe('a function that returns JSON text', () => {
  it.each([
    ['export default () => JSON.stringify([1]);', 1],
    ['export default async function () { return JSON.stringify([1], null, 2); }', 1],
    ['export default function () { const text = JSON.stringify([1]); return text; }', 1],
    ['export default () => ({ text: JSON.stringify([1]) });', 0],
    ['export default () => [1].map((n) => JSON.stringify(n));', 0],
  ])('in %s gets %d warnings', (code, count) => {
    const { problems, warnings } = scratch({ 'a.GET.200.js': code }).run();
    expect(problems).toEqual([]);
    expect(warnings).toEqual(Array(count).fill(expect.stringContaining('encoded twice')));
  });
});

it('a folder’s index.html answers for the folder, unless a mock does', async () => {
  const { text } = serveFolder({
    'docs/index.html': 'docs',
    'api/index.html': 'page',
    'api.GET.200.txt': 'mock',
  });
  const urls = ['/docs', '/docs/', '/docs/index.html', '/api'];
  expect(await Promise.all(urls.map(text))).toEqual(['docs', 'docs', 'docs', 'mock']);
});
