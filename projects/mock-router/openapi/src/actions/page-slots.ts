import type { MockPage } from 'ngx-mock-router';
import type { SlotValues } from './call';

type Page = Pick<MockPage<unknown>, 'items' | 'total' | 'page' | 'limit' | 'offset' | 'pages'> &
  Partial<Pick<MockPage<unknown>, 'nextCursor' | 'previousCursor' | 'links' | 'link'>>;

/** Everything that an envelope or a header may say of a page. */
export function pageSlots(page: Page, selfLink: string): SlotValues {
  const { items, total, offset, links } = page;
  const end = offset + items.length;
  const hasNext = end < total;
  const hasPrevious = offset > 0;
  return {
    total,
    count: items.length,
    pages: page.pages,
    page: page.page,
    limit: page.limit ?? Math.max(total, 1),
    offset,
    from: items.length ? offset + 1 : 0,
    to: items.length ? end : 0,
    isEmpty: !items.length,
    isFirst: !hasPrevious,
    isLast: !hasNext,
    hasNext,
    hasPrevious,
    nextPage: hasNext ? page.page + 1 : null,
    previousPage: hasPrevious ? page.page - 1 : null,
    nextOffset: hasNext ? end : null,
    nextCursor: page.nextCursor ?? null,
    previousCursor: page.previousCursor ?? null,
    selfLink,
    firstLink: links?.first ?? selfLink,
    lastLink: links?.last ?? selfLink,
    nextLink: links?.next ?? null,
    previousLink: links?.prev ?? null,
    links: page.link ?? null,
  };
}
