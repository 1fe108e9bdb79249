import type { Span } from './finding';
import { SHORTEST_HASHED } from './stand-in';

/** In characters. Anything shorter is in too many other words. */
export const SHORTEST_KNOWN = 6;

/** A hash moves on by so many bits for each character, and so forgets all but the last six. */
const SHIFT = 3;
const MASK = 0x3ffff;

/** Finds any of a great many secrets in one pass over a text, in a time that their number leaves alone. */
export class KnownSecrets {
  private readonly secrets = new Map<string, string>();
  /** By how a secret starts. Tokens of one issuer start alike, but have few lengths. */
  private readonly lengths = new Map<string, Set<number>>();
  private readonly hashes = new Uint8Array(MASK + 1);

  add(spelling: string, secret: string): void {
    if (spelling.length < SHORTEST_KNOWN) return;
    const plain = withSpaces(spelling);
    const start = plain.slice(0, SHORTEST_KNOWN);
    this.secrets.set(plain, secret);
    this.lengths.set(start, (this.lengths.get(start) ?? new Set<number>()).add(plain.length));
    this.hashes[start.split('').reduce((hash, char) => roll(hash, char.charCodeAt(0)), 0)] = 1;
  }

  findIn(original: string): (Span & { secret: string })[] {
    if (!this.secrets.size) return [];
    const text = withSpaces(original);
    const found: (Span & { secret: string })[] = [];
    for (let at = 0, hash = 0; at < text.length; at++) {
      hash = roll(hash, text.charCodeAt(at));
      const start = at + 1 - SHORTEST_KNOWN;
      if (!this.hashes[hash] || start < 0 || text[start - 1] === '\\') continue;
      for (const length of this.lengths.get(text.slice(start, at + 1)) ?? []) {
        const end = start + length;
        const secret = end <= text.length && this.secrets.get(text.slice(start, end));
        if (!secret) continue;
        const isInWord = /[a-z\d]/i.test(text.charAt(start - 1) + text.charAt(end));
        if (length >= SHORTEST_HASHED || !isInWord) found.push({ start, end, secret });
      }
    }
    return found;
  }
}

function roll(hash: number, code: number): number {
  return ((hash << SHIFT) ^ code) & MASK;
}

/** A form spells a space as a plus. */
function withSpaces(text: string): string {
  return text.replaceAll('+', ' ');
}
