import { isSecretName } from '../credentials/is-secret-name';
import { hashedStandIn, isStandIn } from '../credentials/stand-in';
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
    const firm = places.filter((place) => !is.has(place) || !wasSecret(place, was.get(place)));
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

/** A stand-in for digits is digits, so only its name gives it away. */
function wasSecret(place: string, value = ''): boolean {
  return (
    isStandIn(value) ||
    (/^\d+$/.test(value) && isSecretName(/[^ .]*$/.exec(place)?.[0] ?? '', 'number'))
  );
}

function isGraphQl(text = ''): boolean {
  return /^\s*(?:(?:query|mutation|subscription|fragment)\b[^{]*)?\{\s*\w/.test(text);
}
