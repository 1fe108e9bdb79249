import { isRecord, type Row } from '../../state/check-rows';
import type { MockFilter } from '../options/mock-filter';
import { relationNamed } from '../relations/follow-relation';
import { atOnce } from '../relations/present-row';
import { containsText, pickFields } from '../rows/row-fields';
import { type Call, presenterFor } from './call';
import { readerOf, storedField } from './read-field';
import type { ListQuery } from './read-query';
import { TESTS } from './value-tests';

const CACHE_BUSTER =
  /^(_|_?(t|ts|timestamp|cb|cache_?bust(er)?|no_?cache|rand(om)?|v)|\d+|ngsw-.*)$/i;

const BUILT_IN: Record<string, MockFilter<Row>> = {
  '*': 'eq',
  '*_gt': 'gt',
  '*_gte': 'gte',
  '*_lt': 'lt',
  '*_lte': 'lte',
  '*_ne': 'ne',
  '*_like': 'like',
};

type RowTest = (row: Row) => boolean;

/** A test for each parameter of the query that narrows the list. */
export function rowTestsOf(call: Call, { taken, search }: ListQuery): RowTest[] {
  const { searchParams } = call.request;
  const skipsEmpty = call.endpoint.options.ignore?.includes('empty');
  const tests = [...new Set(searchParams.keys())].flatMap((param) => {
    const texts = searchParams.getAll(param).filter((text) => text || !skipsEmpty);
    const chosen = texts.length && !taken.includes(param) && chooseFilter(call, param);
    return chosen ? (compileFilter(call, ...chosen, texts) ?? []) : [];
  });
  return search ? [...tests, searchFor(call, search)] : tests;
}

/** The filter of that name; else a field of that name; else the longest pattern that fits. */
function chooseFilter(call: Call, param: string): [MockFilter<Row>, string] | undefined {
  const { filters: own = {} } = call.endpoint.options;
  if (Object.hasOwn(own, param)) return [own[param], param];
  const filters = own['*'] === false ? own : { ...BUILT_IN, ...own };
  const plain = filters['*'];
  if (plain && readerOf(call, param)) return [plain, param];

  for (const pattern of Object.keys(filters).sort((a, b) => b.length - a.length)) {
    const [start, end] = pattern.split('*');
    if (end === undefined || pattern === '*' || param.length < pattern.length) continue;
    if (!param.startsWith(start) || !param.endsWith(end)) continue;
    return [filters[pattern], param.slice(start.length, param.length - end.length)];
  }
  if (!plain || CACHE_BUSTER.test(param)) return undefined;
  if (typeof plain === 'function') return [plain, param];
  call.store.fields.warnOfMissing(
    param,
    'that query parameter does not filter. Give a starting row the field, or name the parameter in the "params" or "filters" option',
  );
  return undefined;
}

function compileFilter(
  call: Call,
  filter: MockFilter<Row>,
  named: string,
  texts: readonly string[],
): RowTest | undefined {
  if (!filter) return undefined;
  if (typeof filter === 'function') {
    const context = { ...call.context, field: named };
    return (row) =>
      texts.some((text) => atOnce('filters', filter(row, text, call.request, context)));
  }
  const {
    field = named,
    test = 'eq',
    all,
  } = typeof filter === 'string' ? { test: filter } : filter;
  const known = readerOf(call, field);
  if (!known) call.store.fields.warnOfMissing(field, 'a filter on it has nothing to compare');
  const read = known ?? storedField(field);
  const check = typeof test === 'function' ? test : TESTS[test === 'ne' ? 'eq' : test];
  const passes = (row: Row, text: string): boolean =>
    read(row, (value) =>
      Array.isArray(value) ? value.some((item) => check(item, text)) : check(value, text),
    );
  if (test === 'ne') return (row) => !texts.some((text) => passes(row, text));
  return (row) => texts[all ? 'every' : 'some']((text) => passes(row, text));
}

/** Searches a row's own fields as they are sent, so that a hidden one gives nothing away. */
function searchFor(call: Call, text: string): RowTest {
  if (!call.endpoint.options.view) return (row) => containsText(row, text);
  const present = presenterFor(call);
  const isOwn = (name: string): boolean => !relationNamed(call.store.source, name)?.enforce;
  return (row) => {
    const shown = present(row);
    return containsText(isRecord(shown) ? pickFields(shown, isOwn) : shown, text);
  };
}
