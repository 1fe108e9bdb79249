import { Side } from './finding';
import { withoutSecrets } from './without-secrets';

const redacted = (text: string, side: Side = 'response') =>
  withoutSecrets((redact) => redact.value(text, side));
const base64 = (text: string) => Buffer.from(text).toString('base64');

describe('a credential gets a stand-in, and no other character changes', () => {
  it.each([
    '{ "id": 12345678901234567890,\r\n "password" : "§" }',
    '{"tokens":["§"],"next":"a"}',
    '{"credentials":{"type":"basic","a":[{"b":"§"}]},"c":"d"}',
    '{"API Key":"§"}',
    '{"a":"{\\"password\\":\\"§\\",\\"b\\":1}"}',
    '{"url":"/a?token=§","b":"c"}',
    '{"url":"/a?token=§\\u0026b=c"}',
    '[{"name":"password","value":"§"},{"name":"a","value":"b"}]',
    '{"a":1,"secret":"§',
    '{"query":"mutation { login(password: \\"§\\") { token } }"}',
    'password=§',
    'a=1&user%5Bpassword%5D=§&b=2',
    '/a?next=%2Fcb%3Ftoken%3D§%26b%3D1&c=2',
    '/a;jsessionid=§?b=1',
    '/a#access_token=§&token_type=bearer',
    'postgres://ann:§@db/main',
    '<a><w:Password Type="x">§</w:Password><b>c</b></a>',
    '<token><![CDATA[§]]></token>',
    '<a><![CDATA[<password>§</password>]]></a>',
    '<a>&lt;password&gt;§&lt;/password&gt;</a>',
    "<user name='ann' password='§'/>",
    '<input value="§" name="_csrf"><input name="a" value="b">',
    '<meta name="csrf-token" content="§">',
    "<a href='/a?token=§'>b</a>",
    '--b\r\nContent-Disposition: form-data; name="password"\r\n\r\n§\r\n--b--',
    'db:\n  password: §\n  host: a',
    'tokens:\n  - §\nnext: a',
    'Authorization: Bearer §\r\nHost: a',
    'id,password,name\n1,§,Ann\n',
    'data: {"token":"§"}\n\n',
    'No route fits: it needs header x-api-key "§".',
  ])('in %j', (template) => {
    expect(redacted(template.replace('§', 'x'))).toBe(template.replace('§', 'REDACTED-1'));
  });

  it('in base64', () => {
    expect(redacted(`/a?state=${base64('{"password":"xy"}')}`)).toBe(
      `/a?state=${base64('{"password":"REDACTED-1"}')}`,
    );
  });

  it('as a number', () => {
    expect(redacted('{"pin":4711,"otp":"004711"}')).toBe('{"pin":1001,"otp":"100002"}');
  });
});

it.each([
  '{"author":"a","nextPageToken":"b","maxTokens":1500,"key":"c","code":"US","token":null,"passed":"yes"}',
  '{"hasPassword":true,"passwordChangedAt":"2024-01-02T03:04:05Z","token":"","secret":"****"}',
  '{"errors":{"password":["is too short (at least 8)"]},"forgotPassword":"Forgot your password?"}',
  '{"label":"Enter the password:","b":"c","url":"/a?token=","d":"e"}',
  '{"message":"Invalid token: expired. Send Bearer <token> in a header","b":"<i>c</i>"}',
  '{"a":"token: [oops","b":["c"]}',
  '{"key":"0b1f6e9a-52c1-4d7e-9a3b-7c2d1e4f5a6b","code":"ERR_INVALID_2FA_ATTEMPT"}',
  'mutation Login($password: String!) {\n  login(\n    password: $password\n  ) { token }\n}',
  '/a?code=US&shipping=fast&keyword=b',
])('leaves %j as it is', (text) => {
  expect(redacted(text)).toBe(text);
});

it('leaves a word that happens to be a password where it is none', () => {
  expect(redacted('{"password":"customer","customer":{"role":"customer"}}', 'request')).toBe(
    '{"password":"REDACTED-1","customer":{"role":"customer"}}',
  );
});

it.each(['swordfish', 'supersecret'])('knows the password %s where it is repeated', (word) => {
  expect(redacted(`{"password":"${word}","echo":"You sent ${word}."}`, 'request')).toBe(
    '{"password":"REDACTED-1","echo":"You sent REDACTED-1."}',
  );
});

it('reads a file of many megabytes in base64', () => {
  const text = JSON.stringify({ pdf: 'AAEC'.repeat(3e6) });
  expect(redacted(text) === text).toBe(true);
});

it('leaves the labels of a translation and the code of a script', () => {
  const bodies = withoutSecrets((redact) => [
    redact.answer('{"password":"Passwort"}', '/assets/i18n/de.json', 'application/json'),
    redact.answer('token=a.token;', '/main.js', 'text/javascript'),
  ]);
  expect(bodies).toEqual(['{"password":"Passwort"}', 'token=a.token;']);
});

describe('a stand-in', () => {
  const standIn = (secret: string, name = 'token') =>
    withoutSecrets((redact) => redact.field(name, secret, 'request'));

  it.each([
    [
      '0b1f6e9a-52c1-4d7e-9a3b-7c2d1e4f5a6b',
      /^facade00-[\da-f]{4}-4[\da-f]{3}-9[\da-f]{3}-[\da-f]{12}$/,
    ],
    ['9F86D081884C7D659A2FEAA0', /^FACADE00[\dA-F]{16}$/],
    ['n4bQgYhMfWWaL+qgxVrQ/aO=', /^REDACTED[a-zA-Z\d]{15}=$/],
    ['Bearer n4bQgYhMfWWaLqgxVrQ', /^Bearer REDACTED\w{11}$/],
  ])('for %s has its form, is the same each time, and is left alone later', (secret, form) => {
    expect(standIn(secret)).toMatch(form);
    expect([standIn(secret), standIn(standIn(secret))]).toEqual([standIn(secret), standIn(secret)]);
  });

  it('tells nothing of a password, however long', () => {
    const basic = `Basic ${base64('ann:Summer2024Summer2024')}`;
    expect(standIn('Summer2024Summer2024', 'password')).toBe('REDACTED-1');
    expect(standIn(basic, 'authorization')).toMatch(/^Basic REDACTED-\d$/);
  });

  it('is not given to a second secret', () => {
    expect(redacted('[{"token":"a"},{"token":"REDACTED-1"},{"token":"b"},{"token":"a"}]')).toBe(
      '[{"token":"REDACTED-2"},{"token":"REDACTED-1"},{"token":"REDACTED-3"},{"token":"REDACTED-2"}]',
    );
  });
});

it('takes a bare token for one where the URL says so', () => {
  const token = '"n4bQgYhMfWWaLqgxVrQ"';
  const answers = ['/login', '/name'].map((url) =>
    withoutSecrets((redact) => redact.answer(token, url, '')),
  );
  expect(answers).toEqual([expect.stringMatching(/^"REDACTED\w+"$/), token]);
});
