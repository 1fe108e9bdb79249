import { checkDelay, type Delay } from '../../contract/delay';
import type { MockCollectionAction } from '../../contract/mock-collection';
import { checkSchema, type StandardSchema } from '../../contract/standard-schema';
import { isRecord } from '../../state/check-rows';
import { PARAMS } from './mock-collection-options';
import { TEST_NAMES } from './mock-filter';
import {
  BOOLEAN,
  fieldsOf,
  forEach,
  FUNCTION,
  isFunction,
  isName,
  listOf,
  NAME,
  objectOr,
  oneOf,
  rule,
  type Rule,
} from './option-rules';

export const ACTIONS: readonly MockCollectionAction[] = [
  'list',
  'get',
  'create',
  'replace',
  'update',
  'remove',
];

export const checkDelayOption: Rule = (value, _, of) =>
  checkDelay(`The delay${of}`, value as Delay);

export function checkOptions(url: string, options: unknown): void {
  const isTest = (value: unknown): boolean =>
    isFunction(value) || TEST_NAMES.some((name) => name === value);
  const tests = `a function or one of ${TEST_NAMES.join(', ')}`;
  const isStatus = (value: unknown): boolean => /^2\d\d$/.test(JSON.stringify(value));
  const values = fieldsOf(() => undefined);

  const rules: Record<string, Rule> = {
    key: NAME,
    name: NAME,
    dialect: oneOf(['spring', 'json-server', 'in-memory-web-api']),
    relations: fieldsOf(
      rule(
        (value) => isRecord(value) && isFunction(value['target']),
        'belongsTo(), belongsToMany() or hasMany()',
      ),
    ),
    include: listOf(NAME),
    ...forEach(['view', 'before', 'where', 'compare', 'headers'], FUNCTION),
    wrap: objectOr(fieldsOf({ request: NAME, response: NAME }), NAME),
    onCreate: values,
    onUpdate: values,
    single: rule((value) => value === true || isFunction(value), 'true or a function'),
    upsert: listOf(oneOf(['POST', 'PUT'])),
    responses: fieldsOf({
      ...forEach(
        ACTIONS,
        rule((value) => isFunction(value) || isStatus(value), 'a 2xx status or a function'),
      ),
      error: FUNCTION,
    }),
    params: fieldsOf(
      forEach(
        PARAMS,
        rule((value) => value === false || [value].flat().every(isName), 'a name, names or false'),
      ),
    ),
    defaults: fieldsOf({
      page: oneOf([0, 1]),
      limit: rule((value) => Number.isSafeInteger(value) && Number(value) > 0, 'a number from 1'),
      sort: rule(isName, 'fields such as "-createdAt,name"'),
    }),
    filters: fieldsOf(
      objectOr(
        fieldsOf({ field: NAME, test: rule(isTest, tests), all: BOOLEAN }),
        rule((value) => value === false || isTest(value), `false, { field, test }, ${tests}`),
      ),
    ),
    ignore: listOf(oneOf(['empty', 'invalid'])),
    envelope: rule((it) => typeof it === 'boolean' || isFunction(it), 'true or a function'),
    generateId: rule((value) => !value || isFunction(value), 'a function'),
    schema: (value, _, of) => checkSchema(`"schema"${of}`, value as StandardSchema),
    delay: checkDelayOption,
    actions: listOf(oneOf(ACTIONS)),
    routes: fieldsOf(
      forEach(
        ACTIONS,
        rule((it) => !it || isRecord(it) || isFunction(it), 'false or { variants, delay }'),
      ),
    ),
  };
  fieldsOf(rules, 'The third argument')(options, '', ` of collection "${url}"`);
}
