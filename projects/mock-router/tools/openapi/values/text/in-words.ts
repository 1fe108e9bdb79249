import { remember } from '../../read/remember';
import { singular } from '../../read/singular';
import { words } from '../../read/words';
import { inEnglish } from '../vocabulary/translations';

const NOISE =
  /^(?:dto|vo|vm|model|schema|entity|resource|response|request|result|output|input|out|in|read|public|base|detail|summary|view|info|list|page|paged|paginated|patched|data|get|create|update|all|api|of|v\d+|\d+)$/;

/** A field's name as the rules read it: `imageURLs` is `image url`. */
export const fieldWords = remember((name) => {
  const found = inEnglish(words(name).map((it) => it.replace(/(?<=[a-z]{3})\d+$/, '')));
  if (found.length > 1 && found.at(-1) === 'list') found.pop();
  return singular(found.join(' '));
});

/** What a resource or a schema holds: `PetTypeResponseDto` is `pet type`. */
export const kindWords = remember((name) =>
  inEnglish(words(name.split('.').at(-1) || name).filter((it) => !NOISE.test(singular(it))))
    .map(singular)
    .join(' ')
    .replace(/ (?:field|property|attribute|payload|form|body)$/, ''),
);
