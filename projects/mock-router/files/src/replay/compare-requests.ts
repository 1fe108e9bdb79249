import { isSecretName } from '../credentials/is-secret-name';
import { aroundStandIns, hashedStandIn, isStandIn } from '../credentials/stand-in';
import type { Facts } from './body-facts';
import type { Asked } from './describe-request';

export interface Comparison {
  /** What differs, in words. With none, the request is the recorded one. */
  readonly differences: readonly string[];
  /** How far apart they are, the weightiest figure first. */
  readonly distance: readonly number[];
  /** How much differs of what may: credentials, and the hints. */
  readonly doubts: number;
}

/** What GraphQL and JSON-RPC have in place of a path. */
const OPERATION =
  /^(?:the query parameter |body\.(?:\d+\.)?)(?:operationName|method|extensions\.persistedQuery\.sha256Hash)$/;

/** @param isFailure Whether the recorded answer is one. */
export function compareRequests(recorded: Asked, asked: Asked, isFailure: boolean): Comparison {
  let doubts = unequal(recorded.hints, asked.hints).length;
  const differing = (was?: Facts, is?: Facts): string[] => {
    if (!was || !is) {
      doubts += Number(was !== is);
      return [];
    }
    const places = unequal(was, is);
    const firm = places.filter((place) => !differInSecrets(place, was.get(place), is.get(place)));
    doubts += places.length - firm.length;
    return firm;
  };
  const path = differing(recorded.path, asked.path);
  const query = differing(recorded.query, asked.query);
  const body = differing(recorded.body, asked.body);

  const isOperation = (place: string): boolean =>
    OPERATION.test(place) || isGraphQl(recorded.body?.get(place) ?? recorded.query.get(place));
  const gaps = query.map((it) =>
    Math.abs(Number(recorded.query.get(it)) - Number(asked.query.get(it))),
  );
  return {
    differences: [...(path.length ? ['the path'] : []), ...query, ...body],
    distance: [
      [...query, ...body].filter(isOperation).length,
      path.length,
      // That one row was missing says nothing of another.
      Number(isFailure && path.length > 0),
      query.length,
      body.length,
      unsharedWords(recorded.body?.get('body'), asked.body?.get('body')),
      Number(isFailure),
      gaps.reduce((sum, gap) => sum + (gap || 0), 0),
    ],
    doubts,
  };
}

function unequal(was: Facts, is: Facts): string[] {
  return [...new Set([...was.keys(), ...is.keys()])].filter((place) => {
    const [old, now] = [was.get(place), is.get(place)];
    return old !== now && !(old && now && isStandIn(old) && old === hashedStandIn(now));
  });
}

function differInSecrets(place: string, was?: string, is?: string): boolean {
  if (was === undefined || is === undefined) return false;
  // A stand-in for digits is digits, so only its name gives it away.
  if (/^\d+$/.test(was)) return isSecretName(place.split(/[ .]/).pop() as string, 'number');
  // The app has this one from the recording too, so it stands for another id or token.
  if (isStandIn(is)) return false;
  const [first, ...rest] = aroundStandIns(was);
  const last = rest.pop();
  if (last === undefined || !is.startsWith(first) || !is.endsWith(last)) return false;
  let at = first.length;
  return rest.every((text) => (at = is.indexOf(text, at)) >= 0);
}

/** Of two bodies that are plain text, such as SOAP's: the words that only one has. */
function unsharedWords(was = '', is = ''): number {
  const [old, now] = [was, is].map((text) => new Set(text.split(/\W+/)));
  return old.size + now.size - 2 * [...old].filter((word) => now.has(word)).length;
}

function isGraphQl(text = ''): boolean {
  return /^\s*(?:(?:query|mutation|subscription|fragment)\b[^{]*)?\{\s*\w/.test(text);
}
