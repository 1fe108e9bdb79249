import { blankSchema } from '../read/blank-schema';
import type { Schema } from '../read/schema';
import { pngFile } from './bodies/png-file';
import { fits } from './fits';
import { counterFor } from './make-number';
import type { Site } from './random/site';
import { anyText, PHONE, writerForField } from './text/by-field';
import { writerForFormat } from './text/by-format';
import { byPattern } from './text/by-pattern';
import { fitLength } from './text/fit-length';
import { likeExample } from './text/like-example';
import { PICTURE, pictures } from './text/picture';
import { slugify } from './text/slugify';
import { usableExample } from './usable-example';

const NUMERIC_FORMATS: unknown[] = ['decimal', 'double', 'float', 'number'];

/** The first believable text that the schema allows. */
export function makeText(schema: Schema, site: Site): string {
  let first: string | undefined;
  for (const text of candidates(schema, site)) {
    if (fits(schema, text)) return text;
    first ??= text;
  }
  return fitLength(first ?? '', schema);
}

function* candidates(schema: Schema, site: Site): Generator<string> {
  const examples = [...schema.examples, schema.default]
    .map((it) => usableExample(schema, it, site.field))
    .filter((it) => typeof it === 'string');
  const natural = naturalTexts(schema, site, examples);
  yield* natural;
  for (const text of natural.filter((it) => !it.startsWith('data:'))) {
    if (!text.includes('example.com')) yield* respell(text).map((it) => fitLength(it, schema));
  }
  if (schema.pattern) {
    // A decimal or a count that travels as text is known only by its pattern.
    const number = site.cell.series().int(100, 9999);
    yield* [(number / 100).toFixed(2), String(number)];
    const length = Math.min(Math.max(schema.minLength ?? 0, 8), schema.maxLength ?? Infinity, 1000);
    for (const text of byPattern(schema.pattern, site.cell.series(), length)) {
      if (text) yield text;
    }
  }
  yield* examples;
  yield* [`${site.cell.index + 1}@example.com`, ''].map((it) =>
    it.padStart(Math.min(schema.minLength ?? 0, 1000), 'a'),
  );
}

function naturalTexts(schema: Schema, site: Site, examples: string[]): string[] {
  const { field } = site;
  const { format } = schema;
  const byFormat = writerForFormat(format);
  if (PICTURE.test(field)) {
    if (format === 'byte') return [pngFile().toString('base64')];
    const isWord = examples.length && /^[\w -]+$|^\P{L}+$/u.test(examples[0]);
    if (!isWord) return [...pictures(site), ...[(byFormat ?? anyText)(site)].flat()];
    return [site.cell.deal(examples)];
  }
  // With other digits, a telephone number may be someone's.
  const isVaried = examples.length && !PHONE.test(field);
  const alike = isVaried ? likeExample(examples[0], site) : undefined;
  const byField = writerForField(field);
  const counter = counterFor(field);
  const texts = [alike ?? [], byFormat?.(site) ?? []].flat();
  if (NUMERIC_FORMATS.includes(format) || (counter && !byField && !examples.length)) {
    const number = counter?.(site, blankSchema()) ?? site.cell.series().int(100, 9999) / 100;
    const decimals = NUMERIC_FORMATS.includes(format) || !Number.isInteger(number) ? 2 : 0;
    texts.push(number.toFixed(decimals), number.toFixed(0), (number % 10).toFixed(1));
  }
  // The example of a `status` or a `type` is one of a few words that the app knows.
  const isTerm =
    !byField || /\b(?:status|state|type|kind|mode|method|role|unit|format)$/.test(field);
  if (examples.length && isTerm) texts.push(site.cell.deal(examples));
  if (byFormat && !schema.pattern) return texts;
  return [...texts, ...[(byField ?? anyText)(site)].flat()];
}

/** The same words in the spellings that patterns commonly ask for. */
function respell(text: string): string[] {
  const joined = ['-', '_', ''].map((it) => slugify(text, it));
  const letters = text.replace(/[^\p{L} ]/gu, '');
  return [text, letters, ...joined, ...joined.map((it) => it.toUpperCase())].filter((it) =>
    it.trim(),
  );
}
