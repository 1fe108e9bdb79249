import { blankSchema } from '../../read/blank-schema';
import type { Schema } from '../../read/schema';
import { type Endpoint, isJsonPatch } from '../endpoints/endpoint';
import { fieldsOf, isForm, overlap } from '../endpoints/forms';
import { MINE, nounOf, stemOf, USER_NOUN } from '../endpoints/nouns';
import { Catalogue } from './catalogue';
import { fieldFor } from './find-key';
import { knownResource } from './known-resource';
import { Place } from './place';
import type { Resource } from './resource';

/** The row of a resource of which the document shows no field. */
const NAMED: Schema = {
  ...blankSchema('object'),
  properties: new Map([['name', blankSchema('string')]]),
};

/** Groups the operations by the kind of row that they are about. */
export function findResources(endpoints: readonly Endpoint[]): {
  catalogue: Catalogue;
  places: Place[];
} {
  const groups = new Map<string, Endpoint[]>();
  for (const endpoint of endpoints) {
    const { place } = endpoint.stop;
    groups.set(place, [...(groups.get(place) ?? []), endpoint]);
  }
  const byName = new Map([...groups].map(([name, group]) => [name, new Place(group)]));
  const places = [...byName.values()];
  const holders = new Set(places.flatMap((place) => findHolder(place, byName) ?? []));

  const catalogue = new Catalogue();
  // The place that says most about a thing names it, and the others join it.
  // One that has found nothing to join gets a second turn, after all the others.
  const turns = [...places].sort((a, b) => weight(b) - weight(a));
  for (const place of [...turns, ...turns.filter(({ items }) => items.length)]) {
    if (catalogue.byPlace.has(place.stop.place)) continue;
    const isSingle = place.isSingle || (holders.has(place) && !place.items.length);
    const resource = isSingle
      ? single(place, catalogue)
      : (knownResource(place, catalogue) ?? fresh(place, catalogue));
    if (!resource) continue;
    catalogue.byPlace.set(place.stop.place, resource);
    for (const form of place.forms) catalogue.addForm(resource, form);
    const isHome = resource.nouns.includes(place.stop.noun);
    for (const body of place.bodies) {
      if (isHome || overlap(body, resource.fields) >= 0.5) resource.addBody(body);
    }
    if (place.endpoints.some(({ body }) => isJsonPatch(body))) resource.writable.add('*');
    if (!resource.fields.size) {
      resource.addBody(NAMED);
      resource.writable.add('*');
    }
    resource.isListed ||= !place.isNested && place.lists.length > 0;
  }
  return { catalogue, places };
}

/** A place that only writes, such as `orders/{id}/lines`, takes its form from the list above it. */
function findHolder(place: Place, places: ReadonlyMap<string, Place>): Place | undefined {
  const above = places.get(place.stops.at(-2)?.place ?? '');
  const form = place.isNested ? above?.forms[0] : above?.whole?.answer.schema;
  const list = [...fieldsOf(form)].find(
    ([name, it]) => nounOf(name).endsWith(place.stop.noun) && isForm(it.items),
  );
  if (!list?.[1].items || !(place.items.length || place.creates.length)) return undefined;
  place.isHeld = true;
  if (!place.forms.length) place.forms.push(list[1].items);
  return place.isNested ? undefined : above;
}

function weight(place: Place): number {
  const { items, creates, lists, forms, stop, stops, isNested } = place;
  const isNamed = forms.some((form) => stemOf(form) === stop.noun);
  const marks = [forms.length, items.length, isNamed, !isNested, creates.length, lists.length];
  return marks.reduce<number>((sum, mark) => sum * 2 + (mark ? 1 : 0), 0) - stops.length / 100;
}

function fresh(place: Place, catalogue: Catalogue): Resource | undefined {
  const { stop, items, creates, lists, isNested, hasIds, forms } = place;
  const form = forms[0] ?? place.bodies.find(isForm);
  if (place.isTacit || place.isHeld) return catalogue.create(place.stops, form);
  const isOpen = place.bodies.some(({ type }) => type === 'object');
  if (!form && !(isOpen && creates.length && items.length)) return undefined;
  if (lists.some(({ answer }) => answer.isList && !isForm(answer.schema)) && !items.length)
    return undefined;
  const shape = {
    fields: new Map(fieldsOf(form)),
    nouns: [stop.noun],
    forms,
    bodies: place.bodies,
  };
  const isAddressed = items.some(
    ({ stop: { params } }) => !params.length || fieldFor(shape, params[params.length - 1]),
  );
  const isWritten = items.some(({ verb }) => verb !== 'read');
  const isResource =
    (lists.length &&
      (creates.length ||
        (forms.length && ((hasIds && place.isPlural) || !isNested || isAddressed)))) ||
    (items.length && (creates.length || (forms.length && (isAddressed || isWritten)))) ||
    (creates.length && forms.length && place.isPlural && (hasIds || USER_NOUN.test(stop.noun)));
  return isResource ? catalogue.create(place.stops, form) : undefined;
}

/** A single object under a row is a part of that row, and `students/me` is a student. */
function single(place: Place, catalogue: Catalogue): Resource | undefined {
  const above = catalogue.byPlace.get(place.stops.at(-2)?.place ?? '');
  const isRow = MINE.test(place.stop.name) && above?.isFormOf(place.whole?.answer.schema);
  if (place.isNested || isRow) return undefined;
  const resource = catalogue.create(place.stops, place.whole?.answer.schema);
  resource.isSingle = true;
  catalogue.addForm(resource, place.whole?.answer.schema);
  return resource;
}
