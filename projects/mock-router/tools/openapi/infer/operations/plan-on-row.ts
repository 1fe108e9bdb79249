import { blankSchema } from '../../read/blank-schema';
import type { Json } from '../../read/schema';
import { words } from '../../read/words';
import { answerSchemaOf, type Endpoint } from '../endpoints/endpoint';
import { fieldsOf, isForm, isScalar, overlap } from '../endpoints/forms';
import { camel, nounOf, plain } from '../endpoints/nouns';
import type { Catalogue } from '../resources/catalogue';
import type { Place } from '../resources/place';
import { subjectOf } from '../resources/references';
import type { Resource } from '../resources/resource';
import { answerOf, type Behaviour, pointerTo } from './behaviour';
import { findParents, namedBy } from './find-parents';

/** What each user does for themselves. Any other pair, such as `lock`, changes the row for all. */
const MARK =
  /^(un|dis)?(favou?rit|lik|follow|star|bookmark|subscrib|watch|upvot|vot|sav|join)(e|es|s|ers)?$/;
const UNDO = /^(un(?=[a-z]{3})|(de|dis)(?=[a-z]{4}))/;
const OPPOSITES: Record<string, string> = {
  disable: 'enable',
  enable: 'disable',
  restore: 'archive',
  reopen: 'close',
  incomplete: 'complete',
};

/** An operation below one row: `…/{id}/favorite`, `…/{id}/cancel`, `…/{id}/address`, or any other. */
export function planOnRow(
  endpoint: Endpoint,
  place: Place,
  catalogue: Catalogue,
): Behaviour | undefined {
  const { verb, stop, body, answer } = endpoint;
  const named = namedBy(endpoint.outer, endpoint, catalogue);
  const own = named.pop();
  if (!own) return undefined;
  const { resource, find } = own;
  const base = { resource: resource.name, find, parents: findParents(named, own, false) };
  const shown = answerOf({ ...endpoint, verb: 'update' }, resource);
  const unchanged: Behaviour = { action: 'static', ...base, answerAt: pointerTo(answer) };
  const [param] = stop.params;
  const isSetter =
    verb !== 'read' && plain(param ?? '') === plain(stop.name) && resource.fields.has(param);
  if (isSetter) return { action: 'update', ...base, part: param, ...shown };
  if (param || !verb) return unchanged;

  // Where no answer shows the row, each request that writes to it tells of more fields.
  if (!resource.forms.length && verb === 'update' && !body.isList) resource.addBody(body.schema);
  const part = partOf(place, resource);
  const isWhole = part !== undefined && !resource.isFormOf(answer.schema);
  const answered = isWhole ? partAnswer(endpoint, part) : shown;
  if (verb === 'read') {
    if (endpoint.isOpaque || !answer.schema) return unchanged;
    return isWhole || (!shown.answer && stop.noun !== 'next' && stop.noun !== 'previous')
      ? { action: 'get', ...base, part: isWhole ? part : undefined, ...answered }
      : unchanged;
  }
  const mark = isForm(body.schema) ? undefined : markOf(endpoint, resource, catalogue);
  if (mark) return { ...mark, ...base, ...shown };
  // A DELETE undoes what its POST does, unless it stands alone, as `DELETE …/cancel` may.
  const isUndone = verb === 'remove' && (place.endpoints.length > 1 || !/^cancel/.test(stop.noun));
  const set = stateOf(endpoint, resource, isUndone);
  const isOfRow =
    isForm(body.schema) && !body.isList && overlap(body.schema, resource.fields) >= 0.5;
  const isNamedInBody = part !== undefined && fieldsOf(body.schema).has(part);
  if (
    part !== undefined &&
    !set &&
    verb !== 'remove' &&
    !isNamedInBody &&
    !resource.rules.has(part)
  ) {
    const sent = resource.fields.get(part);
    // `{ "newStatus": … }`.
    const [[only, inner] = [], ...more] = body.isList ? [] : fieldsOf(body.schema);
    if (only && !more.length && isScalar(sent) && inner?.type === sent?.type) {
      return { action: 'update', ...base, part, bodyAt: [...body.at, only].join('/'), ...answered };
    }
    const isSameKind = body.isList
      ? sent?.type === 'array'
      : isForm(sent)
        ? isForm(body.schema)
        : isScalar(sent) &&
          !isForm(body.schema) &&
          (isScalar(body.schema) || !endpoint.operation.body);
    if (isSameKind)
      return { action: 'update', ...base, part, bodyAt: pointerTo(body), ...answered };
  }
  const writes = isNamedInBody || (isOfRow && (verb === 'update' || !shown.answer));
  if (!set && (!writes || verb === 'remove')) return unchanged;
  for (const name of writes ? fieldsOf(body.schema).keys() : []) {
    if (resource.fields.has(name)) resource.writable.add(name);
  }
  return { action: 'update', ...base, set, bodyAt: pointerTo(body), ...shown };
}

/** The field that the path names. A single object that the row does not show becomes a hidden one. */
function partOf(place: Place, resource: Resource): string | undefined {
  const { stop, whole, isSingle } = place;
  const field = [...resource.fields.keys()].find((name) => plain(name) === plain(stop.name));
  if (field !== undefined || !isSingle || !whole?.answer.schema) return field;
  return resource.isFormOf(whole.answer.schema)
    ? undefined
    : resource.addHidden(camel(stop.name), whole.answer.schema);
}

function partAnswer(endpoint: Endpoint, part: string): Pick<Behaviour, 'answer' | 'answerAt'> {
  const { answer } = endpoint;
  const holdsIt = fieldsOf(answerSchemaOf(endpoint)).has(part) && !answer.at.length;
  return { answer: holdsIt ? 'about' : 'part', answerAt: pointerTo(answer) };
}

function markOf(
  { stop, verb }: Endpoint,
  resource: Resource,
  catalogue: Catalogue,
): Behaviour | undefined {
  const [, undo, stem] = MARK.exec(plain(stop.name)) ?? [];
  if (!stem || undo === 'dis') return undefined;
  const about = [...resource.fields].filter(([name]) =>
    words(name).some((word) => word.startsWith(stem)),
  );
  const { users } = catalogue;
  const shared =
    users &&
    resource
      .referencesTo(users)
      .find(([name, rule]) => rule.many && subjectOf(name).startsWith(stem));
  const via = shared?.[0] ?? `${stem}${stem === 'star' ? 'r' : ''}edBy`;
  if (!resource.fields.has(via)) {
    resource.addHidden(via, {
      ...blankSchema('array'),
      items: users?.fields.get(users.key) ?? blankSchema('integer'),
    });
    if (users) resource.rules.set(via, { is: 'reference', to: users.name, many: true });
  }
  for (const [name, { type }] of about) {
    // `followingCount` is of the other side of the relation.
    if (type === 'integer' && !/ing/i.test(name)) resource.rules.set(name, { is: 'count', via });
    if (type === 'boolean') resource.rules.set(name, { is: 'mark', via });
  }
  return { action: verb === 'remove' || undo ? 'unmark' : 'mark', part: via };
}

/** What `cancel`, `archive` or `toggle` does to a status or a flag. */
function stateOf(
  { stop, body }: Endpoint,
  { fields, rules }: Resource,
  isUndone: boolean,
): Record<string, Json> | undefined {
  const said = words(stop.name).filter((word) => !/^(mark|as|set|make)$/.test(word));
  const flags = [...fields]
    .filter(([name, it]) => it.type === 'boolean' && !rules.has(name))
    .map(([name]) => name);
  const isToggle = said[0] === 'toggle';
  const word = said.slice(isToggle ? 1 : 0).join('');
  const flagFor = (wanted: string): string | undefined =>
    flags.find((name) => startsAlike(plain(name).replace(/^(is|has)/, ''), wanted));
  if (isToggle) {
    const flag = flagFor(word) ?? flags[0];
    return flag === undefined ? undefined : { [flag]: 'toggle' };
  }
  const set: Record<string, Json> = {};
  for (const [name, schema] of isUndone ? [] : fields) {
    const value = schema.enum?.find((it) =>
      startsAlike(plain(String(it)), word === 'pay' ? 'paid' : word),
    );
    if (value !== undefined && /^(status|state)$/.test(nounOf(words(name).at(-1) ?? '')))
      set[name] = value;
  }
  const [on, off] = [
    flagFor(word),
    flagFor(Object.hasOwn(OPPOSITES, word) ? OPPOSITES[word] : word.replace(UNDO, '')),
  ];
  const flag = on ?? off;
  if (flag !== undefined && !isScalar(body.schema) && !fieldsOf(body.schema).has(flag))
    set[flag] = !!on && !isUndone;
  return Object.keys(set).length ? set : undefined;
}

/** `cancel` and `cancelled`, `activate` and `active`. */
function startsAlike(state: string, action: string): boolean {
  const stem = action.replace(/(ate|e|y)$/, '');
  return (
    stem.length >= 3 &&
    state.startsWith(stem) &&
    /^(e|y|ate|\w{0,2}ed|d|ing)?$/.test(state.slice(stem.length))
  );
}
