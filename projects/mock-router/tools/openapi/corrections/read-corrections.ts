import { existsSync } from 'node:fs';
import {
  type ConfigProblem,
  isRecord,
  listOf,
  mapOf,
  rule,
  type Rule,
  shape,
} from '../../../files/src/config/rule';
import { parseJson } from '../../config/parse-json';
import { ProblemsError } from '../../io/problem';
import { readText } from '../../io/read-text';
import type { Corrections } from './corrections';

export const MOST_ROWS = 10_000;

const name = rule((it) => typeof it === 'string' && it !== '', 'a name');
const text = rule((it) => typeof it === 'string', 'a string');
const flag = rule((it) => typeof it === 'boolean', 'true or false');
const count = rule(
  (it) => Number.isInteger(it) && Number(it) >= 0 && Number(it) <= MOST_ROWS,
  `a whole number up to ${MOST_ROWS}`,
);
const oneOf = (words: string): Rule =>
  rule((it) => words.split(' ').includes(it as string), `one of: ${words.replaceAll(' ', ', ')}`);
const orNull =
  (inner: Rule): Rule =>
  (value, place) =>
    value === null ? [] : inner(value, place);
const names = (words: string, each: Rule): Record<string, Rule> =>
  Object.fromEntries(words.split(' ').map((word) => [word, each]));

const FIELDS: Record<string, [Record<string, Rule>, string[]]> = {
  reference: [{ to: name, ...names('many cascade author', flag) }, ['to']],
  related: [{ via: name }, ['via']],
  copy: [names('via field', name), ['via', 'field']],
  children: [names('of via', name), ['of', 'via']],
  count: [names('of via', name), ['via']],
  mark: [{ via: name }, ['via']],
  created: [{ as: oneOf('date seconds milliseconds') }, []],
  updated: [{ as: oneOf('date seconds milliseconds') }, []],
  slug: [{ from: name }, ['from']],
  uuid: [{}, []],
  alias: [{ of: name }, ['of']],
  url: [{ at: name }, []],
};
const field: Rule = (value, place) => {
  const is = oneOf(Object.keys(FIELDS).join(' '));
  const kind = isRecord(value) ? String(value['is']) : '';
  if (!Object.hasOwn(FIELDS, kind))
    return is(isRecord(value) ? value['is'] : undefined, [...place, 'is']);
  return shape({ is, ...FIELDS[kind][0] }, FIELDS[kind][1])(value, place);
};
const find: Rule = (value, place) =>
  value === 'user'
    ? []
    : shape({ param: text, in: oneOf('query body'), field: name, many: flag })(value, place);
const slot = oneOf(
  'total count pages page limit offset from to isEmpty isFirst isLast hasNext hasPrevious nextPage previousPage nextOffset nextCursor previousCursor selfLink firstLink lastLink nextLink previousLink links location token bearer tokenType refreshToken expiresIn expiresAt',
);

const FILE = shape({
  version: rule((it) => it === 1, '1, or update ngx-mock-router'),
  password: name,
  resources: mapOf(
    shape({
      key: name,
      rows: (value, place) =>
        (typeof value === 'number'
          ? count
          : listOf(rule(isRecord, 'an object'), 'a number or a list of rows'))(value, place),
      unique: listOf(name, 'a list of fields'),
      fields: mapOf(orNull(field)),
    }),
  ),
  operations: mapOf(
    shape({
      action: oneOf(
        'list values get create update remove mark unmark link unlink sign-in sign-out refresh static',
      ),
      ...names('resource part', name),
      ...names('bodyAt answerAt', text),
      ...names('replace upsert secured', flag),
      find,
      parents: listOf(shape({ ...names('resource via holds', name), find }), 'a list'),
      set: mapOf(() => []),
      credentials: shape(names('login password refreshToken', name)),
      list: shape({
        params: shape(names('page limit offset cursor sort order search', name)),
        defaults: shape({
          page: rule((it) => it === 0 || it === 1, '0 or 1'),
          limit: count,
          sort: name,
        }),
        filters: mapOf(
          orNull(
            shape({ field: name, test: oneOf('eq ne gt gte lt lte in like startsWith endsWith') }),
          ),
        ),
      }),
      answer: oneOf('key part parent about'),
      ...names('slots headers', mapOf(orNull(slot))),
    }),
  ),
});

/** `api.corrections.json`, beside `api.generated.ts`. */
export function correctionsFileFor(module: string): string {
  return module.replace(/(\.generated)?\.ts$/, '.corrections.json');
}

/** Reads the file, if it is there. Throws a `ProblemsError` with all that is wrong with its form. */
export function readCorrections(file: string): Corrections | undefined {
  if (!existsSync(file)) return undefined;
  const document = parseJson(file, readText(file));
  const refuse = (problems: readonly ConfigProblem[]): never => {
    throw new ProblemsError(document.locate(problems));
  };
  const problems = FILE(document.value, []);
  if (problems.length) refuse(problems);
  return { ...(document.exact() as object), refuse };
}
