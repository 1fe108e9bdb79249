import { groupBy } from '../write/group-by';
import type { RecordedCall } from './recorded-call';

/** By these an app picks among the answers of one URL. */
const SELECTING =
  /^accept(?:-language|-version)?$|^prefer$|tenant|locale|lang|currency|api-version|org(?:ani[sz]ation)?(?:-?id)?$/i;
/** What a browser or HttpClient adds after the mocks have seen a request. */
const ADDED = /;q=|^(?:application\/json, text\/plain, )?\*\/\*$/;

/**
 * For each call, the request headers in which it differs from other calls of the same request.
 *
 * @param requests For each call, what identifies its request.
 */
export function tellingHeaders(
  calls: readonly RecordedCall[],
  requests: readonly string[],
): (Record<string, string> | undefined)[] {
  const all = calls.map(({ requestHeaders }) =>
    requestHeaders
      .filter(([name, value]) => SELECTING.test(name) && !ADDED.test(value))
      .map(([name, value]) => [name.toLowerCase(), value])
      .sort(),
  );
  const peers = groupBy([...calls.keys()], (i) => requests[i]);
  const varying = new Set(
    [...peers]
      .filter(([, its]) => its.some((i) => `${all[i]}` !== `${all[its[0]]}`))
      .map(([request]) => request),
  );
  return all.map((headers, i) =>
    varying.has(requests[i]) && headers.length ? Object.fromEntries(headers) : undefined,
  );
}
