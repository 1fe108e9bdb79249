import type { Schema } from '../../read/schema';
import { singular } from '../../read/singular';
import { words } from '../../read/words';

/** Words that say which form of a thing a schema is, and not which thing. */
const FORM_WORDS =
  /^(dto|vm|vo|view|model|entity|schema|resource|response|res|request|req|input|output|in|out|public|read|write|get|create|creation|new|add|update|patch|patched|put|post|edit|command|fields|base|brief|short|simple|summary|detail|details|full|partial|minimal|mini|nested|basic|info|data|body|payload|jsonld|v\d+|\d+)$/;

export const ID_WORD = /^(id|ids|uuid|uuids|guid|pk|pks|uid)$/;
export const MINE = /^(me|my|mine|own|self)$/i;
export const USER_NOUN = /^(user|account|member|customer|profile|person|appuser|useraccount)$/;

/** A name without its style: `pet_id` and `petId` are one. */
export function plain(name: string): string {
  return words(name).join('');
}

/** `PetTypes`, `pet-type` and `pettypes` are one noun. */
export function nounOf(name: string): string {
  return singular(plain(name));
}

export function camel(name: string): string {
  return words(name)
    .map((word, i) => (i ? word[0].toUpperCase() + word.slice(1) : word))
    .join('');
}

/** What `ownerId` or `owner_uuids` is the id of. It is `''` for `id`, and missing for other names. */
export function ownerOfId(name: string): string | undefined {
  const parts = words(name);
  return ID_WORD.test(parts.at(-1) ?? '') ? parts.slice(0, -1).join(' ') : undefined;
}

/** The thing that a schema is a form of: `pet` for `PetSummaryDto` and `CreatePetRequest`. */
export function stemOf({ name = '' }: Schema): string {
  const parts = words(name.replace(/^.*\.(?=\p{Lu})/u, ''));
  while (parts.length > 1 && FORM_WORDS.test(parts[parts.length - 1])) parts.pop();
  while (parts.length > 1 && FORM_WORDS.test(parts[0])) parts.shift();
  return singular(parts.join(''));
}

/** The parameter that numbers a page. */
export const PAGE = /^(p|page|page(number|no|num|index)|current(page)?)$/;
