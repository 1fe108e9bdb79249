import { Page } from '../../state/page';
import type { MockPage } from '../options/mock-page';
import type { Call } from './call';
import type { ListQuery } from './read-query';

type Links = MockPage<unknown>['links'];

/** The URLs of the pages around one, in the form of paging that the request used. */
export function linksOf(call: Call, query: ListQuery, page: MockPage<unknown>): Links {
  const { names, firstPage } = query;
  const { offset, limit, total, pages } = page;
  if (!limit) return {};
  const { origin, pathname } = call.store.registry.injector.get(Page).locate(call.request.url);
  const urlWith = (changes: Record<string, string | number | undefined>): string => {
    const search = new URLSearchParams(call.request.searchParams);
    for (const [name, value] of Object.entries(changes)) {
      if (value === undefined) search.delete(name);
      else search.set(name, String(value));
    }
    return `${origin}${pathname}?${search}`.replace(/\?$/, '');
  };

  const form = formOf(call, query);
  const name = names[form];
  if (!name) return {};
  if (form === 'cursor') {
    const { previousCursor, nextCursor } = page;
    return {
      first: urlWith({ [name]: undefined }),
      ...(previousCursor && { prev: urlWith({ [name]: previousCursor }) }),
      ...(nextCursor && { next: urlWith({ [name]: nextCursor }) }),
    };
  }
  const end = names.end && call.request.searchParams.has(names.end) && names.end;
  const startingAt = (start: number): string =>
    form === 'page'
      ? urlWith({ [name]: firstPage + start / limit })
      : urlWith({ [name]: start, ...(end && { [end]: start + limit }) });
  return {
    first: startingAt(0),
    ...(offset > 0 && { prev: startingAt(Math.max(0, offset - limit)) }),
    ...(offset + limit < total && { next: startingAt(offset + limit) }),
    last: startingAt(Math.max(0, pages - 1) * limit),
  };
}

function formOf({ endpoint }: Call, query: ListQuery): 'cursor' | 'page' | 'offset' {
  const forms = ['cursor', 'page', 'offset'] as const;
  return (
    forms.find((form) => query[form] !== undefined) ??
    forms.find((form) => endpoint.options.params?.[form]) ??
    'page'
  );
}
