import { SHORTEST_HASHED } from './stand-in';

/** Long enough, and mixed enough, not to be a word or a number that is there for other reasons. */
export function isTokenLike(text: string): boolean {
  return (
    text.length >= SHORTEST_HASHED &&
    !/[^\w.~+/=|%:-]/.test(text) &&
    /\d/.test(text) &&
    /[a-z]/i.test(text)
  );
}
