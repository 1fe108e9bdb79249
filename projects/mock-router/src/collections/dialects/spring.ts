import { statusTextOf } from '../../replies/reply';
import type { Options } from '../options/collection-source';

/** Spring Data's `Pageable` and `Page`, and Spring Boot's error body. */
export const spring = (): Options => ({
  params: { page: 'page', limit: 'size', sort: 'sort', order: false },
  defaults: { page: 0, limit: 20 },
  ignore: ['empty', 'invalid'],
  envelope: ({ items, total, page, pages, limit, offset, sort: { length } }) => {
    const sort = { empty: !length, sorted: !!length, unsorted: !length };
    return {
      content: items,
      pageable: { pageNumber: page, pageSize: limit, sort, offset, paged: true, unpaged: false },
      totalElements: total,
      totalPages: pages,
      last: page + 1 >= pages,
      size: limit,
      number: page,
      sort,
      numberOfElements: items.length,
      first: !page,
      empty: !items.length,
    };
  },
  responses: {
    error: ({ status, ...rest }, { url }) => ({
      timestamp: new Date().toISOString(),
      status,
      error: statusTextOf(status),
      ...rest,
      path: new URL(url, 'http://localhost').pathname,
    }),
  },
});
