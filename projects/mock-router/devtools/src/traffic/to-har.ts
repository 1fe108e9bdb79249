import { type MockLogEntry, ɵSOCKET as SOCKET } from 'ngx-mock-router';
import { base64Of, decoded, type Message, requestOf, responseOf, textOf } from './message';

const TRUNCATED = 'The body was too large for the log, and is left out.';

/** The requests that were answered, as HAR 1.2. */
export async function toHar(entries: readonly MockLogEntry[]): Promise<object> {
  const done = entries.filter(({ state }) => state === 'done');
  const creator = { name: 'ngx-mock-router', version: '1' };
  return { log: { version: '1.2', creator, entries: await Promise.all(done.map(toHarEntry)) } };
}

async function toHarEntry(entry: MockLogEntry): Promise<object> {
  const time = entry.duration ?? 0;
  const isSocket = entry.method === SOCKET;
  const query = /\?(.*)/s.exec(entry.absoluteUrl)?.[1];
  // What HttpClient does not tell, HAR still requires.
  const unknown = { httpVersion: 'HTTP/1.1', cookies: [], headersSize: -1 };
  return {
    startedDateTime: new Date(entry.startedAt).toISOString(),
    time,
    request: {
      method: isSocket ? 'GET' : entry.method,
      url: entry.absoluteUrl,
      headers: pairs(Object.entries(entry.requestHeaders)),
      queryString: pairs(new URLSearchParams(query)),
      postData: entry.requestSize ? await postData(requestOf(entry)) : undefined,
      bodySize: entry.requestSize,
      ...unknown,
    },
    response: {
      status: entry.status,
      statusText: entry.statusText,
      headers: pairs(Object.entries(entry.responseHeaders)),
      content: { size: entry.responseSize, ...(await content(responseOf(entry))) },
      redirectURL: '',
      bodySize: entry.responseSize,
      ...unknown,
    },
    cache: {},
    timings: { send: 0, wait: time, receive: 0 },
    // Chromium's field, by which an importer tells a call from a page's own images and scripts.
    _resourceType: isSocket ? 'websocket' : 'xhr',
    _source: entry.source,
    _route: entry.route ?? undefined,
    _variant: entry.variant ?? undefined,
  };
}

function pairs(all: Iterable<[string, string]>): object[] {
  return Array.from(all, ([name, value]) => ({ name, value }));
}

async function postData(message: Message): Promise<object> {
  if (message.body instanceof FormData) {
    const params = Array.from(message.body, ([name, value]) =>
      typeof value === 'string'
        ? { name, value }
        : { name, fileName: value.name, contentType: value.type },
    );
    return { mimeType: 'multipart/form-data', params };
  }
  const { encoding, ...rest } = await content(message);
  return { text: '', ...rest, _encoding: encoding };
}

async function content(raw: Message): Promise<Record<string, string>> {
  const message = await decoded(raw);
  const { body, contentType: mimeType } = message;
  if (message.isTruncated) return { mimeType, comment: TRUNCATED };
  if (body instanceof Blob) return { mimeType, text: await base64Of(body), encoding: 'base64' };
  return { mimeType, text: textOf(message) ?? '' };
}
