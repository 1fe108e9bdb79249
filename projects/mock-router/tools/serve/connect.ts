import type { MockLogEntry } from 'ngx-mock-router';
import { CONTROL_PATH } from './contract/control-path';
import type { MockServerClient } from './contract/mock-server-client';

/**
 * A client for a running `mock-router serve`.
 *
 * @example
 * await connect('http://127.0.0.1:3000').select('GET orders', 'empty');
 */
export function connect(url: string): MockServerClient {
  const base = new URL(`${CONTROL_PATH}/`, url).href;

  async function send(name: string, fields: object, signal?: AbortSignal): Promise<Response> {
    const body = JSON.stringify(fields);
    const response = await fetch(base + name, { method: 'POST', body, signal }).catch((cause) => {
      throw new Error(`[mock-router] No server answers at ${url}. Start it first.`, { cause });
    });
    if (response.ok) return response;
    const { message } = await response.json().catch(() => ({}));
    throw new Error(message ?? `[mock-router] ${url} answered ${response.status} to "${name}".`);
  }

  async function call<Result>(name: string, fields: object = {}): Promise<Result> {
    const response = await send(name, fields);
    return response.status === 204 ? (undefined as Result) : response.json();
  }

  return {
    routes: () => call('routes'),
    requests: () => call('requests'),
    settings: () => call('settings'),
    scenarios: () => call('scenarios'),
    cookieLabels: () => call('cookie-labels'),
    collections: () => call('collections'),
    snapshot: (options) => call('snapshot', options),
    select: (route, variant) => call('select', { route, variant }),
    scenario: (name) => call('scenario', { name }),
    setEnabled: (route, on) => call('set-enabled', { route, on }),
    setDelay: (delay, route) => call('set-delay', { delay, route }),
    setRealityRatio: (ratio) => call('set-reality-ratio', { ratio }),
    setProxy: (proxy) => call('set-proxy', { proxy }),
    setSeed: (seed) => call('set-seed', { seed }),
    selectCookie: (label) => call('select-cookie', { label }),
    add: async (endpoints) => {
      const { id } = await call<{ id: string }>('add', { endpoints });
      return () => call('remove', { id });
    },
    collection: (collection) => ({
      rows: () => call('rows', { collection }),
      findById: (id) => call('row', { collection, id }),
      insert: (row) => call('insert-row', { collection, row }),
      update: (id, patch) => call('update-row', { collection, id, patch }),
      remove: (id) => call('remove-row', { collection, id }),
      replaceAll: (rows) => call('replace-rows', { collection, rows }),
      clear: () => call('replace-rows', { collection, rows: [] }),
      reset: () => call('reset-rows', { collection }),
    }),
    broadcast: (route, data, pathParams) => call('broadcast', { route, data, pathParams }),
    onRequestEnd: async (listener) => {
      const aborter = new AbortController();
      void readEntries(await send('request-ends', {}, aborter.signal), listener);
      return () => aborter.abort();
    },
    clearRequests: () => call('clear-requests'),
    restore: (snapshot) => call('restore', { snapshot }),
    reset: () => call('reset'),
    reload: () => call('reload'),
    writeMock: (file, content) => call('write-mock', { file, content }),
    deleteMock: (file) => call('delete-mock', { file }),
    saveProxied: (on) => call('save-proxied', { on }),
  };
}

/** One on each line, until either side hangs up. */
async function readEntries(
  { body }: Response,
  listener: (entry: MockLogEntry) => void,
): Promise<void> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (;;) {
    const chunk = await reader?.read().catch(() => undefined);
    if (!chunk || chunk.done) return;
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop() as string;
    lines.forEach((line) => listener(JSON.parse(line)));
  }
}
