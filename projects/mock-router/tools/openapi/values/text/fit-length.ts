import type { Schema } from '../../read/schema';

/** A schema may ask for a billion characters, and then gets the usual few. */
const LONGEST = 10_000;

/** Cuts a text, at a word's end if one is near, or repeats it, to suit the schema's lengths. */
export function fitLength(text: string, { minLength = 0, maxLength = Infinity }: Schema): string {
  const least = minLength > LONGEST ? 0 : minLength;
  if (text.length < least) {
    const longer = text.padEnd(least, text.includes(' ') ? ` ${text}` : text || 'x');
    return longer.replace(/ $/, '.');
  }
  if (text.length <= maxLength) return text;
  const atWord = /^.*\w(?=[ -])/s.exec(text.slice(0, maxLength + 1))?.[0] ?? '';
  return atWord.length >= Math.max(least, maxLength / 3) ? atWord : text.slice(0, maxLength);
}
