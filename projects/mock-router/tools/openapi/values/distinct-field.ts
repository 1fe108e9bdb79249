import type { Json, Schema } from '../read/schema';
import { fits } from './fits';
import { identity } from './identity';
import { nearestNumber, rangeOf } from './make-number';

const ATTEMPTS = 30;

/** Keeps the values of one field apart, over the rows of a resource. */
export class DistinctField {
  private readonly taken = new Set<string>();
  private readonly repeats = new Map<string, number>();

  /**
   * The value, or another that no earlier row has. `undefined` where the schema has none left.
   *
   * @param redraw Gives another value of the field for each attempt.
   */
  take(schema: Schema, value: Json, redraw: (attempt: number) => Json): Json | undefined {
    for (const candidate of this.candidates(schema, value, redraw)) {
      const key = identity(candidate).toLowerCase();
      if (candidate === null || this.taken.has(key)) continue;
      if (candidate !== value && !fits(schema, candidate)) continue;
      this.taken.add(key);
      return candidate;
    }
    return undefined;
  }

  private *candidates(
    schema: Schema,
    value: Json,
    redraw: (attempt: number) => Json,
  ): Generator<Json> {
    yield value;
    if (schema.enum) return yield* schema.enum;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      yield redraw(attempt);
      // A number is a last resort, since another word reads better.
      if (attempt < 3) continue;
      const count = (this.repeats.get(identity(value)) ?? 1) + 1;
      this.repeats.set(identity(value), count);
      if (typeof value === 'string') yield numbered(value, count, schema.maxLength);
      else yield nthNumber(schema, this.taken.size + attempt - 3);
    }
  }
}

/** Counts from 1, or from the least number that the schema allows. */
export function nthNumber(schema: Schema, index: number): number {
  const [least, most] = rangeOf(schema);
  const start = most < 1 ? Math.max(least, most - 1000) : Math.max(least, 1);
  const step = schema.multipleOf ?? 1;
  return nearestNumber(schema, (Math.ceil(start / step) + index) * step);
}

function numbered(text: string, count: number, maxLength = Infinity): string {
  if (text.includes('@')) return text.replace('@', `${count}@`);
  const separator = /^\p{Lu}\p{Ll}| /u.test(text) ? ' ' : (/[-_]/.exec(text)?.[0] ?? '');
  const suffix = `${separator}${count}`;
  return text.slice(0, maxLength - suffix.length) + suffix;
}
