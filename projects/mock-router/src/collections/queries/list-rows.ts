import type { Row } from '../../state/check-rows';
import type { MockPage } from '../options/mock-page';
import { type Call, offeredRows, presenterFor } from './call';
import { cursorAt, rangeAt } from './cursor';
import { rowTestsOf } from './filter-rows';
import { linksOf } from './page-links';
import { readQuery } from './read-query';
import { orderOf, sortRows } from './sort-rows';

/** Filters, searches, sorts and pages the rows of a url as the query asks. */
export function listRows(call: Call, isEmpty: boolean): MockPage<Row> {
  const { store } = call;
  const query = readQuery(call);
  const { sort, limit, firstPage } = query;
  const order = orderOf(call, sort);
  const cursor = isEmpty ? undefined : query.cursor;

  // It stays undefined for a plain page, which is then cut from the table itself.
  let rows = isEmpty ? [] : offeredRows(call);
  for (const test of isEmpty ? [] : rowTestsOf(call, query))
    rows = (rows ?? store.data).filter(test);
  if (sort.length) rows = sortRows(call, rows ?? store.data, sort, order);

  const size = limit ?? Infinity;
  const start = query.page === undefined ? (query.offset ?? 0) : (query.page - firstPage) * size;
  const [offset, length] = cursor
    ? rangeAt(call, order, rows ?? store.data, cursor, size)
    : [start, size];
  const total = rows?.length ?? store.table.rows.size;
  const stored = (rows ?? store.table.rows).slice(offset, offset + length);
  const present = presenterFor(call);
  const last = stored.at(-1);

  // On the prototype, so that an envelope that spreads the page does not send them.
  const more: Omit<MockPage<Row>, 'items' | 'total' | 'page' | 'limit'> = {
    offset,
    pages: limit ? Math.ceil(total / limit) : Math.min(total, 1),
    sort,
    get nextCursor() {
      return last && offset + stored.length < total ? cursorAt(call, order, last) : null;
    },
    get previousCursor() {
      return last && offset > 0 ? cursorAt(call, order, stored[0], true) : null;
    },
    get links() {
      return linksOf(call, query, page);
    },
    get link() {
      const links = Object.entries(this.links).map(([rel, url]) => `<${url}>; rel="${rel}"`);
      return links.join(', ') || undefined;
    },
  };
  const page: MockPage<Row> = Object.assign(Object.create(more), {
    items: stored.map((row) => present(row)),
    total,
    page: query.page ?? firstPage + (limit ? Math.floor(offset / limit) : 0),
    limit,
  });
  return page;
}
