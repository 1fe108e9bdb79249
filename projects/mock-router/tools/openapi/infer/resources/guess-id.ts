import type { Schema } from '../../read/schema';
import { words } from '../../read/words';
import { fieldsOf, isNumeric, isScalar } from '../endpoints/forms';
import { ID_WORD, nounOf, ownerOfId, plain } from '../endpoints/nouns';
import type { Catalogue } from './catalogue';
import type { Resource } from './resource';

const CODE = /^(code|cod|codigo|no|nr|num|number)$/;

/**
 * The id of a row that has no field of a usual name for it: the `itemId` of a menu item, `idUser`,
 * or a first field that is like what its paths take.
 *
 * @param param The schema of a path's `{id}`, if some path has one.
 */
export function guessId(
  resource: Resource,
  param: Schema | undefined,
  catalogue: Catalogue,
): string | undefined {
  const { forms, bodies, nouns } = resource;
  const fields = [...fieldsOf(forms[0] ?? bodies[0])];
  const isOthers = (name: string): boolean => {
    const noun = nounOf(subjectOf(name) ?? '');
    const [other] = noun === 'user' ? [catalogue.named(noun)] : catalogue.withNoun(noun);
    return !!other && other !== resource;
  };
  const isOwn = (name: string): boolean => {
    const noun = nounOf(subjectOf(name) ?? '');
    return noun.length > 2 && nouns.some((it) => it.endsWith(noun));
  };
  const isLike = (schema: Schema): boolean =>
    !isNumeric(param) || isNumeric(schema) || schema.type === 'string';
  const free = fields.filter(([name, it]) => isScalar(it) && isLike(it) && !isOthers(name));
  const named = free.find(([name]) => isOwn(name));
  if (named || !param || !free.length || free[0] !== fields[0]) return named?.[0];

  // What a client sends for a new row is seldom its id, unless one schema serves both ways.
  const [[name, schema]] = free;
  const isSent = bodies.some((body) => !forms.includes(body) && body.properties.has(name));
  const isOnlyShown = bodies.length > 0 && !resource.writable.has(name);
  const isIdLike = schema.type === 'integer' || schema.format === 'uuid';
  const isCode = words(name).some((word) => CODE.test(word));
  return (subjectOf(name) !== undefined && !isSent) || (isIdLike && (isCode || isOnlyShown))
    ? name
    : undefined;
}

/** What a field is the id of, in the styles `itemId`, `idItem` and `itemid`. */
function subjectOf(name: string): string | undefined {
  const [first, ...rest] = words(name);
  if (rest.length) return ownerOfId(name) ?? (ID_WORD.test(first) ? rest.join(' ') : undefined);
  const [, before, after] = /^(?:(\w{3,})id|id(\w{4,}))$/.exec(plain(name)) ?? [];
  return before ?? after;
}
