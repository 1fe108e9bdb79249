import {
  belongsTo,
  collection,
  hasMany,
  type MockCollection,
  type MockCollectionOptions,
  type MockRelation,
  type MockRoute,
  reply,
  singleton,
} from 'ngx-mock-router';
import { isRecord } from '../config/rule';
import { checkDb, isRows, tablesOf } from './check-db';
import type { DbRow, MockDbOptions } from './db-options';
import { inferReferences, type Reference } from './infer-references';

type Options = MockCollectionOptions<DbRow>;

export interface DbRoutes {
  readonly collections: ReadonlyMap<string, MockCollection<DbRow>>;
  readonly routes: readonly (MockRoute | MockCollection<DbRow>)[];
}

/** json-server takes a POST to a single object as a PUT, and answers it with 201. */
const POSTABLE: Options = {
  actions: ['get', 'create', 'replace', 'update'],
  upsert: ['POST'],
  responses: {
    replace: (body, { method, url }) =>
      method === 'POST' ? reply(201, body, { Location: url }) : body,
  },
};

/** @param idOptions The options that give a table its new ids. */
export function dbRoutes(
  db: unknown,
  { foreignKeySuffix = 'Id', collections: own = {}, ...shared }: MockDbOptions,
  idOptions: (name: string, find: () => MockCollection<DbRow>) => Options,
): DbRoutes {
  const keyOf = (name: string): string => own[name]?.key ?? shared.key ?? 'id';
  const entries = checkedTables(db, keyOf, Object.keys(own));
  const isJsonServer = shared.dialect === 'json-server';
  const tables = new Map(entries.filter((entry): entry is [string, DbRow[]] => isRows(entry[1])));
  const references = isJsonServer
    ? inferReferences(tables, foreignKeySuffix).filter(({ child, field }) => field !== keyOf(child))
    : [];
  const collections = new Map<string, MockCollection<DbRow>>();
  const named = (name: string): MockCollection<DbRow> =>
    collections.get(name) as MockCollection<DbRow>;
  const optionsOf = (name: string): Options => ({ ...shared, name, ...own[name] });

  const lists: MockRoute[] = [];
  for (const [name, value] of entries) {
    const url = urlOf(name);
    if (isRows(value)) {
      const relations = { ...relationsOf(name, references, named), ...own[name]?.relations };
      const options = { ...idOptions(name, () => named(name)), ...optionsOf(name), relations };
      collections.set(name, collection(url, withIds(value, keyOf(name)), options));
    } else if (isRecord(value)) {
      collections.set(
        name,
        singleton(url, value, { ...(isJsonServer && POSTABLE), ...optionsOf(name) }),
      );
    } else {
      lists.push({ method: 'GET', url, handler: () => value, delay: shared.delay });
    }
  }
  const nested = references
    .filter(({ field }) => /^[\p{L}\p{N}_$-]+$/u.test(field))
    .map(({ child, parent, field }) =>
      collection(`${urlOf(parent)}/:${field}/${urlOf(child)}`, named(child), {
        actions: ['list', 'create'],
      }),
    );
  const whole: MockRoute = {
    method: 'GET',
    url: 'db',
    delay: shared.delay,
    handler: (request, context) =>
      Object.fromEntries(
        entries.map(([name, value]) => {
          if (isRows(value)) return [name, context.collection(named(name)).data];
          return [name, isRecord(value) ? named(name).handlers.get(request, context) : value];
        }),
      ),
  };
  const hasWhole = isJsonServer && !entries.some(([name]) => name === 'db');
  return {
    collections,
    routes: [...collections.values(), ...nested, ...lists, ...(hasWhole ? [whole] : [])],
  };
}

function checkedTables(
  db: unknown,
  keyOf: (name: string) => string,
  configured: string[],
): [string, unknown][] {
  const problems = checkDb(db, keyOf).map(({ message }) => message);
  const entries = isRecord(db) ? tablesOf(db) : [];
  const names = entries.map(([name]) => name);
  for (const name of configured.filter((name) => !names.includes(name))) {
    problems.push(`The option "collections" names "${name}". Use one of ${names.join(', ')}.`);
  }
  if (!problems.length) return entries;
  const list = problems.map((message) => `\n- ${message}`).join('');
  throw new Error(`[mock-router] fromDb() cannot use this data:${list}`);
}

/** json-server checks no key on a write, and removes the rows whose key leads nowhere any more. */
function relationsOf(
  name: string,
  references: readonly Reference[],
  named: (name: string) => MockCollection<DbRow>,
): Record<string, MockRelation> {
  const options = { enforce: false, onDelete: 'cascade' } as const;
  return Object.fromEntries([
    ...references
      .filter(({ parent }) => parent === name)
      .map(({ child, field }) => [child, hasMany(() => named(child), field, options)]),
    ...references
      .filter(({ child }) => child === name)
      .map(({ parent, singular, field }) => [
        singular,
        belongsTo(() => named(parent), field, options),
      ]),
  ]);
}

/** A name is text, also where it looks like a pattern. */
function urlOf(name: string): string {
  return name.replace(/[%:*?#{}\\]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
}

/** Both servers take rows that have no id. */
function withIds(rows: readonly DbRow[], key: string): readonly DbRow[] {
  let last = rows.reduce(
    (most, row) => Math.max(most, Number.isSafeInteger(Number(row[key])) ? Number(row[key]) : 0),
    0,
  );
  const isText = rows.some((row) => typeof row[key] === 'string');
  return rows.map((row) => {
    if (row[key] != null) return row;
    last++;
    return Object.fromEntries([...Object.entries(row), [key, isText ? String(last) : last]]);
  });
}
