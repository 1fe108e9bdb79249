import { show } from '../../contract/mock-error';
import { PARAMS, type ParamRole } from '../options/mock-collection-options';
import type { MockPage } from '../options/mock-page';
import { refusal } from '../store/refusal';
import type { Call } from './call';

const DEFAULT_PAGE_SIZE = 10;
const USUAL: Partial<Record<ParamRole, string>> = {
  page: '_page',
  limit: '_limit',
  sort: '_sort',
  order: '_order',
  search: 'q',
};

export type Sort = MockPage<unknown>['sort'];

/** What a request asks of a list, besides its filters. */
export interface ListQuery {
  /** The parameter of each role: the one that was sent, else its first name. */
  readonly names: Partial<Record<ParamRole, string>>;
  /** The parameters that are no filters. */
  readonly taken: readonly string[];
  readonly search: string;
  readonly sort: Sort;
  readonly firstPage: number;
  readonly page?: number;
  readonly offset?: number;
  readonly cursor?: string;
  readonly limit: number | null;
}

export function readQuery(call: Call): ListQuery {
  const { defaults = {}, ignore = [] } = call.endpoint.options;
  const query = call.request.searchParams;
  const names: ListQuery['names'] = {};
  const taken = PARAMS.flatMap((role) => {
    const all = namesOf(call, role);
    names[role] = all.find((name) => query.has(name)) ?? all[0];
    return all;
  });
  const all = (role: ParamRole): string[] => (names[role] ? query.getAll(names[role]) : []);
  const refuse = (role: ParamRole, text: string, use: string): void => {
    if (ignore.includes('invalid')) return;
    throw refusal(400, `"${names[role]}" is ${show(text)}. Use ${use}.`);
  };
  const whole = (role: ParamRole, least: number): number | undefined => {
    const [text] = all(role);
    if (!text) return undefined;
    if (/^\d+$/.test(text) && Number.isSafeInteger(+text) && +text >= least) return +text;
    refuse(role, text, `a whole number from ${least}`);
    return role === 'page' ? least : undefined;
  };

  const firstPage = defaults.page ?? 1;
  const page = whole('page', firstPage);
  const offset = whole('offset', 0);
  const end = page === undefined ? whole('end', 0) : undefined;
  const cursor = all('cursor')[0] || undefined;
  const isPaged = page !== undefined || cursor !== undefined;
  const usual = defaults.limit ?? (isPaged ? DEFAULT_PAGE_SIZE : null);
  const least = usual && ignore.includes('invalid') ? 1 : 0;
  const limit = end === undefined ? whole('limit', least) : Math.max(0, end - (offset ?? 0));

  const asked = all('sort').flatMap((text) => parseSort(call, text));
  const orders = all('order').flatMap((text) => text.split(','));
  const sort = (asked.length ? asked : parseSort(call, defaults.sort ?? '')).map((by, i) => {
    const text = orders[i]?.trim();
    if (text && !isDirection(text)) refuse('order', text, 'asc or desc');
    return text ? { ...by, descending: /^d/i.test(text) && isDirection(text) } : by;
  });
  const search = (all('search')[0] ?? '').trim().toLowerCase();
  return { names, taken, search, sort, firstPage, page, offset, cursor, limit: limit ?? usual };
}

function namesOf({ endpoint, store, request }: Call, role: ParamRole): string[] {
  const { params, filters = {} } = endpoint.options;
  const given = params?.[role];
  if (given !== undefined) return [given || []].flat();
  const name = USUAL[role];
  if (!name || Object.hasOwn(filters, name)) return [];
  const isField = role === 'order' && request.searchParams.has(name) && store.fields.has(name);
  return isField ? [] : [name];
}

function isDirection(text: string): boolean {
  return /^(asc|desc)(end(ing)?)?$/i.test(text);
}

/** Reads `a,-b`, and `a,b,desc`, `a:desc` or `a desc`. A real field is never a direction. */
function parseSort({ store: { fields } }: Call, text: string): Sort {
  const sort: { field: string; descending: boolean }[] = [];
  let undirected = 0;
  for (const part of text.split(',').map((each) => each.trim())) {
    const [, field = '', word = ''] = /^(?:(.+)[ :])?(\w+)$/.exec(part) ?? [];
    if (isDirection(word) && !fields.has(part)) {
      if (field) undirected = sort.push({ field: field.trim(), descending: false }) - 1;
      for (const by of sort.slice(undirected)) by.descending = /^d/i.test(word);
      undirected = sort.length;
    } else if (part) {
      sort.push({ field: part.replace(/^[-+]/, ''), descending: part[0] === '-' });
    }
  }
  return sort;
}
