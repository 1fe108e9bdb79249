import { ɵsplitPath } from 'ngx-mock-router';
import { words } from '../../read/words';
import { nounOf, plain, USER_NOUN } from './nouns';

export type Verb = 'read' | 'create' | 'update' | 'remove';

/** The stretch of a path up to one of its nouns, and the parameters right behind that. */
export interface Stop {
  /** The same for every path that runs through here: `owner/{}/pet`. */
  readonly place: string;
  /** As the path spells it. */
  readonly name: string;
  readonly noun: string;
  readonly params: string[];
}

/** Stands among the parameters for `me`, as in `users/me/orders`. */
export const ME = '/me';

const VERBS: [Verb, RegExp][] = [
  ['read', /^(get|fetch|find|list|all|search|by|getall)$/],
  ['create', /^(create|add|insert|save)$/],
  ['update', /^(update|edit|modify)$/],
  ['remove', /^(delete|remove|destroy)$/],
];
/** Verbs only when they stand alone, since `page-hashes` and `read-progress` are things. */
const LONE_READ = /^(query|page|paged|paginated|filter|index|show|detail|details|browse|read)$/;
const FILLER =
  /^(all|list|page|paged|paging|paginated|pagination|one|single|detail|details|info|data|new|async|many|bulk|batch)$/;
const MANNER = /^(permanent(ly)?|hard|soft|force|purge)([-_]?delete)?$/i;
const NO_NOUN = /^(api|rest|v\d+(\.\d+)?|services?|app)$/i;
const SELF = /^(@?me|-|self|myself|current|current-?user|whoami)$/i;

/**
 * Splits a path at its nouns. A last segment such as `GetAll` or `findByStatus` is a verb.
 *
 * @param isThing Whether the path up to a segment has several methods, as no verb would.
 */
export function readPath(
  path: string,
  method: string,
  isThing: (upTo: string) => boolean,
): { stops: Stop[]; verb?: Verb } {
  const segments = ɵsplitPath(path);
  const lastLiteral = segments.map((segment) => segment.includes('{')).lastIndexOf(false);
  const stops: Stop[] = [];
  let place = '';
  let verb: Verb | undefined;
  const stopAt = (name: string): void => {
    place += `/${nounOf(name)}`;
    stops.push({ place, name, noun: nounOf(name), params: [] });
  };
  const add = (param: string): void => {
    if (!stops.length) stopAt('');
    stops[stops.length - 1].params.push(param);
    place += '/{}';
  };

  segments.forEach((segment, i) => {
    const last = stops.at(-1);
    const params = [...segment.matchAll(/\{([^{}]+)\}/g)].map((match) => match[1]);
    if (params.length) {
      // OData writes `Orders({id})`, and Google `{id}:cancel`.
      const [, before] = /^(\w{3,})\(/.exec(segment) ?? [];
      const [, after] = /\}:(\w+)$/.exec(segment) ?? [];
      if (before) stopAt(before);
      params.forEach(add);
      if (after) stopAt(after);
    } else if (NO_NOUN.test(segment) && i < lastLiteral) {
      place += `/${segment}`;
    } else if (SELF.test(segment) && isAboutUsers(last)) {
      if (!USER_NOUN.test(last?.noun ?? '')) stopAt('users');
      add(ME);
    } else if (
      method === 'DELETE' &&
      i === segments.length - 1 &&
      last?.params.length &&
      MANNER.test(segment)
    ) {
      verb = 'remove';
    } else {
      const isPlain = !isThing(segments.slice(0, i + 1).join('/'));
      if (last && !last.params.length && namesField(segment, segments[i + 1], last, isPlain))
        return;
      const read = isPlain && i === lastLiteral ? readVerb(segment, last) : undefined;
      const said = read?.verb === 'read' && !/^(GET|POST)$/.test(method) ? undefined : read;
      verb = said?.verb;
      if (!said || said.name) stopAt(said?.name || segment.replace(/\.json$/, ''));
    }
  });
  return { stops, verb };
}

/** `products/name/{name}` finds a product, and is not about names. */
function namesField(segment: string, next = '', before: Stop, isPlain: boolean): boolean {
  const name = plain(segment);
  const isRepeated = next.startsWith('{') && [name, before.noun + name].includes(plain(next));
  return isRepeated && (isPlain || /^(id|uuid|name|slug|code|email|username)$/.test(name));
}

function isAboutUsers(stop: Stop | undefined): boolean {
  return !stop || (!stop.params.length && (USER_NOUN.test(stop.noun) || /^auth/.test(stop.noun)));
}

/** The verb of a segment, and the noun that it names, unless that is the one before it. */
function readVerb(
  segment: string,
  before: Stop | undefined,
): { verb: Verb; name: string } | undefined {
  const [first = '', ...rest] = words(segment);
  const isLone = !rest.length && !before?.params.length && LONE_READ.test(first);
  const verb = isLone ? 'read' : VERBS.find(([, pattern]) => pattern.test(first))?.[0];
  if (!verb) return undefined;
  const end = first === 'by' ? 0 : rest.findIndex((word) => /^(by|with|for)$/.test(word));
  const named = rest.slice(0, end < 0 ? undefined : end);
  const isSame = (parts: string[]): boolean =>
    !parts.length || nounOf(parts.join('-')) === before?.noun;
  const nouns = named.filter((word) => !FILLER.test(word));
  if (!isSame(named) && !isSame(nouns)) return { verb, name: nouns.join('-') };
  return before ? { verb, name: '' } : undefined;
}
