import { project } from '../../../config/testing/project';

interface Call {
  method?: string;
  status?: number;
  type?: string;
  kind?: string | null;
  size?: number;
  /** The request's body, and its type. */
  posted?: [text: string, mimeType?: string];
  sent?: Record<string, string>;
  received?: Record<string, string>;
}

export function entry(url: string, body?: string | Buffer, call: Call = {}) {
  const {
    method = call.posted ? 'POST' : 'GET',
    status = 200,
    type = 'application/json',
    kind = 'xhr',
    size,
  } = call;
  const pairs = (headers = {}) => Object.entries(headers).map(([name, value]) => ({ name, value }));
  const text = Buffer.isBuffer(body)
    ? { text: body.toString('base64'), encoding: 'base64' }
    : { text: body };
  return {
    _resourceType: kind,
    request: {
      method,
      url: url.replace(/^\//, 'http://localhost:4200/'),
      headers: pairs(call.sent),
      postData: call.posted && { text: call.posted[0], mimeType: call.posted[1] },
    },
    response: { status, headers: pairs(call.received), content: { mimeType: type, size, ...text } },
  };
}

export const har = (entries: unknown[]) =>
  JSON.stringify({ log: { version: '1.2', entries } }, null, 2);

export async function imported(entries: unknown[], ...flags: string[]) {
  const folder = project({ 'rec.har': har(entries) });
  const result = await folder.command('import', './rec.har', '--out', './out', ...flags);
  const files = folder.list('out');
  return { ...folder, ...result, files, names: files.filter((it) => !it.endsWith('.meta.json')) };
}
