import { remember } from '../../read/remember';
import type { Cell } from '../random/cell';
import { fakerFor } from '../random/faker-for';
import type { Holder } from '../random/site';
import * as names from '../vocabulary/names';
import { PLACES } from '../vocabulary/places';
import { type Standard, standardsFor } from '../vocabulary/standards';
import { PEOPLE, personOf } from './person-of';
import { slugify } from './slugify';

type Namer = readonly string[] | ((cell: Cell) => string);

const faker = (cell: Cell): ReturnType<typeof fakerFor> => fakerFor(cell.series());

export const WRITINGS = /\b(?:article|post|blog|story|news|note|document|page|topic|thread|draft)$/;
export const GOODS =
  /\b(?:product|(?<!(?:todo|menu|list|work|action) )item|good|ware|sku|merchandise|line)$/;

/** By the last words of what is named. The first that matches counts. */
const NAMERS: [RegExp, Namer][] = [
  [/\b(?:(?:pet|animal) ?(?:type|kind|category)|species|breed)$/, names.ANIMALS],
  [/\b(?:pet|dog|cat|animal|horse|cow)$/, (cell) => faker(cell).animal.petName()],
  [/\bspeciali?ty$/, names.SPECIALTIES],
  [/\b(?:dish|meal|recipe|food|menu|menu item|dessert|beverage|drink)$/, names.DISHES],
  [/\bingredient$/, (cell) => faker(cell).food.ingredient()],
  [
    /\b(?:task|todo|(?:todo|list|work|action) item|issue|ticket|job|reminder|activity|subtask)$/,
    names.TASKS,
  ],
  [WRITINGS, names.HEADLINES],
  [GOODS, names.PRODUCTS],
  [/\b(?:category|collection|catalog|section)$/, names.CATEGORIES],
  [/\b(?:tag|label|keyword|hashtag|interest)$/, names.TAGS],
  [/\b(?:team|department|group|division|unit|workspace)$/, names.TEAMS],
  [/\b(?:role|permission|authority)$/, names.ROLES],
  [/\b(?:type|kind|plan|tier|level|class)$/, names.TIERS],
  [/\b(?:event|meeting|meet|session|campaign|competition|appointment)$/, names.EVENTS],
  [/\b(?:course|lesson|subject|lecture|exam|quiz|deck)$/, names.COURSES],
  [/\b(?:book|novel|movie|film|chapter|volume|episode)$/, (cell) => faker(cell).book.title()],
  [/\bseries$/, (cell) => faker(cell).book.series()],
  [/\bgenre$/, (cell) => faker(cell).book.genre()],
  [/\b(?:song|track|album|playlist)$/, (cell) => faker(cell).music.songName()],
  [/\b(?:vehicle|car|truck)$/, (cell) => faker(cell).vehicle.model()],
  [
    /\b(?:company|organi[sz]ation|org|supplier|vendor|brand|manufacturer|publisher|tenant|business|partner|merchant|employer|bank|shop|store|agency|carrier)$/,
    (cell) => faker(cell).company.name(),
  ],
  [/\b(?:city|town|location|place|destination|branch|site)$/, PLACES.map((it) => it.city)],
  [/\b(?:state|region|province|district)$/, PLACES.map((it) => it.region)],
  [/\b(?:equipment|device|hardware|machine)$/, names.EQUIPMENT],
  [/\bstatus$/, names.STATUSES],
  [/\bcolou?r$/, (cell) => faker(cell).color.human()],
  [/\b(?:file|attachment|upload|asset)$/, (cell) => `${slugify(cell.deal(names.EVENTS))}.pdf`],
];

const namerFor = remember((kind) => NAMERS.find(([pattern]) => pattern.test(kind))?.[1]);

/** Whether there is a vocabulary for things of this kind. */
export function isKnownKind(kind: string): boolean {
  return PEOPLE.test(kind) || !!namerFor(kind) || !!standardsFor(kind);
}

/** The country, currency or language that an object is, so that its name and its code agree. */
export function standardOf({ kind, cell }: Holder, other?: string): Standard | undefined {
  const standards = standardsFor(other ?? kind);
  return standards && cell.beside(`name ${other ?? ''}`).deal(standards);
}

/** What an object is called, or another thing that it names, as in `categoryName`. */
export function nameOf(holder: Holder, other?: string): string {
  const kind = other ?? holder.kind;
  if (PEOPLE.test(kind)) return personOf(holder, other).full;
  const standard = standardOf(holder, other);
  if (standard) return standard.name;
  const cell = holder.cell.beside(`name ${other ?? ''}`);
  const namer = namerFor(kind);
  if (namer) return typeof namer === 'function' ? namer(cell) : cell.deal(namer);
  const noun = kind.split(' ').at(-1) || 'project';
  return `${cell.deal(names.QUALIFIERS)} ${noun[0].toUpperCase()}${noun.slice(1)}`;
}
