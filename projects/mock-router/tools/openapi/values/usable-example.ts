import type { Json, Schema } from '../read/schema';
import { fits } from './fits';
import { reserveHosts } from './text/reserve-hosts';

const PLACEHOLDER =
  /^(?:|string|str|text|foo|bar|example|sample|test|x+|user@example\.com|\.{3}|lorem ipsum.*)$/is;

export const REMOVED = /\b(?:deleted|removed|trashed|purged|destroyed|deletion)\b/;

/** A plain example, if it is valid and worth showing. Its hosts become reserved ones. */
export function usableExample(
  schema: Schema,
  example: Json | undefined,
  field: string,
): Json | undefined {
  if (example == null || REMOVED.test(field)) return undefined;
  if (typeof example === 'string' && !schema.enum) {
    if (PLACEHOLDER.test(example)) return undefined;
    const isHost = schema.format === 'hostname' || /\b(?:host|host ?name|domain)$/.test(field);
    const text = isHost ? reserveHosts(`ws://${example}`).slice('ws://'.length) : example;
    const safe = reserveHosts(text);
    // Where the pattern asks for a real host, nothing else would be valid.
    return [safe, example].find((it) => fits(schema, it));
  }
  return fits(schema, example) ? example : undefined;
}
