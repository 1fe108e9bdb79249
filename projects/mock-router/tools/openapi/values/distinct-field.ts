import type { Json, Schema } from '../read/schema';
import { fits } from './fits';
import { identity } from './identity';
import { nearestNumber, rangeOf } from './make-number';

const ATTEMPTS = 30;

/** A number at the end is the last resort, since another word reads better. */
const ATTEMPTS_AT_A_WORD = 4;

/** Keeps the values of one field apart. Both methods give `undefined` where none is left. */
export class DistinctField {
  private readonly taken = new Set<string>();
  private readonly repeats = new Map<string, number>();
  private counted = 0;

  /** @param redraw Gives another value of the field for each attempt. */
  take(schema: Schema, value: Json, redraw: (attempt: number) => Json): Json | undefined {
    if (this.claim(value)) return value;
    for (const other of schema.enum ?? this.others(schema, value, redraw)) {
      if (fits(schema, other) && this.claim(other)) return other;
    }
    return undefined;
  }

  /** The wanted number, or else the next from 1 or from the least that the schema allows. */
  count(schema: Schema, wanted?: Json): Json | undefined {
    if (wanted !== undefined && this.claim(wanted)) return wanted;
    const [least, most] = rangeOf(schema);
    const step = schema.multipleOf ?? 1;
    const start = Math.ceil(Math.max(least, most < 1 ? most - 1000 : 1) / step);
    for (let skipped = 0; skipped <= this.taken.size; skipped++) {
      const next = nearestNumber(schema, (start + this.counted++) * step);
      if (this.claim(next)) return next;
    }
    return undefined;
  }

  private claim(value: Json): boolean {
    const key = identity(value).toLowerCase();
    return value !== null && !this.taken.has(key) && !!this.taken.add(key);
  }

  private *others(schema: Schema, value: Json, redraw: (attempt: number) => Json): Generator<Json> {
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      yield redraw(attempt);
      if (attempt < ATTEMPTS_AT_A_WORD || typeof value !== 'string') continue;
      const count = (this.repeats.get(value) ?? 1) + 1;
      this.repeats.set(value, count);
      yield numbered(value, count, schema.maxLength);
    }
  }
}

function numbered(text: string, count: number, maxLength = Infinity): string {
  if (text.includes('@')) return text.replace('@', `${count}@`);
  const separator = /^\p{Lu}\p{Ll}| /u.test(text) ? ' ' : (/[-_]/.exec(text)?.[0] ?? '');
  const suffix = `${separator}${count}`;
  return text.slice(0, maxLength - suffix.length) + suffix;
}
