import type { IncomingMessage, RequestListener } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';

export type Call = [
  method: string,
  url: string,
  options?: {
    body?: unknown;
    /** Sent as `FormData`. */
    fields?: Record<string, string>;
    headers?: Record<string, string>;
    as?: 'json' | 'text' | 'arraybuffer';
  },
];
type Answer = [status: number, body?: unknown, headers?: Record<string, string>];

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const get = (...paths: string[]) => paths.map((path): Call => ['GET', `/api/${path}`]);
const post = (path: string, ...bodies: unknown[]) =>
  bodies.map((body): Call => ['POST', `/api/${path}`, { body }]);

/** `NOW` in a URL becomes the time. */
export const HARD_CALLS: Call[] = [
  ...get('users/1', 'users/2', 'users/99', 'users/me', 'users/1/posts/2', 'users/2/posts/1'),
  ...get('users?page=1', 'users?page=2', 'users', 'users?tag=a&tag=b', 'users?q=a%26b+c%2B'),
  ...get('Case', 'case', 'slash/', 'slash', 'a%2Fb', 'a/b', 'caf%C3%A9', 'con', 'a.json', 'a:b*c'),
  ...get('odata/People(1)', 'odata/People(2)', 'x/[id]', 'x/y', 'm;a=1', 'm;a=2', 'dot.', 'a%20b'),
  ...get('job', 'job', 'job', 'fresh?_=NOW', 'fresh?t=NOW', 'flaky', 'flaky', 'cached', 'cached'),
  ...get('todos'),
  ...post('todos', { title: 'a' }, { title: 'a' }),
  ...get('todos'),
  ['DELETE', '/api/todos/1'],
  ...get('todos'),
  ...post('graphql', { operationName: 'Me' }, { operationName: 'Cart', variables: { id: 1 } }),
  ...post('graphql', { operationName: 'Cart', variables: { id: 2 } }, { query: '{ me { id } }' }),
  ...post('search', [], {}, null, { a: [] }, { a: null }, { a: 1 }, { a: '1' }, 'one', 'two'),
  ['POST', '/api/search', { body: 'a=1&b=x+y', headers: FORM }],
  ['POST', '/api/search', { fields: { a: '2' } }],
  ['POST', '/api/search', { fields: { a: '3' } }],
  ['PUT', '/api/users/1', { body: { name: 'Zoë' } }],
  ['PATCH', '/api/users/1', { body: [{ op: 'remove', path: '/a' }] }],
  ['HEAD', '/api/users'],
  ['GET', '/api/hello', { headers: { 'accept-language': 'de' } }],
  ['GET', '/api/hello', { headers: { 'accept-language': 'fr' } }],
  ...get('old', 'problem', 'gzip', 'null', 'empty', 'broken', 'page'),
  ...post('see-other', { a: 1 }),
  ...['csv', 'xml', 'events', 'latin'].map((it): Call => ['GET', `/api/${it}`, { as: 'text' }]),
  ...['bytes', 'marked', 'legacy'].map((it): Call => ['GET', `/api/${it}`, { as: 'arraybuffer' }]),
];

const typed = (type: string, body: string | Buffer, headers = {}, status = 200): Answer => [
  status,
  Buffer.from(body),
  { 'content-type': type, ...headers },
];
const FIXED: Record<string, Answer> = {
  'users/99': [404, { message: 'No such user' }],
  'todos/1': [204],
  old: [302, undefined, { location: '/api/older' }],
  older: [308, undefined, { location: '/api/new?a=1' }],
  'see-other': [303, undefined, { location: '/api/result' }],
  problem: typed('application/problem+json', '{"title":"No"}', {}, 422),
  gzip: typed('application/json', gzipSync('["é"]'), { 'content-encoding': 'gzip' }),
  null: [200, null],
  empty: typed('application/json', ''),
  broken: typed('application/json', '{a: 1}'),
  page: typed('text/html', '<h1>Bad gateway</h1>', {}, 502),
  csv: typed('text/csv', 'a;b\r\n1;é€Ā\r\n', {
    'content-disposition': 'attachment; filename=a.csv',
  }),
  marked: typed('text/csv', '\ufeffa;é'),
  legacy: typed('text/csv', Buffer.from([0x61, 0xe9, 0x80])),
  xml: typed('application/atom+xml; charset=utf-8', '<a>é</a>'),
  events: typed('application/x-ndjson', '{"a":1}\n{"a":2}\n'),
  latin: typed('text/plain; charset=iso-8859-1', 'plain'),
  bytes: typed('application/octet-stream', Buffer.from([0, 255, 128, 13, 10])),
};

/** Unless a path has a fixed answer, no two requests get the same one. */
export function hardBackend(): RequestListener {
  let count = 0;
  let failures = 1;
  async function answer(request: IncomingMessage): Promise<Answer> {
    const { url = '', method, headers } = request;
    const path = url.replace(/^\/api\/|\?.*/g, '');
    await text(request);
    if (path === 'flaky' && failures-- > 0) return [503, { message: 'Busy' }];
    if (path === 'cached') {
      return headers['if-none-match'] ? [304] : [200, ['kept'], { etag: '"a"' }];
    }
    if (FIXED[path]) return FIXED[path];
    const body = { path, count: ++count };
    if (method === 'POST' && path === 'todos') return [201, body, { location: `/todos/${count}` }];
    return [200, body, { 'x-total-count': String(count), link: '</api/users?page=2>; rel="next"' }];
  }
  return async (request, response) => {
    const [status, body, headers] = await answer(request);
    const type = body !== undefined && { 'content-type': 'application/json; charset=utf-8' };
    response.statusCode = status;
    response.setHeaders(new Map(Object.entries({ ...type, ...headers })));
    response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
  };
}
