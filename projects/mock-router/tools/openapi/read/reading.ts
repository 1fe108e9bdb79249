import type { Omission } from './api-document';
import type { References } from './references';
import type { SchemaReader } from './schema-reader';
import type { Warnings } from './warnings';

/** What the parts of one document are read with. */
export interface Reading {
  readonly isSwagger: boolean;
  readonly references: References;
  readonly schemas: SchemaReader;
  readonly warnings: Warnings;
  readonly skipped: Omission[];
}

/** Something cannot be done without a part that is broken. The message goes on from "since". */
export class Unusable extends Error {}

/** The part, unless a `$ref` on the way to it led nowhere. */
export function needed<Found>(found: Found | undefined): Found {
  if (found === undefined) throw new Unusable('a $ref in it cannot be followed');
  return found;
}

/** The result of a step, or else a note of what was skipped. */
export function attempt<Result>(skipped: Omission[], what: string, step: () => Result): Result[] {
  try {
    return [step()];
  } catch (error) {
    if (!(error instanceof Unusable)) throw error;
    skipped.push({ what, reason: error.message });
    return [];
  }
}
