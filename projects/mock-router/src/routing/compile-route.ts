import { checkDelay } from '../contract/delay';
import { check, warnOfUnknown } from '../contract/mock-error';
import { METHODS, SOCKET } from '../contract/mock-method';
import type { MockRoute } from '../contract/mock-route';
import { compileWhen, type Condition } from './compile-when';
import { parsePattern, type Pattern } from './parse-pattern';

const FIELDS = 'url method handler delay name description enabled priority when variants';

/** A checked route, in the form that the table works with. */
export interface CompiledRoute extends Pattern {
  readonly definition: MockRoute;
  readonly method: string;
  /** Method and url as declared: `'GET user/:id'`. */
  readonly signature: string;
  /** Its name, else its signature. */
  readonly label: string;
  /** The kinds of its segments as digits, so that the more specific route sorts first. */
  readonly rank: string;
  readonly conditions: readonly Condition[];
  /** The last tie-breaks, lowest first. */
  readonly tier: number;
  readonly order: number;
}

export function compileRoute(definition: MockRoute, tier: number, order: number): CompiledRoute {
  const { url, name, priority = 0 } = definition;
  const method = String(definition.method).toUpperCase();
  const signature = `${method} ${url}`;
  const label = name ?? signature;
  const of = ` of route "${label}"`;

  check(typeof url === 'string', `The url${of}`, url, 'a string such as "user/:id"');
  const isKnown = [...METHODS, SOCKET].includes(method);
  check(
    isKnown,
    `The method${of}`,
    definition.method,
    'an HTTP method, such as GET or POST, or ANY',
  );
  check(Number.isFinite(priority), `The priority${of}`, priority, 'a number');
  checkDelay(`The delay${of}`, definition.delay);

  warnOfUnknown(`route "${label}"`, definition, FIELDS);

  const pattern = parsePattern(url, `The url${of}`);
  return {
    ...pattern,
    definition,
    method,
    signature,
    label,
    rank: pattern.segments.map(({ kind }) => kind).join(''),
    conditions: compileWhen(definition.when, pattern.search, of),
    tier,
    order,
  };
}
