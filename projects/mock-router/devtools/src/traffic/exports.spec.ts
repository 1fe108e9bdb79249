import { spawnSync } from 'node:child_process';
import { MockLogEntry } from 'ngx-mock-router';
import { logEntry, SITE } from '../testing/log-entry';
import { withoutCredentials } from './credentials';
import { formatRouteUrl, routeUrlOf } from './route-url';
import { toCurl } from './to-curl';
import { toHar } from './to-har';
import { toLogJson } from './to-log-json';
import { toRouteSnippet } from './to-route-snippet';

function formOf(fields: Record<string, string | File>): FormData {
  const form = new FormData();
  Object.entries(fields).forEach(([name, value]) => form.append(name, value));
  return form;
}

describe('curl', () => {
  /** What a shell hands to curl, with a function in its place. */
  const argumentsOf = (entry: MockLogEntry) =>
    String(spawnSync('sh', { input: `curl() { printf '%s\\0' "$@"; }\n${toCurl(entry)}` }).stdout)
      .split('\0')
      .slice(0, -1);

  it('gets every character through a shell as text', () => {
    const text = '@it\'s "$HOME" $(echo a) `echo b` \\ !\nünï';
    const entry = logEntry('/a?x[]=1&y', {
      method: 'PUT',
      requestBody: text,
      requestHeaders: { 'x-a': "'$b'", 'x-empty': '' },
    });
    expect(argumentsOf(entry)).toEqual([
      '--globoff',
      'http://localhost/a?x[]=1&y',
      '-X',
      'PUT',
      '-H',
      "x-a: '$b'",
      '-H',
      'x-empty;',
      '--data-raw',
      text,
    ]);
  });

  /** With a program in its place, so that the system's limit on an argument applies. */
  const run = (entry: MockLogEntry, script: string) =>
    spawnSync('sh', {
      input: `curl() { sh -c '${script}' curl "$@"; }\n${toCurl(entry)}`,
      encoding: 'utf8',
    }).stdout;
  const large = `%s \\n it's $HOME é\n`.repeat(7000);

  it('runs with a body that is too long for an argument', () => {
    const entry = logEntry('/a', { method: 'POST', requestBody: large });
    expect(run(entry, 'echo "$4 $5"; cat')).toBe(`--data-binary @-\n${large}`);
  });

  it('runs with fields that are too long for an argument', () => {
    const entry = logEntry('/a', {
      method: 'POST',
      requestBody: formOf({ a: large, b: `${large}!` }),
    });
    expect(run(entry, 'cat "${5#a=<}" "${7#b=<}"')).toBe(`${large}${large}!`);
  });

  it('is refused where the log has only the start of the body', () => {
    const entry = logEntry('/a', {
      requestBody: '{"a',
      truncated: { request: true, response: false },
    });
    expect(() => toCurl(entry)).toThrow('Repeat the request');
  });

  it.each<[Partial<MockLogEntry>, string[]]>([
    [{ method: 'HEAD' }, ['--head']],
    [{ requestBody: { a: 1 } }, ['-X', 'GET', '--data-raw', '{"a":1}']],
    [
      { method: 'POST', requestBody: new Blob(['a']) },
      ['-X', 'POST', '--data-binary', '@body.bin'],
    ],
    [
      { method: 'POST', requestBody: formOf({ a: '@text', b: new File([], 'x;"y".png') }) },
      ['-X', 'POST', '--form-string', 'a=@text', '-F', 'b=@"x;\\"y\\".png"'],
    ],
  ])('handles %j', (request, expected) => {
    expect(argumentsOf(logEntry('/a', request)).slice(1)).toEqual(expected);
  });
});

describe('credentials', () => {
  const json = { 'content-type': 'application/json' };

  it.each<[string, Partial<MockLogEntry>]>([
    ['https://user:hidden@example.com/a?access_token=hidden&key=hidden', {}],
    ['/a', { proxiedTo: 'http://localhost:1/a?apiKey=hidden' }],
    [
      '/a',
      {
        requestHeaders: {
          authorization: 'hidden',
          'x-api-key': 'hidden',
          'x-xsrf-token': 'hidden',
        },
      },
    ],
    ['/a', { responseHeaders: { 'set-cookie': 'hidden', location: '/b#id_token=hidden' } }],
    ['/a', { requestBody: { user: { newPassword: 'hidden' }, tokens: ['hidden'] } }],
    ['/a', { requestBody: formOf({ password: 'hidden' }) }],
    [
      '/a',
      {
        requestBody: 'user%5Bpassword%5D=hidden',
        requestHeaders: { 'content-type': 'application/x-www-form-urlencoded' },
      },
    ],
    [
      '/a',
      {
        responseBody: '{"a":1,"secret":"x\\"hidden',
        truncated: { request: false, response: true },
      },
    ],
    [
      '/a',
      {
        responseBody: new Blob(['{"token":"hidden"}']),
        responseType: 'blob',
        responseHeaders: json,
      },
    ],
    ['/a', { responseBody: '<a><Password>hidden</Password></a>' }],
    ['/a', { responseBody: { value: 'eyJhbGciOiJub25lIn0.eyJzdWIiOjF9.hidden' } }],
  ])('are left out of %s %j', async (url, rest) => {
    const exported = JSON.stringify(
      await toLogJson(await withoutCredentials([logEntry(url, rest)])),
    );
    expect(exported).not.toMatch(/hidden|base64/);
  });

  it('leave all else as it is', async () => {
    const responseBody = {
      author: 'a',
      nextPageToken: 'b',
      tokenCount: 3,
      key: 'c',
      hasPassword: true,
      token: null,
    };
    const entry = logEntry('/a?page=2&pageToken=x', {
      responseBody,
      requestHeaders: { accept: '*/*' },
    });
    expect(await withoutCredentials([entry])).toEqual([entry]);
  });
});

it('writes HAR 1.2, with binary bodies in base64 and without unanswered requests', async () => {
  const image = {
    responseBody: new Blob([new Uint8Array([1, 2, 255])]),
    responseHeaders: { 'content-type': 'image/png' },
  };
  const har = await toHar([
    logEntry('/a?q=1&q=2', { requestBody: { a: 1 }, requestSize: 7, responseBody: 'text' }),
    logEntry('/b', image),
    logEntry('/c', { state: 'pending', status: null }),
  ]);
  expect(har).toMatchObject({
    log: {
      version: '1.2',
      entries: [
        {
          startedDateTime: '1970-01-01T00:00:00.000Z',
          request: { queryString: [{ value: '1' }, { value: '2' }], postData: { text: '{"a":1}' } },
          response: { status: 200, content: { mimeType: 'application/json', text: '"text"' } },
        },
        { response: { content: { text: 'AQL/', encoding: 'base64' } } },
      ],
    },
  });
});

it.each([
  ['http://localhost/api/users/7?a', 'api', null, 'users/7'],
  ['http://localhost:3000/api/users', '/api/', null, 'users'],
  ['http://localhost/shop/api/users', 'api', '/shop/', 'users'],
  ['http://localhost/users', '', null, 'users'],
  ['http://localhost/apiary', 'api', null, 'http://localhost/apiary'],
  ['https://api.example.com/v1/users', 'https://api.example.com/v1', null, 'users'],
  ['https://api.example.com/api/users', 'api', null, 'https://api.example.com/api/users'],
])('names %s, under the prefix "%s" and the base %s, %s', (url, prefix, baseHref, expected) => {
  expect(formatRouteUrl(routeUrlOf(url, { ...SITE, prefix, baseHref }))).toBe(expected);
});

it('writes a route snippet that is code for the same answer, whatever the URL and body hold', () => {
  const responseBody = JSON.parse('{"a":"`${1}\'\\n","__proto__":{"b":1}}');
  const snippet = toRouteSnippet(logEntry("/api/it's/12", { responseBody }), SITE);
  const [route] = new Function(`return [${snippet}]`)();
  expect([route.method, route.url]).toEqual(['GET', "it's/:id"]);
  expect(JSON.stringify(route.handler())).toBe(JSON.stringify(responseBody));
});

it("exports a socket's handshake as the GET that it is, and offers a socket() for it", async () => {
  const entry = logEntry('ws://localhost/api/rooms/12', { method: 'WS', status: 101 });
  expect(await toHar([entry])).toMatchObject({
    log: { entries: [{ request: { method: 'GET' }, _resourceType: 'websocket' }] },
  });
  expect(toRouteSnippet(entry, SITE)).toMatch(/^socket\(.rooms\/:id., /);
  expect(() => toCurl(entry)).toThrow('A socket cannot be copied');
});

it('exports text that is not UTF-8 as its bytes', async () => {
  const entry = logEntry('/a.csv', {
    responseType: 'blob',
    responseHeaders: { 'content-type': 'text/csv' },
    responseBody: new Blob([new Uint8Array([0x61, 0xe9, 0x80])]),
  });
  expect(await toHar([entry])).toMatchObject({
    log: { entries: [{ response: { content: { text: 'YemA', encoding: 'base64' } } }] },
  });
});
