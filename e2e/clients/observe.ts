// Each function makes one call, and returns all that an app can see of it as plain data.

/** Headers that belong to the connection, not to the answer. */
const TRANSPORT = /^(connection|date|keep-alive|transfer-encoding)\b/;

async function describe(value: unknown): Promise<unknown> {
  if (value instanceof Blob) return [value.type, await describe(await value.arrayBuffer())];
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  if (value instanceof Document) return value.documentElement.outerHTML;
  return value instanceof Error ? `threw ${value.name}` : value;
}

function attempt(read: () => unknown): unknown {
  try {
    return read();
  } catch (error) {
    return `threw ${(error as Error).name}`;
  }
}

export async function seeFetch(call: () => Promise<Response>, onHead?: () => void) {
  const response = await call().catch((error: unknown) => error);
  if (!(response instanceof Response)) return describe(response);
  const see = async (seen: Response) => {
    const { status, statusText, ok, url, redirected, type, headers } = seen;
    return {
      ...{ status, statusText, ok, url, redirected, type },
      headers: [...headers].filter(([name]) => !TRANSPORT.test(name)),
      change: attempt(() => headers.set('a', 'b')),
      body: await describe(await seen.arrayBuffer().catch((error: unknown) => error)),
    };
  };
  if (!onHead) return Promise.all([response.clone(), response].map(see));
  onHead();
  return see(response);
}

export interface XhrCall {
  method?: string;
  body?: XMLHttpRequestBodyInit | null;
  prepare?(xhr: XMLHttpRequest): void;
  /** Runs after `send()` and after each event. */
  react?(xhr: XMLHttpRequest, event: string): void;
}

export async function seeXhr(url: string, call: XhrCall = {}, xhr = new XMLHttpRequest()) {
  const events: string[] = [];
  const listening = new AbortController();
  const ended = new Promise((resolve) => xhr.addEventListener('loadend', resolve));
  const types = ['loadstart', 'progress', 'abort', 'error', 'timeout', 'load', 'loadend'];
  // Against the standard, Chromium tells of a failed upload where there is no body.
  const targets = call.body ? { xhr, upload: xhr.upload } : { xhr };
  for (const [who, target] of Object.entries(targets)) {
    for (const type of ['readystatechange', ...types]) {
      const listener = (event: Event) => {
        const { loaded, total, lengthComputable } = event as ProgressEvent;
        const counts = call.body instanceof FormData ? [] : [loaded, total, lengthComputable];
        events.push([`${who}.${type}`, xhr.readyState, xhr.status, ...counts].join(' '));
        call.react?.(xhr, `${who}.${type} ${xhr.readyState}`);
      };
      target.addEventListener(type, listener, { signal: listening.signal });
    }
  }
  xhr.open(call.method ?? 'POST', url);
  call.prepare?.(xhr);
  xhr.send(call.body);
  const again = attempt(() => xhr.send());
  call.react?.(xhr, 'sent');
  await ended;
  await new Promise((resolve) => setTimeout(resolve));
  listening.abort();
  const { readyState, status, statusText, responseURL } = xhr;
  return {
    ...{ events, again, readyState, status, statusText, responseURL },
    headers: xhr
      .getAllResponseHeaders()
      .split('\r\n')
      .filter((line) => !TRANSPORT.test(line)),
    type: xhr.getResponseHeader('Content-TYPE'),
    response: await describe(xhr.response),
    text: attempt(() => xhr.responseText),
    xml: await describe(attempt(() => xhr.responseXML)),
  };
}

/** Listens until the source has closed, or closes it after that many events. */
export function seeEventSource(url: string, most = Infinity) {
  const source = new EventSource(url);
  const { readyState, withCredentials, CLOSED } = source;
  const seen: unknown[] = [source instanceof EventSource, source.url, readyState, withCredentials];
  return new Promise<unknown[]>((resolve) => {
    let count = 0;
    const listener = (event: Event) => {
      const { type, data, lastEventId, origin } = event as MessageEvent;
      seen.push([event.constructor.name, type, source.readyState, data, lastEventId, origin]);
      if (++count >= most) source.close();
      if (source.readyState === CLOSED) resolve(seen);
    };
    source.onopen = source.onmessage = source.onerror = listener;
    source.addEventListener('tick', listener);
  });
}
