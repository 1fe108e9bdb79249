import type { MockRequest } from 'ngx-mock-router';
import type { FileConditions } from '../folder/file-meta';
import { bodyFacts, EMPTY_OBJECT } from './body-facts';
import { sentBody } from './sent-body';

/** How many conditions there are, where the request meets them all. Else -1. */
export function countMet(
  { query = {}, headers = {}, body }: FileConditions,
  request: MockRequest,
): number {
  const has = (values: readonly string[] | null, wanted: string | string[]): boolean =>
    [wanted].flat().every((value) => values?.includes(value));
  const sent = bodyFacts(body === undefined ? null : sentBody(request));
  const met = [
    ...Object.entries(query).map(([name, value]) => has(request.searchParams.getAll(name), value)),
    ...Object.entries(headers).map(([name, value]) => has(request.headers.getAll(name), value)),
    // An empty object is a part of any other.
    ...[...bodyFacts(body)]
      .filter(([, value]) => value !== EMPTY_OBJECT)
      .map(([place, value]) => sent.get(place) === value),
  ];
  return met.includes(false) ? -1 : met.length;
}
