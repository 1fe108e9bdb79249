import { isRecord } from '../../state/check-rows';
import type { Options } from '../options/collection-source';
import { TEST_NAMES, type TestName } from '../options/mock-filter';
import { TESTS } from '../queries/value-tests';
import { refusal } from '../store/refusal';
import { patternOf } from './pattern-of';

/** The routes and queries of json-server 0.17, and those of 1.x that do not clash with them. */
export function jsonServer(): Options {
  const operators = [...TEST_NAMES, 'contains'].flatMap((name) =>
    [`*_${name}`, `*:${name}`].map((pattern) => [pattern, name === 'contains' ? 'like' : name]),
  );
  return {
    params: {
      limit: ['_limit', '_per_page'],
      offset: '_start',
      end: '_end',
      include: ['_embed', '_expand', '_embed[]', '_expand[]'],
    },
    ignore: ['invalid'],
    filters: {
      ...Object.fromEntries(operators),
      '*[]': 'eq',
      '*_gte': { test: (value, text) => (text ? TESTS.gte(value, text) : value != null) },
      '*_ne': { test: (value, text) => value != null && String(value) !== text, all: true },
      '*_like': { test: (value, text) => value != null && patternOf(text).test(String(value)) },
      _where: (row, text) => matches(row, parseWhere(text)),
    },
    compare: (a, b) =>
      rank(a) - rank(b) ||
      Number((a as number) > (b as number)) - Number((a as number) < (b as number)),
    envelope: ({ items, total, page, pages }, { searchParams }) => {
      if (!searchParams.has('_per_page') || !searchParams.has('_page')) return items;
      const last = Math.max(pages, 1);
      const [prev, next] = [page > 1 ? page - 1 : null, page < last ? page + 1 : null];
      return { first: 1, prev, next, last, pages: last, items: total, data: items };
    },
    headers: (page, { searchParams }) => ({
      'X-Total-Count': page.limit === null ? undefined : page.total,
      Link:
        searchParams.get('_page') && page.pages > 1 && page.items.length ? page.link : undefined,
    }),
    responses: {
      remove: () => ({}),
      error: ({ status, ...body }) => (status === 404 ? {} : body),
    },
  };
}

/** Missing values sort as the greatest. */
function rank(value: unknown): number {
  return value === undefined ? 2 : Number(value === null);
}

function parseWhere(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw refusal(400, '"_where" must be JSON, such as {"views":{"gt":100}}.');
  }
}

function matches(value: unknown, where: unknown): boolean {
  if (!isRecord(where)) return false;
  return Object.entries(where).every(([name, wanted]) => {
    if (name === 'or') return [wanted].flat().some((each) => matches(value, each));
    if (isRecord(wanted)) return isRecord(value) && matches(value[name], wanted);
    const test = (name === 'contains' ? 'like' : name) as TestName;
    if (test === 'ne') return value !== undefined && value !== wanted;
    return Object.hasOwn(TESTS, test) && TESTS[test](value, String(wanted));
  });
}
