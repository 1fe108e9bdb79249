import type { Schema } from '../../read/schema';
import { singular } from '../../read/singular';
import { words } from '../../read/words';
import { fieldsOf, identityOf, isForm, overlap } from '../endpoints/forms';
import { camel, nounOf, stemOf } from '../endpoints/nouns';
import type { Stop } from '../endpoints/read-path';
import { Resource } from './resource';

/** Names for a person that lead to the users, unless a resource has that name itself. */
const PERSON =
  /^(author|owner|creator|user|assignee|assignedto|reporter|sender|recipient|receiver|reviewer|manager|member|\w+edby)$/;

/** Names that say nothing without the one before them. */
const GENERIC = /^(all|instances|items|list)$/i;

/** The resources of a document, and the ways to look one up. */
export class Catalogue {
  readonly byName = new Map<string, Resource>();
  readonly byPlace = new Map<string, Resource>();
  users?: Resource;
  private readonly byNoun = new Map<string, Resource[]>();
  private readonly byForm = new Map<Schema, Resource[]>();
  private readonly byLastWord = new Map<string, Resource[]>();

  get all(): Resource[] {
    return [...this.byName.values()];
  }

  /** @param stops The path that leads to it. An earlier stop tells two of one name apart. */
  create(stops: readonly Pick<Stop, 'name' | 'place'>[], form: Schema | undefined): Resource {
    const { name: said, place } = stops[stops.length - 1];
    const own = said || form?.name || 'rows';
    const longer = `${stops.at(-2)?.name ?? ''} ${own}`;
    let name = [GENERIC.test(own) ? longer : own, longer]
      .map(camel)
      .find((it) => it && !this.byName.has(it));
    for (let n = 2; !name || this.byName.has(name); n++) name = `${camel(longer) || 'rows'}${n}`;
    const nouns = [...new Set([nounOf(own), form ? stemOf(form) : ''])].filter(Boolean);
    const resource = new Resource(name, nouns, place);
    this.byName.set(name, resource);
    for (const noun of nouns) addTo(this.byNoun, noun, resource);
    addTo(this.byLastWord, singular(words(own).at(-1) ?? ''), resource);
    return resource;
  }

  addForm(resource: Resource, form: Schema | undefined): void {
    resource.addForm(form);
    if (isForm(form)) addTo(this.byForm, identityOf(form), resource);
  }

  /** Makes every way to one resource lead to another. */
  merge(gone: Resource, kept: Resource): void {
    this.byName.delete(gone.name);
    for (const [place, it] of this.byPlace) if (it === gone) this.byPlace.set(place, kept);
    for (const index of [this.byNoun, this.byForm, this.byLastWord]) {
      for (const list of index.values()) {
        if (list.includes(gone))
          list.splice(list.indexOf(gone), 1, ...(list.includes(kept) ? [] : [kept]));
      }
    }
    for (const form of gone.forms) kept.addForm(form);
    for (const body of gone.bodies) kept.addBody(body);
  }

  withNoun(noun: string): Resource[] {
    const all = (this.byNoun.get(noun) ?? []).filter(({ isSingle }) => !isSingle);
    // One whose schema has that name too is the likelier.
    const isNamed = ({ forms: [form] }: Resource): number => +(!!form && stemOf(form) === noun);
    return all.length > 1 ? all.sort((a, b) => isNamed(b) - isNamed(a)) : all;
  }

  withForm(form: Schema): Resource[] {
    return (this.byForm.get(identityOf(form)) ?? []).filter(({ isSingle }) => !isSingle);
  }

  /** The resource that a field of `from` is named after: `billingAddress`, `parent`, `createdBy`. */
  named(name: string, from?: Resource): Resource | undefined {
    const parts = words(name);
    const noun = nounOf(name);
    if (!noun) return undefined;
    const [exact] = this.withNoun(noun);
    if (exact) return exact;
    if (noun === 'parent') return from;
    if (PERSON.test(noun)) return this.users ?? this.withNoun('user')[0];
    for (let i = 1; i < parts.length; i++) {
      const [shorter] = this.withNoun(nounOf(parts.slice(i).join(' ')));
      if (shorter) return shorter;
    }
    const longer = (this.byLastWord.get(noun) ?? []).filter((it) => it !== from && !it.isSingle);
    return longer.length === 1 ? longer[0] : undefined;
  }

  /** The resource whose row an embedded object is. */
  embeddedAs(form: Schema, field: string, from?: Resource): Resource | undefined {
    const named = this.named(field.replace(/_?obj$/i, ''), from);
    const same = this.withForm(form);
    if (named && same.includes(named)) return named;
    if (same.length === 1) return same[0];
    const resembles = (resource: Resource): boolean =>
      overlap(form, resource.fields) >= 0.6 &&
      (fieldsOf(form).has(resource.key) ||
        [...resource.unique].some((it) => fieldsOf(form).has(it)));
    return [...this.withNoun(stemOf(form)), ...(named ? [named] : [])].find(resembles);
  }
}

function addTo<Key>(map: Map<Key, Resource[]>, key: Key, resource: Resource): void {
  const list = map.get(key) ?? [];
  if (!list.includes(resource)) list.push(resource);
  map.set(key, list);
}
