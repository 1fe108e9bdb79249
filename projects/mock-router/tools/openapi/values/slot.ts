import type { Direction, Json, JsonObject, Schema } from '../read/schema';
import type { Site } from './random/site';

/** A value that is to be made, and all that bears on it. */
export interface Slot extends Site {
  readonly direction: Direction;
  readonly awkward: boolean;
  /** Of the response that it is a part of. */
  readonly status?: number;
  /** Which of its schema's examples it takes, if any. */
  readonly turn?: number;
  /** From the example of a value around it. */
  readonly example?: Json;
  /** How many further levels of objects get more than they require. */
  readonly levels: number;
  readonly ancestors: readonly Schema[];
  /** What the caller asks of the outermost object. */
  readonly top?: Top;
  /** Counts down, for the whole value. */
  readonly budget: { left: number };
}

export interface Top {
  readonly given: JsonObject;
  readonly omit: readonly string[];
  readonly keys: readonly string[];
  /** How many values each of its properties may hold. */
  readonly mostValues: number;
}

export type Make = (schema: Schema, slot: Slot) => Json;
