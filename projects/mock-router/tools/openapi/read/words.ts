import { remember } from './remember';

const split = remember((name) =>
  name
    .replace(/(\p{Lu}{2,})s(?!\p{Ll})/gu, '$1S')
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean),
);

/** The words of a name in lower case, whatever its style: `petOwnerID` has pet, owner and id. */
export function words(name: string): string[] {
  return [...split(name)];
}
