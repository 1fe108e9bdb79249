import type {
  ListParam,
  ListPlan,
  OperationPlan,
} from '../../../../openapi/src/plan/operation-plan';
import type { Schema } from '../../read/schema';
import type { Endpoint } from '../endpoints/endpoint';
import { fieldsOf, isForm, isNumeric } from '../endpoints/forms';
import { PAGE, plain } from '../endpoints/nouns';
import type { Catalogue } from '../resources/catalogue';
import type { Resource } from '../resources/resource';
import { type Filter, findFilter } from './find-filter';
import { pageSlots } from './find-slots';

interface Input {
  readonly name: string;
  readonly schema: Schema;
  readonly description?: string;
}

const PARAMS: [ListParam, RegExp][] = [
  ['page', PAGE],
  [
    'limit',
    /^((page)?(limit|size)|(items|results)?perpage|take|top|count|max|max(results?|items)(count)?|first|rows)$/,
  ],
  ['offset', /^((page)?offset|skip(count)?|start(index|at)?)$/],
  ['cursor', /^((page|next)?(cursor|token)|(page|starting)?after|continuationtoken|marker)$/],
  ['sort', /^(sort|sorts|sorting|ordering|order|(sort|order)(by|field|column|key|property))$/],
  ['order', /^(dir|direction|(sort|order)(dir|direction|order|type))$/],
  [
    'search',
    /^(q|s|query|term|text|filter|keywords?|(fulltext)?search(term|text|query|string|key|keyword|phrase|value)?)$/,
  ],
];
/** The page of an API that pages and does not say by how much. */
const USUAL_LIMIT = 20;
const USUAL_HEADERS = { 'X-Total-Count': 'total', Link: 'links' } as const;

/** The paging, sorting, search and filter parameters of a list, and the places of its envelope. */
export function planList(
  endpoint: Endpoint,
  resource: Resource | undefined,
  catalogue: Catalogue,
): Pick<OperationPlan, 'list' | 'slots' | 'headers'> {
  const found = new Map<ListParam, Input>();
  const filters = new Map<string, Filter>();
  for (const input of inputsOf(endpoint)) {
    const { name, schema, description = '' } = input;
    const param = paramOf(input, resource);
    if (param && !found.has(param)) {
      found.set(param, input);
    } else if (resource) {
      const filter = findFilter(name, schema, description, resource, catalogue);
      if (filter && !name.includes('*')) filters.set(name, filter);
    }
  }
  const { slots, headers } = pageSlots(endpoint, found.has('cursor'));
  const isCounted = Object.values({ ...slots, ...headers }).some((slot) => slot !== 'count');
  const isPaged = found.has('page') || found.has('cursor');
  const page = firstPage(found.get('page'), Object.keys(slots ?? {}));
  const limit = limitOf(found.get('limit')?.schema, isPaged && isCounted);
  const sort = resource && defaultSort(endpoint, resource, found);
  const defaults = { ...(page === 0 && { page }), ...(limit && { limit }), ...(sort && { sort }) };
  const list: ListPlan = {
    ...(resource &&
      found.size && { params: Object.fromEntries([...found].map(([it, { name }]) => [it, name])) }),
    ...(Object.keys(defaults).length && { defaults }),
    ...(filters.size && { filters: Object.fromEntries(filters) }),
  };
  // Where a page is a bare list, the total travels in headers that generators do not see.
  const isBare = resource && found.has('page') && !isCounted && !endpoint.answer.at.length;
  return { list, slots, headers: isBare ? { ...USUAL_HEADERS, ...headers } : headers };
}

function inputsOf({ operation, body }: Endpoint): Input[] {
  const sent = body.at.length ? [] : [...fieldsOf(body.schema)];
  return [
    ...operation.parameters.filter((parameter) => parameter.in === 'query'),
    ...sent.filter(([, schema]) => !isForm(schema)).map(([name, schema]) => ({ name, schema })),
  ];
}

function paramOf({ name, schema }: Input, resource: Resource | undefined): ListParam | undefined {
  const isDirection = !!schema.enum?.every((value) => /^(asc|desc)/i.test(String(value)));
  if (isDirection) return 'order';
  const said = plain(name).replace(/^(pagination|paging|pageable)(?=.)/, '');
  const param = PARAMS.find(([, pattern]) => pattern.test(said))?.[0];
  if (!param || schema.type === 'boolean' || /^date/.test(schema.format ?? '')) return undefined;
  const isNumber = param === 'page' || param === 'limit' || param === 'offset';
  if (isNumber) return schema.type === 'string' && schema.enum ? undefined : param;
  // `$filter` is a language of its own, and a row may have an `order` or a `text`.
  if (name === '$filter' || resource?.fields.has(name)) return undefined;
  return isNumeric(schema) && param !== 'cursor' ? undefined : param;
}

function firstPage(input: Input | undefined, slots: string[]): 0 | 1 {
  if (!input) return 1;
  const { schema, name, description = '' } = input;
  const stated = [schema.default, schema.minimum].map((it) => (it == null ? NaN : Number(it)));
  const first = stated.find((it) => it === 0 || it === 1);
  if (first !== undefined) return first;
  if (/\b(zero|0)[- ](based|index)|\(0\.\./i.test(description)) return 0;
  if (/\b(one|1)[- ](based|index)/i.test(description)) return 1;
  return /index/i.test(name) || slots.some((it) => /totalElements$|^pageable/.test(it)) ? 0 : 1;
}

function limitOf(schema: Schema | undefined, isPaged: boolean): number | undefined {
  const stated = Number(schema?.default);
  if (Number.isInteger(stated) && stated > 0) return stated;
  return isPaged ? Math.min(USUAL_LIMIT, schema?.maximum ?? USUAL_LIMIT) : undefined;
}

function defaultSort(
  { operation }: Endpoint,
  { rules, fields }: Resource,
  found: Map<ListParam, Input>,
): string | undefined {
  const [field, direction = found.get('order')?.schema.default] = String(
    found.get('sort')?.schema.default,
  ).split(/[,: ]/);
  if (fields.has(field.replace(/^-/, '')))
    return /^desc/i.test(String(direction)) ? `-${field.replace(/^-/, '')}` : field;
  const created = [...rules].find(([, rule]) => rule.is === 'created')?.[0];
  const said = `${operation.path} ${operation.summary} ${operation.description}`;
  return created && /recent|latest|newest/i.test(said) ? `-${created}` : undefined;
}
