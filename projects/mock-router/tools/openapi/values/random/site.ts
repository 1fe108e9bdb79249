import type { JsonObject } from '../../read/schema';
import type { Cell } from './cell';

/** The object that a value is a field of. Its fields draw on it to agree with each other. */
export interface Holder {
  /** What it is, in words, as in `pet type`. */
  readonly kind: string;
  readonly cell: Cell;
  /** The fields that were given, or that the document's examples settle. */
  readonly known: JsonObject;
}

/** Where a value stands. */
export interface Site {
  /** The name of its field, in words, as in `first name`. */
  readonly field: string;
  readonly cell: Cell;
  readonly holder: Holder;
}
