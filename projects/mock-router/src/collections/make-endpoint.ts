import { check, mockError } from '../contract/mock-error';
import { parsePattern } from '../routing/parse-pattern';
import { REST } from '../routing/segment';
import type { Row } from '../state/check-rows';
import { withDialect } from './dialects/with-dialect';
import { checkOptions } from './options/check-options';
import { type Endpoint, endpointOf, type Options } from './options/collection-source';
import { mergeOptions } from './options/merge-options';
import type { StartingRows } from './options/mock-collection-options';
import { takeRows } from './rows/row-table';

const OF_THE_ROWS = ['name', 'generateId', 'relations'] as const;

/** Checks the arguments of `collection()`. Its rows may be another collection. */
export function makeEndpoint(url: string, rows: unknown, own: Options): Endpoint {
  const what = 'The url of a collection';
  check(url && typeof url === 'string', what, url, 'a path such as "orders"');
  checkOptions(url, own);
  const { segments, search, names: scope } = parsePattern(url, what);
  const isPlain = !search && segments.every(({ kind }) => kind !== REST);
  check(isPlain, what, url, 'a path without "**" or a query');

  const base = endpointOf(rows);
  const misplaced = base && OF_THE_ROWS.find((name) => own[name]);
  if (base && misplaced) {
    throw mockError(
      `Collection "${url}" serves the rows of "${base.source.name}", so "${misplaced}" belongs there.`,
    );
  }
  const given = base ? mergeOptions(base.given, own) : own;
  const { key = 'id', name = url.replace(/^\/+|\/+$/g, '') } = given;
  const idParam = /^[\p{L}\p{N}_$-]+$/u.test(key) ? key : 'id';
  check(
    given.single || !scope.includes(idParam),
    what,
    url,
    `the name of the rows' own field, such as ":userId", since ":${idParam}" is their key`,
  );

  const options = withDialect(given, key, idParam);
  const source = base?.source ?? {
    name,
    url,
    key,
    rows: typeof rows === 'function' ? (rows as StartingRows<Row>) : takeRows(name, key, rows),
    options,
  };
  return { source, url, key, idParam, scope, options, given };
}
