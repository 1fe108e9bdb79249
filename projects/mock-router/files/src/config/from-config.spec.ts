import { TestBed } from '@angular/core/testing';
import { listenTo, setUp } from '../../../src/testing/set-up';
import { fromConfig } from './from-config';

function serve(...endpoints: object[]) {
  return setUp({ routes: fromConfig({ server: { port: 3000 }, endpoints }), seed: 7 });
}

const answers = (body: unknown) => ({ response: { body } });

describe('an endpoint', () => {
  it('answers GET with 200 and JSON unless it says otherwise', async () => {
    const { get } = serve({ path: '/user', ...answers({ id: 1 }) });
    const { status, body, headers } = await get('/user');
    expect([status, body, headers.get('content-type')]).toEqual([
      200,
      { id: 1 },
      'application/json',
    ]);
  });

  it('sends its status, headers and content type', async () => {
    const response = {
      status: 418,
      headers: { 'Retry-After': 3, Link: ['<a>', '<b>'] },
      content_type: 'text/csv',
      body: 'a,b',
    };
    const { send } = serve({ method: 'post', path: '/tea', response });
    const { status, body, headers } = await send('POST', '/tea', { responseType: 'text' });
    expect([status, body]).toEqual([418, 'a,b']);
    expect(['retry-after', 'link', 'content-type'].map((it) => headers.get(it))).toEqual([
      '3',
      '<a>, <b>',
      'text/csv',
    ]);
  });

  it.each([
    ['{"a": 1}', { a: 1 }],
    ['[1, 2]', [1, 2]],
    ['"quoted"', 'quoted'],
    ['Hello "you"', 'Hello "you"'],
    ['[info] started', '[info] started'],
    [0, 0],
    [false, false],
    [null, null],
  ])('gives the body %j to the app as %j', async (body, expected) => {
    const answer = await serve({ path: '/it', ...answers(body) }).get('/it');
    expect([answer.status, answer.body]).toEqual([200, expected]);
  });

  it('can send broken JSON on purpose', async () => {
    const answer = await serve({ path: '/it', ...answers('{"a": ') }).get('/it');
    expect([answer.ok, answer.body.text]).toEqual([false, '{"a": ']);
  });

  it.each([
    ['/users/{id}', '/users/a%20b', 'a b'],
    ['/users/:id', '/users/7', '7'],
    ['/users/{id}.json', '/users/7.json', '7'],
    ['/users/{id}-full', '/users/7-full', '7'],
    ['/users/{id}(1).:raw', '/users/7(1).:raw', '7'],
    ['/v{version}/Orders({id})', '/v2/Orders(7)', '7'],
    ['/{kind}-{id}/*.csv', '/a-7/b.csv', '7'],
    ['/files/{*id}', '/files/a/b.txt', 'a/b.txt'],
    ['https://maps.example.com:8443/{id}', 'https://maps.example.com:8443/9', '9'],
  ])('reads the parameter of %s', async (path, url, id) => {
    const { get } = serve({ path, ...answers({ id: '{{path.id}}' }) });
    expect((await get(url)).body).toEqual({ id });
  });

  it('answers every method with ANY', async () => {
    const { send } = serve({ method: 'ANY', path: '/it', ...answers('{{request.method}}') });
    expect((await send('DELETE', '/it')).body).toBe('DELETE');
  });

  it('wins by priority, and gives way when it is off', async () => {
    listenTo('warn');
    const { get, router } = serve(
      { path: '/users/me', ...answers('literal') },
      { path: '/users/{id}', priority: 1, ...answers('high') },
      { path: '/users/{id}', priority: 2, name: 'top', enabled: false, ...answers('top') },
    );
    expect((await get('/users/me')).body).toBe('high');
    router.setEnabled('top', true);
    expect((await get('/users/me')).body).toBe('top');
  });

  it('is known by its path in either spelling', async () => {
    const { get, router } = serve({ path: '/users/{id}', description: 'One', ...answers(1) });
    router.select('GET /users/{id}', '500');
    expect((await get('/users/1')).status).toBe(500);
    router.select('GET /users/:id', 'default');
    expect((await get('/users/1')).status).toBe(200);
    expect(router.routes()[0].description).toBe('One');
  });

  it.each([
    [{ delay_ms: 300 }, 300, 300],
    [{ delay_ms: 0, delay_range_ms: [200, 400] }, 200, 400],
  ])('waits for %j', async (delay, min, max) => {
    jest.useFakeTimers();
    const arrived = jest.fn();
    serve({ path: '/it', ...delay, ...answers(1) })
      .http.get('/it')
      .subscribe(arrived);
    await jest.advanceTimersByTimeAsync(min - 1);
    expect(arrived).not.toHaveBeenCalled();
    await jest.advanceTimersByTimeAsync(max - min + 1);
    expect(arrived).toHaveBeenCalledWith(1);
  });

  afterEach(() => jest.useRealTimers());
});

describe.each([
  [
    'request',
    (when: object) => [
      { method: 'POST', path: '/it', request: when, ...answers('yes') },
      { method: 'POST', path: '/it', ...answers('no') },
    ],
  ],
  [
    'when',
    (when: object) => [
      { method: 'POST', path: '/it', responses: [{ body: 'no' }, { when, body: 'yes' }] },
    ],
  ],
])('conditions in "%s"', (_, endpointsFor) => {
  const role = { body_json_path: { '$.user.role': 'admin' } };

  it.each([
    [
      { headers: { authorization: '^Bearer .+' } },
      { headers: { Authorization: 'Bearer x' } },
      'yes',
    ],
    [
      { headers: { authorization: '^Bearer .+' } },
      { headers: { Authorization: 'bearer x' } },
      'no',
    ],
    [
      { headers: { authorization: '(?i)^Bearer' } },
      { headers: { Authorization: 'bearer x' } },
      'yes',
    ],
    [{ headers: { authorization: '.*' } }, {}, 'no'],
    [{ query_params: { page: 2 } }, { params: { page: ['1', '2'] } }, 'yes'],
    [{ query_params: { page: '2' } }, { params: { page: '22' } }, 'no'],
    [{ body_contains: '"a":1' }, { body: { a: 1 } }, 'yes'],
    [{ body_contains: 'b' }, { body: 'a' }, 'no'],
    [role, { body: { user: { role: 'admin' } } }, 'yes'],
    [role, { body: '{"user":{"role":"admin"}}' }, 'yes'],
    [role, { body: { user: { role: 'guest' } } }, 'no'],
    [role, { body: 'not JSON' }, 'no'],
    [role, {}, 'no'],
    [{ ...role, query_params: { a: '1' } }, { body: { user: { role: 'admin' } } }, 'no'],
    [{ body_json_path: { '$.n': '7' } }, { body: { n: 7 } }, 'yes'],
    [{ body_json_path: { '$.n': '7' } }, { body: new URLSearchParams('n=7') }, 'yes'],
    [{ body_json_path: { '$.n': null } }, { body: {} }, 'no'],
    [{ body_json_path: { '$.o': { a: 1, b: [2] } } }, { body: { o: { b: [2], a: 1 } } }, 'yes'],
    [
      { body_json_path: { '$[?@.n > 1].id': 'b' } },
      {
        body: [
          { id: 'a', n: 1 },
          { id: 'b', n: 2 },
        ],
      },
      'yes',
    ],
  ])('%j on %j: %s', async (when, options, expected) => {
    const warnings = listenTo('warn');
    const { send } = serve(...endpointsFor(when));
    expect((await send('POST', '/it', options)).body).toBe(expected);
    expect(warnings()).toEqual([]);
  });
});

describe('responses', () => {
  const draw = async (count: number) => {
    const responses = [{ weight: 3 }, { status: 503 }, { status: 404, weight: 0 }];
    const { get } = serve({ path: '/it', responses });
    const statuses: number[] = [];
    while (statuses.length < count) statuses.push((await get('/it')).status);
    TestBed.resetTestingModule();
    return statuses;
  };

  it('uses the first whose "when" matches', async () => {
    const when = { query_params: { a: '1' } };
    const { get } = serve({
      path: '/it',
      responses: [
        { when, body: 1 },
        { when, body: 2 },
      ],
    });
    expect((await get('/it?a=1')).body).toBe(1);
  });

  it('picks a fallback by weight, the same way under one seed', async () => {
    const statuses = await draw(400);
    expect(new Set(statuses)).toEqual(new Set([200, 503]));
    expect(statuses.filter((it) => it === 200).length / 400).toBeCloseTo(0.75, 1);
    expect(await draw(20)).toEqual(statuses.slice(0, 20));
  });

  it('says so with a 404 where none matches and there is no fallback', async () => {
    const { get } = serve({ path: '/it', responses: [{ when: { body_contains: 'x' } }] });
    const { status, body } = await get('/it');
    expect([status, body.message]).toEqual([
      404,
      expect.stringContaining(
        'No response of "GET /it" matches this request: responses[0] needs body containing "x".',
      ),
    ]);
  });

  it('can each be selected, by name or by status', async () => {
    const when = { body_contains: 'never' };
    const responses = [
      { body: 1 },
      { when, body: 2 },
      { when, name: 'locked', status: 423, body: 3 },
    ];
    const { get, router } = serve({ path: '/it', responses });
    for (const [variant, body] of Object.entries({ '200 #2': 2, locked: 3, 423: 3, 200: 1 })) {
      router.select('GET /it', variant);
      expect((await get('/it')).body).toBe(body);
    }
  });
});

describe('templates', () => {
  const awkward = 'a"b\\c\n{{uuid}}<&$&';
  const echo = `/it/${encodeURIComponent(awkward)}`;

  it('fills in the request and the time', async () => {
    jest.useFakeTimers({
      now: Date.UTC(2030, 0, 2),
      advanceTimers: true,
      doNotFake: ['setTimeout'],
    });
    const body = [
      '{{timestamp}}',
      '{{timestamp_unix}}',
      '{{ request.method }} {{request.path}}?{{request.query}}',
      '{{request.header.X-Who}}{{request.header.Absent}} {{request.query.b}}',
    ];
    const { get } = serve({ path: '/a/{id}', ...answers(body) });
    const answer = await get('/a/1?a=1', { params: { b: '2' }, headers: { 'x-who': 'me' } });
    jest.useRealTimers();
    expect(answer.body[0]).toMatch(/^2030-01-02T00:\d\d:\d\d\.\d{3}Z$/);
    expect(answer.body.slice(1)).toEqual([
      String(Math.floor(Date.parse(answer.body[0]) / 1000)),
      'GET /a/1?a=1&b=2',
      'me 2',
    ]);
  });

  it('makes a new version 4 UUID for each use, and repeats them under one seed', async () => {
    const run = async () => {
      TestBed.resetTestingModule();
      return (await serve({ path: '/it', ...answers(['{{uuid}}', '{{uuid}}']) }).get('/it')).body;
    };
    const ids = await run();
    expect(ids[0]).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
    expect(ids[1]).not.toBe(ids[0]);
    expect(await run()).toEqual(ids);
  });

  it.each([
    [{ '{{path.v}}': ['{{path.v}}'] }, { [awkward]: [awkward] }],
    ['{"in": "\\"{{path.v}}", "out": {{path.v}}}', { in: `"${awkward}`, out: awkward }],
    ['{{path.v}}', awkward],
    ['Hello {{path.v}}', `Hello ${awkward}`],
  ])('keeps an awkward value as text in %j', async (body, expected) => {
    expect((await serve({ path: '/it/{v}', ...answers(body) }).get(echo)).body).toEqual(expected);
  });

  it('makes a number of a template outside quotes, where it is one', async () => {
    const { get } = serve({ path: '/it/{v}', ...answers('{"id": {{path.v}}}') });
    expect((await get('/it/7')).body).toEqual({ id: 7 });
    expect((await get('/it/007')).body).toEqual({ id: '007' });
  });

  it('escapes a value for a header and for markup', async () => {
    const response = {
      headers: { 'X-V': '{{path.v}}' },
      content_type: 'text/html',
      body: '<p>{{path.v}}</p>',
    };
    const { body, headers } = await serve({ path: '/it/{v}', response }).get(echo, {
      responseType: 'text',
    });
    expect(headers.get('x-v')).toBe(awkward.replace('\n', '%0A'));
    expect(new DOMParser().parseFromString(body, 'text/html').body.textContent).toBe(awkward);
  });

  it('leaves them alone with "templates": false', async () => {
    const body = { greeting: 'Hello {{name}} {{uuid}}' };
    const { get } = serve({ path: '/en.json', response: { body, templates: false } });
    expect((await get('/en.json')).body).toEqual(body);
  });
});

describe('data', () => {
  it.each([{ response: { body: [] } }, { responses: [{ body: [] }, { status: 500 }] }])(
    'warns where %j hides it',
    (answer) => {
      const warnings = listenTo('warn');
      serve({ path: '/todos', data: [{ id: 1 }] }, { path: '/todos', ...answer });
      expect(warnings()).toEqual([
        expect.stringContaining('has a fixed answer and hides the collection'),
      ]);
    },
  );

  it('makes the path a collection', async () => {
    const { get, send } = serve({ path: '/todos', data: [{ id: 1 }] });
    expect((await send('POST', '/todos', { body: { title: 'b' } })).status).toBe(201);
    await send('DELETE', '/todos/1');
    expect((await get('/todos')).body).toEqual([{ id: 2, title: 'b' }]);
  });

  it('takes a key, a parent and the options of its endpoint', async () => {
    const data = [
      { sku: 'a', shopId: 1 },
      { sku: 'b', shopId: 2 },
    ];
    const { get, router } = serve({
      path: '/shops/{shopId}/items',
      key: 'sku',
      data,
      description: 'Stock',
    });
    expect((await get('/shops/2/items')).body).toEqual([data[1]]);
    expect((await get('/shops/1/items/a')).body).toEqual(data[0]);
    expect(router.routes().map((it) => it.description)).toEqual(Array(6).fill('Stock'));
  });
});

describe('fromConfig', () => {
  it('takes a module whose default is the config', async () => {
    const config = { endpoints: [{ path: '/it', ...answers(1) }] };
    const { get } = setUp({ routes: fromConfig({ ...config, default: config }) });
    expect((await get('/it')).body).toBe(1);
  });

  it('lists every problem in one error, with the nearest name', () => {
    const endpoints = [
      { path: '/a/{id}', delay: 5, ...answers({ a: ['{{timestmap}}', '{{path.ID}}'] }) },
      { pth: '/b', response: { status: '200' } },
    ];
    const off = 'To send it as it is, set "templates": false.';
    expect(() => fromConfig({ endpoints })).toThrow(
      new Error(
        [
          '[mock-router] fromConfig() cannot use this config:',
          'endpoints[0] has the key "delay". It is unknown. Did you mean "delay_ms"?',
          `endpoints[0].response.body.a[0] has the unknown template {{timestmap}}. Did you mean {{timestamp}}? ${off}`,
          `endpoints[0].response.body.a[1] has the unknown template {{path.ID}}. Did you mean {{path.id}}? ${off}`,
          'endpoints[1] has the key "pth". It is unknown. Did you mean "path"?',
          'endpoints[1].response.status is "200". Use a whole number from 200 to 599.',
        ].join('\n- '),
      ),
    );
  });

  it.each([
    { dataFile: 'a.json' },
    { response: { body_file: 'a' } },
    { responses: [{ bodyFile: 'a' }] },
  ])('points to the command for %j', (rest) => {
    expect(() => fromConfig({ endpoints: [{ path: '/a', ...rest }] })).toThrow(
      '"mock-router generate"',
    );
  });
});
