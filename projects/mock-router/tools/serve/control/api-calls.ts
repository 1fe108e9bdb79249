import {
  type MockCollectionHandle,
  type MockRouter,
  type MockSettings,
  type MockSnapshot,
  ɵcheck as check,
  ɵunknownName as unknownName,
} from 'ngx-mock-router';
import { MockSockets } from 'ngx-mock-router/clients';
import { fromConfig } from 'ngx-mock-router/files';
import { randomUUID } from 'node:crypto';
import type { MockFolder } from '../folder/mock-folder';
import type { ProxySaver } from '../folder/proxy-saver';
import type { LiveMocks } from '../mocks/live-mocks';
import { plainEntry } from './plain-entry';

type Row = Record<string, unknown>;

/** What a caller may send. `MockRouter` checks the values. */
export interface Fields {
  route: string;
  variant: string | null;
  name: string | null;
  label: string | null;
  on: boolean;
  delay: number | null;
  ratio: number;
  seed: number | null;
  proxy: MockSettings['proxy'];
  snapshot: MockSnapshot;
  endpoints: unknown[];
  id: string;
  collection: string;
  row: Row;
  patch: Row;
  rows: Row[];
  data: unknown;
  pathParams: Record<string, string>;
  file: string;
  content: string;
}

type Calls = Record<string, (fields: Fields) => unknown>;

/** They change nothing, and so also answer a GET. */
export function readingCalls(mocks: LiveMocks): Calls {
  return {
    routes: () => mocks.router.routes().map((route) => ({ ...route, definition: undefined })),
    requests: () => Promise.all(mocks.router.requests().map(plainEntry)),
    settings: () => {
      const { proxy, ...rest } = mocks.router.settings();
      return { ...rest, proxy: proxy && { ...proxy, headers: undefined } };
    },
    scenarios: () => mocks.router.scenarios(),
    'cookie-labels': () => mocks.router.cookieLabels,
    collections: () =>
      mocks.router.collections().map(({ name, url, key, count }) => ({ name, url, key, count })),
    snapshot: ({ data }) => mocks.router.snapshot({ data: String(data) !== 'false' }),
    rows: (fields) => rowsOf(mocks.router, fields).data,
    row: (fields) => rowsOf(mocks.router, fields).findById(fields.id) ?? null,
  };
}

export function changingCalls(mocks: LiveMocks, folder: MockFolder, saver: ProxySaver): Calls {
  return {
    select: ({ route, variant }) => mocks.router.select(route, variant),
    scenario: ({ name }) => mocks.router.scenario(given('name', name)),
    'set-enabled': ({ route, on }) => mocks.router.setEnabled(route, on),
    'set-delay': ({ delay, route }) => mocks.router.setDelay(given('delay', delay), route),
    'set-reality-ratio': ({ ratio }) => mocks.router.setRealityRatio(ratio),
    'set-proxy': ({ proxy }) => mocks.router.setProxy(given('proxy', proxy)),
    'set-seed': ({ seed }) => mocks.router.setSeed(given('seed', seed)),
    'select-cookie': ({ label }) => mocks.router.selectCookie(label),
    add: ({ endpoints }) => {
      const id = randomUUID();
      mocks.added.add(id, fromConfig({ endpoints }));
      return { id };
    },
    remove: ({ id }) => mocks.added.remove(given('id', id)),
    'insert-row': (fields) => rowsOf(mocks.router, fields).insert(given('row', fields.row)),
    'update-row': (fields) =>
      rowsOf(mocks.router, fields).update(fields.id, given('patch', fields.patch)) ?? null,
    'remove-row': (fields) => rowsOf(mocks.router, fields).remove(fields.id),
    'replace-rows': (fields) => rowsOf(mocks.router, fields).replaceAll(fields.rows),
    'reset-rows': (fields) => rowsOf(mocks.router, fields).reset(),
    broadcast: ({ route, data, pathParams }) =>
      mocks.current.injector.get(MockSockets).broadcast(route, data, pathParams),
    'clear-requests': () => mocks.router.clearRequests(),
    restore: ({ snapshot }) => mocks.router.restore(snapshot),
    reset: () => mocks.router.reset(),
    reload: () => mocks.load({ always: true }),
    'write-mock': ({ file, content }) => folder.writeText(file, content),
    'delete-mock': ({ file }) => folder.delete(file),
    'save-proxied': ({ on }) => {
      check(typeof on === 'boolean', '"on"', on, 'true or false');
      saver.set(on);
    },
  };
}

/** For a field that `MockRouter` would take for `null` if it were misspelt. */
function given<Value>(name: string, value: Value): Value {
  check(value !== undefined, `The field "${name}"`, value, 'it in the JSON body');
  return value;
}

function rowsOf(router: MockRouter, { collection }: Fields): MockCollectionHandle<Row> {
  const all = router.collections();
  const found = all.find(({ name }) => name === collection);
  if (found) return found.handle;
  throw unknownName(
    'The mock router',
    'collection',
    collection,
    all.map(({ name }) => name),
  );
}
