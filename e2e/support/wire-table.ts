// The replies that a mock and a loopback server both give, so that each door can be compared.
import type { IncomingMessage, ServerResponse } from 'node:http';

export interface Reply {
  status: number;
  headers: Record<string, string | string[]>;
  /** What the server sends. */
  raw: string | number[];
  /** What the mock returns, where that is not the raw body with its headers. */
  value?: unknown;
  asBlob?: boolean;
}

const typed = (type: string) => ({ 'Content-Type': type });
const json = typed('application/json');
const bytes = [0x89, 0x50, 0x00, 0xff, 0xfe, 0x0a];

const BODIES: Record<string, Omit<Reply, 'status'>> = {
  object: {
    headers: json,
    raw: '{"name":"Zoë 😀","n":[1,null]}',
    value: { name: 'Zoë 😀', n: [1, null] },
  },
  zero: { headers: json, raw: '0', value: 0 },
  rawJson: { headers: json, raw: ' { "big": 12345678901234567890 }\n' },
  guardedJson: { headers: json, raw: `)]}',\n{"a":1}` },
  markedJson: { headers: json, raw: '\ufeff{"a":1}' },
  malformed: { headers: json, raw: '{"a":' },
  text: { headers: typed('text/plain; charset=utf-8'), raw: 'héllo' },
  html: { headers: typed('Text/HTML'), raw: '<p>down</p>' },
  latin1: { headers: typed('text/plain; charset=iso-8859-1'), raw: [0x68, 0xe9] },
  utf16: { headers: typed('text/plain'), raw: [0xff, 0xfe, 0x31, 0x00] },
  empty: { headers: {}, raw: '', value: null },
  emptyJson: { headers: json, raw: '' },
  binary: { headers: typed('image/png'), raw: bytes },
  blob: { headers: typed('image/png'), raw: bytes, asBlob: true },
  untyped: { headers: typed(''), raw: 'plain' },
  headers: {
    headers: { ...json, 'X-Many': ['a', 'b'], ETag: '"1"', 'Set-Cookie': 'seen=1', Allow: 'GET' },
    raw: '[]',
  },
};
const STATUSES = [200, 201, 204, 205, 304, 404, 422, 500];

export const REPLIES: Record<string, Reply> = Object.fromEntries(
  Object.entries(BODIES).flatMap(([name, body]) =>
    STATUSES.map((status) => [`${name}-${status}`, { ...body, status }]),
  ),
);
for (const status of [
  202, 203, 206, 207, 226, 400, 401, 403, 405, 409, 410, 413, 414, 416, 418, 429, 501, 502, 503,
  504, 505,
]) {
  REPLIES[`status-${status}`] = { ...BODIES['object'], status };
}

export function sendReply(name: string, request: IncomingMessage, response: ServerResponse): void {
  const { status, headers, raw } = REPLIES[name];
  const isBodiless = [204, 205, 304].includes(status);
  const body = Buffer.from(isBodiless ? '' : (raw as string));
  const length = status === 204 || status === 304 ? {} : { 'Content-Length': body.length };
  const sent = Object.fromEntries(Object.entries(headers).filter(([, value]) => value));
  request.resume().on('end', () => response.writeHead(status, { ...sent, ...length }).end(body));
}
