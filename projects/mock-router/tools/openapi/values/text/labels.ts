import { fakerFor } from '../random/faker-for';
import type { Site } from '../random/site';
import { HEADLINES } from '../vocabulary/names';
import { isKnownKind, nameOf, standardOf } from './name-of';
import { PEOPLE, personOf } from './person-of';
import { slugify } from './slugify';

export const NAME =
  /(?:^| )(?:(?:display|short|sort|full|friendly|verbose) ?)?(?:name|title|label)$/;

/** Says which form of its own name an object shows, as in `legalName`, and names no other thing. */
const FORM_OF_NAME =
  /(?:ed|al)$|^(?:common|public|native|english|en|long|unique|new|old|current|default|custom|nick|alt)$/;

export function name(site: Site): string {
  const { field, holder, cell } = site;
  const other = field.replace(NAME, '');
  const isOwn = !other || ` ${holder.kind} `.includes(` ${other} `);
  const isThing = isKnownKind(other) || (field.endsWith('name') && !FORM_OF_NAME.test(other));
  if (!isOwn && isThing) return nameOf(holder, other);
  if (/^full ?name$/.test(field)) return personOf(holder).full;
  if (!field.endsWith('title')) return nameOf(holder);
  if (PEOPLE.test(holder.kind)) return fakerFor(cell.series()).person.jobTitle();
  return isKnownKind(holder.kind) ? nameOf(holder) : cell.deal(HEADLINES);
}

export function slug({ holder }: Site): string {
  const settled = holder.known['title'] ?? holder.known['name'];
  return (typeof settled === 'string' && slugify(settled)) || slugify(nameOf(holder));
}

export function initials({ holder }: Site): string {
  const parts = slugify(String(holder.known['name'] ?? nameOf(holder))).split('-');
  const letters = parts.length > 1 ? parts.map((it) => it[0]).join('') : parts[0].slice(0, 3);
  return letters.toUpperCase();
}

export function code({ field, holder, cell }: Site): string[] {
  const standard = /^(?:iso )?code$/.test(field) ? standardOf(holder) : undefined;
  const subject = field.includes(' ') ? field : holder.kind;
  const letters = (slugify(subject, '') || 'ref').slice(0, 3).toUpperCase();
  const number = String(1001 + cell.index);
  const made = [`${letters}-${number}`, number, cell.series().chars('ABCDEFGHJKLMNPRSTUVW', 3)];
  return standard ? [standard.code, ...made] : made;
}
