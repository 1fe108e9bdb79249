import type { Schema } from '../../read/schema';
import { areAlike, fieldsOf, identityOf, idFieldOf, isForm, overlap } from '../endpoints/forms';
import { stemOf } from '../endpoints/nouns';
import type { Catalogue } from './catalogue';
import type { Place } from './place';
import type { Resource } from './resource';

const MAKES_ROWS = /^(checkout|place|submit|new|register|start|upload|bulk|batch)$/;

/** The resource of another place that this one shows too. */
export function knownResource(place: Place, catalogue: Catalogue): Resource | undefined {
  const { stop, items, creates, lists, isNested } = place;
  if (!items.length && !lists.length)
    return creates.length ? createdAt(place, catalogue) : undefined;
  const form = place.forms[0] ?? place.bodies.find(isForm);
  const isShown = place.forms.length > 0 || items.some(({ method }) => method !== 'POST');
  if (form)
    return (
      namesakeOf(form, place, catalogue) ?? (isShown ? viewedAt(form, place, catalogue) : undefined)
    );
  const isRowless = lists.some(({ answer }) => answer.isList) || items.some((it) => it.isOpaque);
  return isRowless || !(isNested || items.length) ? undefined : catalogue.withNoun(stop.noun)[0];
}

/** `pets` and `owners/{id}/pets`, but not `policies/dummy` and `stages/dummy`. */
function namesakeOf(form: Schema, place: Place, catalogue: Catalogue): Resource | undefined {
  const isSameThing = (other: Schema): boolean => {
    if (identityOf(form) === identityOf(other)) return true;
    if (!form.name || !other.name) return areAlike(form, other);
    return (
      bareStem(form) === bareStem(other) &&
      (stemOf(form) === stemOf(other) || areAlike(form, other))
    );
  };
  return catalogue
    .withNoun(place.stop.noun)
    .find(
      (it) =>
        [...it.forms, ...it.bodies].some(isSameThing) ||
        ((!place.forms.length || !it.forms.length) && overlap(form, it.fields) > 0.5),
    );
}

/** `articles/feed` and `users/{id}/followers`. A shared form such as `{ id, name }` proves nothing. */
function viewedAt(form: Schema, place: Place, catalogue: Catalogue): Resource | undefined {
  const { stops, items, creates, isNested } = place;
  const isOwnThing = !isNested && items.length > 0 && creates.length > 0;
  const same = catalogue.withForm(form);
  const hasItsId = (it: Resource): boolean => {
    const id = idFieldOf(it.fields, it.nouns);
    return id !== undefined && fieldsOf(form).has(id) && overlap(form, it.fields) > 0.7;
  };
  const above = (isNested || isOwnThing ? [] : stops.slice(0, -1))
    .flatMap((stop) => catalogue.byPlace.get(stop.place) ?? [])
    .filter(
      (it) =>
        !it.isSingle &&
        (same.includes(it) ||
          (hasItsId(it) && !items.length && (!form.name || it.nouns.includes(bareStem(form))))),
    );
  const named = catalogue
    .withNoun(stemOf(form))
    .filter((it) => same.includes(it) || overlap(form, it.fields) > 0.7);
  return (
    above.at(-1) ??
    (isOwnThing
      ? undefined
      : named.find(
          (it) =>
            it.nouns[0] === stemOf(form) ||
            (same.includes(it) && !items.length && !isShared(form, it)),
        )) ??
    (isNested && !items.length && !creates.length ? same[0] : undefined)
  );
}

/** `product` for `ProductListItem`. Unlike its stem, it would be wrong for `OrderItem` by itself. */
function bareStem(form: Schema): string {
  return stemOf(form).replace(
    /^(listed|admin)|(list(item)?|lite|preview|card|overview|row|admin|with\w+|stat)$/g,
    '',
  );
}

/** A schema that is not named after its first resource may be that of others too. */
function isShared(form: Schema, { nouns: [noun] }: Resource): boolean {
  return !stemOf(form).includes(noun);
}

/** A POST that stands alone makes a row where its path or its status says so. */
function createdAt(place: Place, catalogue: Catalogue): Resource | undefined {
  const { stop, stops, creates, isNested } = place;
  const [{ answer, success }] = creates;
  const form = place.forms[0] ?? place.bodies.find(isForm);
  const namesake = form && namesakeOf(form, place, catalogue);
  if (namesake) return namesake;
  const [shown] = isForm(answer.schema) ? catalogue.withForm(answer.schema) : [];
  const above = catalogue.byPlace.get(stops.at(-2)?.place ?? '');
  if (shown?.nouns.includes(stop.noun)) return shown;
  // Under a row of its own kind, a POST is an action on that row, unless it adds replies or children.
  if (isNested && shown === above && !place.isPlural) return undefined;
  return MAKES_ROWS.test(stop.noun) || (success?.status === 201 && place.forms.length)
    ? shown
    : undefined;
}
