import { fakerFor } from '../random/faker-for';
import type { Holder } from '../random/site';
import { fieldWords } from './in-words';
import { slugify } from './slugify';

export interface Person {
  readonly first: string;
  readonly last: string;
  readonly full: string;
  readonly username: string;
  readonly email: string;
}

export const PEOPLE =
  /(?:^| )(?:user|person|customer|client|owner|author|employee|member|contact|student|teacher|patient|doctor|vet|profile|account holder|staff|driver|guest|manager|admin|player|coach|judge|gymnast|athlete|actor|artist|director|candidate|assignee|creator|sender|recipient|reviewer|instructor|participant|attendee|child|parent|buyer|seller|agent|me|writer|editor|translator|illustrator|contributor|approver|requester|reporter|supervisor|technician|nurse|trainer|tutor|organi[sz]er|curator|passenger|subscriber)$/;

export const FIRST_NAME = /\b(?:first ?name|given name|forename)$/;
export const LAST_NAME = /\b(?:last ?name|family name|surname)$/;

/**
 * The person that an object is about, so that its name and its address agree.
 *
 * @param role Tells several people of one object apart, as `customer` does in `customerName`.
 */
export function personOf({ cell, known, kind }: Holder, role = ''): Person {
  const settled = (pattern: RegExp): string | undefined => {
    const key = role ? undefined : Object.keys(known).find((it) => pattern.test(fieldWords(it)));
    const value = key && known[key];
    return typeof value === 'string' && slugify(value) ? value : undefined;
  };
  const name = settled(PEOPLE.test(kind) ? /^(?:full |display )?name$/ : /^full name$/)?.split(' ');
  const faker = fakerFor(cell.beside(`person ${role}`).series());
  const drawn = [faker.person.firstName(), faker.person.lastName()];
  const first = settled(FIRST_NAME) ?? name?.[0] ?? drawn[0];
  const last = settled(LAST_NAME) ?? name?.slice(1).at(-1) ?? drawn[1];
  const [given, family] = [first, last].map((it) => slugify(it, ''));
  const email = `${given}.${family}@example.com`;
  return { first, last, full: `${first} ${last}`, username: `${given}${family}`, email };
}
