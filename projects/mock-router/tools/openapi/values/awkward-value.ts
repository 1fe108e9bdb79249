import type { Json, Schema } from '../read/schema';
import { fits } from './fits';
import { nearestNumber, rangeOf } from './make-number';
import type { Site } from './random/site';
import { byPattern } from './text/by-pattern';

const LONGEST = 2000;
/** Where the schema sets no limit. */
const LONG = 255;

const FOREIGN = [
  '東京都渋谷区の小さな喫茶店で働く山田太郎',
  'مكتبة المدينة القديمة في شارع النيل',
  'Александра Константиновна Преображенская',
  'नई दिल्ली का पुराना पुस्तकालय',
  'Nguyễn Þórður Żółć-Öztürk 👩🏽‍🚀',
  'ספריית העיר העתיקה',
];

const MARKUP = `O'Brien & Sons <b>"Ltd"</b> 100% \\ {{x}}`;

const TRIALS = [
  'longest',
  'null',
  'foreign',
  'unbroken',
  'null',
  'shortest',
  'foreign',
  'markup',
] as const;

type Trial = (typeof TRIALS)[number];

/** Each field meets every trial within a few rows. */
export function trialAt({ cell }: Site): Trial {
  return cell.beside('awkward').deal(TRIALS);
}

/** A valid value that is hard on a screen, in place of the usual text or number. */
export function awkwardValue(schema: Schema, site: Site, usual: Json): Json {
  if (schema.enum) return usual;
  if (typeof usual === 'number') return awkwardNumber(schema, site, usual);
  if (typeof usual !== 'string' || usual.startsWith('data:')) return usual;
  for (const text of awkwardTexts(schema, site, usual)) if (fits(schema, text)) return text;
  return usual;
}

function awkwardNumber(schema: Schema, site: Site, usual: number): number {
  // A date beyond the year 275760 is an error, and not an awkward date.
  if (usual > 1e9) return usual;
  const [least, most] = rangeOf(schema);
  const trial = trialAt(site);
  const small = Number.isFinite(least) ? Math.max(least, -999_999_999) : -1;
  const wanted =
    trial === 'shortest' ? 0 : trial === 'markup' ? small : Math.min(most, 999_999_999.99);
  return nearestNumber(schema, wanted);
}

function* awkwardTexts(schema: Schema, site: Site, usual: string): Generator<string> {
  const { minLength = 0, maxLength = LONG, pattern } = schema;
  const length = Math.min(Math.max(maxLength, minLength), LONGEST);
  const sized = (text: string, size: number): string =>
    Array.from(text.repeat(Math.ceil(size / text.length) * 2))
      .slice(0, size)
      .join('');

  if (/^\S+@\S+$/.test(usual)) {
    const [local, domain] = usual.split('@');
    yield `${`${local}+`.padEnd(Math.min(64, length - domain.length - 1), 'newsletter')}@${domain}`;
    return;
  }
  if (usual.startsWith('https://')) {
    yield `${usual}/`.padEnd(length, 'very-long-path/');
    return;
  }
  // An app parses these, so other text in their place is a fault of the backend.
  if (schema.format || /^(?:[\d\s:.,+TZ-]+|#\w+|[\w-]{20,}(?:\.[\w-]+){2})$/.test(usual)) return;

  const trial = trialAt(site);
  const own = (text: string): string =>
    sized(text, Math.max(Math.min(Array.from(text).length, length), minLength));
  if (trial === 'foreign' || trial === 'null') yield own(site.cell.deal(FOREIGN));
  if (trial === 'markup') yield own(MARKUP);
  if (trial === 'shortest') yield usual.slice(0, minLength);
  const unbroken = usual.replace(/\P{L}/gu, '') || 'W';
  if (trial !== 'unbroken') yield sized(`${usual} `, length).replace(/ $/, 'W');
  yield sized(unbroken, length);
  if (pattern) yield* byPattern(pattern, site.cell.series(), length);
}
