import type { HttpResponse } from '@angular/common/http';
import { show } from '../contract/mock-error';
import { reply } from '../replies/reply';
import type { Row } from '../state/check-rows';
import type { MockCollectionOptions } from './collection-options';
import { containsText, equalsText, someAt } from './row-fields';
import { sortRows } from './sort-rows';

const DEFAULT_PAGE_SIZE = 10;

/**
 * Filters, searches, sorts and pages `rows` as a query asks.
 *
 * @param isField Whether a key of the query filters.
 */
export function listRows(
  rows: readonly Row[],
  isField: (path: string) => boolean,
  query: URLSearchParams,
  { params = {}, envelope }: MockCollectionOptions<Row>,
): HttpResponse<unknown> {
  const { page: pageName = '_page', limit: limitName = '_limit' } = params;
  const { sort: sortName = '_sort', search: searchName = 'q' } = params;
  const askedPage = wholeNumber(query, pageName, 1);
  const limit = wholeNumber(query, limitName, 0) ?? (askedPage ? DEFAULT_PAGE_SIZE : null);
  const page = askedPage ?? 1;

  for (const path of new Set(query.keys())) {
    if ([pageName, limitName, sortName, searchName].includes(path)) continue;
    if (!isField(path)) continue;
    const texts = query.getAll(path);
    const isWanted = (value: unknown): boolean => texts.some((text) => equalsText(value, text));
    rows = rows.filter((row) => someAt(row, path, isWanted));
  }
  const text = query.get(searchName)?.trim().toLowerCase();
  if (text) rows = rows.filter((row) => containsText(row, text));
  const fields = query.getAll(sortName).flatMap((list) => list.split(',').map((f) => f.trim()));
  if (fields.some(Boolean)) rows = sortRows(rows, fields);

  const total = rows.length;
  const items = limit === null ? rows : rows.slice((page - 1) * limit, page * limit);
  const wrap =
    typeof envelope === 'function' ? envelope : () => (envelope ? { items, total } : items);
  return reply(200, wrap({ items, total, page, limit }), { 'X-Total-Count': String(total) });
}

function wholeNumber(query: URLSearchParams, name: string, least: number): number | undefined {
  const text = query.get(name);
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number.isSafeInteger(+text) && +text >= least) return +text;
  throw reply(400, { message: `"${name}" is ${show(text)}. Use a whole number from ${least}.` });
}
