import { inject } from '@angular/core';
import { type MockCollection, MockRouter, type MockRoutes } from 'ngx-mock-router';
import { firstValueFrom, isObservable, type Observable } from 'rxjs';
import { isRecord } from '../config/rule';
import type { DbRow, MockDbOptions } from './db-options';
import { dbRoutes, type DbRoutes } from './db-routes';
import { lateDbRoute } from './late-db-route';

/** The methods of an `InMemoryDbService` that have no counterpart in a db. */
const OVERRIDES = [
  'get',
  'post',
  'put',
  'patch',
  'delete',
  'parseRequestUrl',
  'responseInterceptor',
];

interface DbService {
  createDb(): unknown;
  genId?(rows: unknown[], name: string): string | number | undefined;
}

type RowOf<Value> = Value extends readonly (infer Row)[]
  ? [Row] extends [never]
    ? DbRow
    : Row
  : Value;

/** Routes, and their collections by name, for a handler or a test to reach the rows. */
export type MockDb<Db> = MockRoutes & {
  readonly collections: { readonly [Name in keyof Db]: MockCollection<RowOf<Db[Name]> & object> };
};

/** Data that is awaited has no collections to name. */
export function fromDb(
  db: PromiseLike<object> | Observable<object>,
  options?: MockDbOptions,
): MockRoutes;
/** An `InMemoryDbService`, with its `genId()`. The dialect is `'in-memory-web-api'` by default. */
export function fromDb<Db>(service: { createDb(): Db }, options?: MockDbOptions): MockDb<Db>;
/**
 * A collection for each array in a db.json or in the result of `createDb()`, and a single object
 * for each object. The dialect is `'json-server'` by default.
 *
 * @example
 * import db from './db.json';
 * provideMockRouter({ prefix: 'api', routes: fromDb(db) })
 */
export function fromDb<Db extends object>(db: Db, options?: MockDbOptions): MockDb<Db>;
export function fromDb(source: unknown, options: MockDbOptions = {}): MockRoutes {
  if (typeof source === 'function') {
    throw new Error(
      '[mock-router] fromDb() got a class or a function. Pass new YourService(), or the data.',
    );
  }
  const service =
    isRecord(source) && typeof source['createDb'] === 'function'
      ? (source as unknown as DbService)
      : undefined;
  for (const name of OVERRIDES.filter((name) => service && name in service)) {
    console.warn(
      `[mock-router] fromDb() does not run ${name}() of the service. Write it as a route or a middleware.`,
    );
  }
  const dialect = options.dialect ?? (service ? 'in-memory-web-api' : 'json-server');
  const build = (db: unknown): DbRoutes =>
    dbRoutes(withoutModule(db), { ...options, dialect }, (name, find) => ({
      generateId: service?.genId && (({ next }) => idFrom(service, name, find(), next)),
    }));

  const db = service ? service.createDb() : source;
  if (isObservable(db)) return [lateDbRoute(() => firstValueFrom(db).then(build))];
  if (isRecord(db) && typeof db['then'] === 'function')
    return [lateDbRoute(() => Promise.resolve(db).then(build))];
  const { routes, collections } = build(db);
  return Object.assign([...routes], { collections: Object.fromEntries(collections) });
}

/** `import * as db` and `import()` give a module, which has the JSON as its default. */
function withoutModule(db: unknown): unknown {
  if (!isRecord(db) || !isRecord(db['default'])) return db;
  const inner = db['default'];
  return Object.keys(db).every((name) => name === 'default' || db[name] === inner[name])
    ? inner
    : db;
}

/** The usual `genId()` counts from the highest row, and would repeat the id of a removed one. */
function idFrom(
  service: DbService,
  name: string,
  rows: MockCollection<DbRow>,
  next: number,
): string | number {
  const id = service.genId?.([...inject(MockRouter).collection(rows).data], name) ?? next;
  return typeof id === 'number' ? Math.max(id, next) : id;
}
