import { MockLogEntry } from 'ngx-mock-router';
import { parseJson } from '../../../tools/config/parse-json';
import { importHar } from '../../../tools/import/har/import-har';
import { toCall } from '../recording/to-call';
import { toMockFiles } from '../recording/to-mock-files';
import { logEntry, SITE } from '../testing/log-entry';
import { withoutCredentials } from './credentials';
import { toCurl } from './to-curl';
import { toHar } from './to-har';
import { toLogJson } from './to-log-json';
import { toRouteSnippet } from './to-route-snippet';

const ROUNDS = Number(process.env['PLANTED_ROUNDS'] ?? 200);
const json = JSON.stringify;
const base64 = (text: string, as: BufferEncoding = 'base64') => Buffer.from(text).toString(as);
const xml = (text: string) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
const form = (fields: Record<string, string>) => String(new URLSearchParams(fields));

function randomOf(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => ((state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 0) / 2 ** 32;
  const pick = <Item>(items: ArrayLike<Item>) => items[Math.floor(next() * items.length)];
  const text = (
    length: number,
    alphabet = 'abcdefghjkmnpqrstuvwxyzABCDEFGHJKMNPQRSTUVWXYZ23456789',
  ) => Array.from({ length }, () => pick(alphabet)).join('');
  return { pick, text };
}
type Random = ReturnType<typeof randomOf>;

/** Each gives a secret, and the parts of it that no escape changes, and none may leave. */
const SECRETS: ((random: Random) => [secret: string, ...cores: string[]])[] = [
  ({ text }) => twice(`${text(23)}7`),
  ({ text }) => twice(`a${text(38, '0123456789abcdef')}7`),
  ({ text }) => twice(`${text(7)}7`),
  ({ text }) => {
    const [start, end] = [`${text(9)}7`, text(10)];
    return [`${start}+/${end}==`, start, end];
  },
  ({ text }) => {
    const [start, end] = [`${text(7)}7`, text(8)];
    return [start + text(3, ' "\'&<>\\%=é#;,') + end, start, end];
  },
  ({ text }) => {
    const signature = text(43);
    const parts = [{ alg: 'HS256' }, { sub: text(5) }].map((it) => base64(json(it), 'base64url'));
    return [[...parts, signature].join('.'), signature];
  },
];
const twice = (secret: string): [string, string] => [secret, secret];

const NAMES = [
  'password',
  'newPassword',
  'access_token',
  'refreshToken',
  'client_secret',
  'apiKey',
  'X-Auth-Token',
];

/** Each marks a secret as one. */
const STRUCTURES: ((name: string, secret: string) => string)[] = [
  (name, secret) => json({ a: 1, [name]: secret, b: 'c' }),
  (name, secret) => json({ user: [{ [name]: secret }] }, null, 2),
  (_, secret) => json({ tokens: [secret] }),
  (_, secret) => json({ credentials: { inner: { any: secret } } }),
  (name, secret) => json([{ name, value: secret }]),
  (name, secret) => json({ [name]: secret }).slice(0, -2),
  (name, secret) => form({ [name]: secret }),
  (name, secret) => form({ a: '1', [`user[${name}]`]: secret, b: '2' }),
  (name, secret) => `https://a.test/cb?a=1&${name}=${encodeURIComponent(secret)}#b`,
  (name, secret) => `<a><${name}>${xml(secret)}</${name}></a>`,
  (name, secret) => `<${name}><![CDATA[${secret}]]></${name}>`,
  (name, secret) => `<a ${name}="${xml(secret)}"/>`,
  (name, secret) => `<input name="${name}" value="${xml(secret)}">`,
  (name, secret) => `mutation { signIn(${name}: ${json(secret)}) { id } }`,
  (name, secret) =>
    `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${secret}\r\n--b--`,
];

const ENCODINGS: ((text: string) => string)[] = [
  (text) => json({ nested: text }),
  (text) => json([text]).replace(/[&<>=]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`),
  (text) => json({ php: text }).replaceAll('/', '\\/'),
  (text) => `/go?next=${encodeURIComponent(text)}&b=1`,
  (text) => form({ data: text }),
  (text) => `<note>${xml(text)}</note>`,
  (text) => `<note><![CDATA[${text}]]></note>`,
  (text) => `blob ${base64(text)}`,
  (text) => `blob ${base64(text, 'base64url')}`,
];

const PLAIN = { 'content-type': 'text/plain' };
const post = (requestBody: unknown, requestHeaders = {}) => ({
  method: 'POST',
  requestBody,
  requestHeaders,
  requestSize: 1,
});
const formData = (name: string, value: string) => {
  const data = new FormData();
  data.append(name, value);
  return data;
};
const PLACES: ((text: string) => MockLogEntry)[] = [
  (text) => logEntry(`/api/a?state=${encodeURIComponent(text)}`),
  (text) =>
    logEntry('/api/a', { proxiedTo: `http://localhost:1/a?state=${encodeURIComponent(text)}` }),
  (text) => logEntry('/api/a', post(text, PLAIN)),
  (text) => logEntry('/api/a', post({ text })),
  (text) => logEntry('/api/a', post(formData('note', text))),
  (text) => logEntry('/api/a', post(new Blob([text]))),
  (text) => logEntry('/api/a', { requestHeaders: { 'x-state': encodeURIComponent(text) } }),
  (text) =>
    logEntry('/api/a', { responseHeaders: { location: `/b?state=${encodeURIComponent(text)}` } }),
  (text) => logEntry('/api/a', { responseBody: { text } }),
  (text) =>
    logEntry('/api/a', { responseBody: text, responseType: 'text', responseHeaders: PLAIN }),
  (text) =>
    logEntry('/api/a', {
      responseBody: new Blob([text]),
      responseType: 'blob',
      responseHeaders: {},
    }),
  (text) => logEntry('/api/a', { explanation: `No route answers ${text}`, notes: [text] }),
];

/** A log in which one secret is marked as such in one place, and repeated bare in another. */
function plant(seed: number) {
  const random = randomOf(seed);
  const { pick } = random;
  const [secret, ...cores] = pick(SECRETS)(random);
  const texts: string[] = [];
  const hide = (text: string) => {
    for (let layers = pick([0, 1, 1, 2]); layers > 0; layers--) text = pick(ENCODINGS)(text);
    texts.push(text);
    return text;
  };
  const name = pick(NAMES);
  // An explanation and the proxy's URL are in no HAR file and no folder, so they can mark nothing there.
  const marked = pick(PLACES.filter((_, i) => ![1, 5, 11].includes(i)));
  const entries = [
    pick(PLACES)(hide(`you sent ${secret} just now`)),
    pick([0, 1, 2, 3, 4])
      ? marked(hide(pick(STRUCTURES)(name, secret)))
      : logEntry('/api/b', post(formData(name, secret))),
    pick(PLACES)(hide(pick(STRUCTURES)(name, secret))),
  ];
  return { cores, entries, texts };
}

/** Every way out, as text. */
async function waysOut(entries: MockLogEntry[], keepsCredentials: boolean) {
  const exported = keepsCredentials ? entries : await withoutCredentials(entries);
  const [alone] = keepsCredentials ? entries : await withoutCredentials([entries[0]], entries);
  const { files } = toMockFiles(await Promise.all(entries.map(toCall)), SITE, keepsCredentials);
  const har = parseJson('a.har', json(await toHar(entries)));
  const readable = (_: string, value: unknown) =>
    ArrayBuffer.isView(value) ? Buffer.from(value as Uint8Array).toString() : value;
  return {
    log: json(await toLogJson(exported)),
    har: json(await toHar(exported)),
    curl: [alone, ...exported].map(toCurl).join('\n'),
    snippet: exported.map((entry) => toRouteSnippet(entry, SITE)).join('\n'),
    download: json([...files], readable),
    import: json(importHar(har, { keepCredentials: keepsCredentials }), readable),
  };
}

/** Shares nothing with the redactor: it tries base64 from every offset, whatever stands around. */
function reveals(text: string, cores: string[], depth = 0): boolean {
  const plain = text
    .replace(/%(?:25)*([0-7][\da-f])/gi, (_, code) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\\+\//g, '/');
  if (cores.some((core) => plain.includes(core))) return true;
  const runs = depth < 3 ? (plain.match(/[\w+/-]{12,}/g) ?? []) : [];
  return [...new Set(runs)].some((run) =>
    [0, 1, 2, 3].some((at) =>
      reveals(Buffer.from(run.slice(at), 'base64').toString('latin1'), cores, depth + 1),
    ),
  );
}

it(
  `no secret that is planted in any place and encoding leaves by any way, in ${ROUNDS} logs`,
  async () => {
    const leaks: string[] = [];
    for (let seed = 0; seed < ROUNDS; seed++) {
      const { cores, entries, texts } = plant(seed);
      const ways = Object.entries(await waysOut(entries, false)).filter(([, it]) =>
        reveals(it, cores),
      );
      if (ways.length)
        leaks.push(`seed ${seed}, by ${ways.map(([way]) => way)}: ${texts.join(' ¦ ')}`);
    }
    expect(leaks).toEqual([]);
  },
  ROUNDS * 200,
);

it('the search for them finds each where credentials are kept', async () => {
  for (let seed = 0; seed < 50; seed++) {
    const { cores, entries } = plant(seed);
    const { log, har } = await waysOut(entries, true);
    expect([seed, reveals(log, cores), reveals(har, cores)]).toEqual([seed, true, true]);
  }
});
