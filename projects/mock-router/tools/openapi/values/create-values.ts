import { isRecord } from '../../../files/src/config/rule';
import type { Direction, Json, JsonObject, Schema } from '../read/schema';
import { DistinctRows } from './distinct-rows';
import { makeValue } from './make-value';
import { offlineExample } from './offline-example';
import { Cell } from './random/cell';
import { mix, Series } from './random/series';
import type { Slot } from './slot';
import { fieldWords, kindWords } from './text/in-words';

export interface ValueRequest {
  /** Of a resource, a field or an operation. It picks the vocabulary and the random series. */
  readonly name: string;
  /** Which row. The first takes the document's examples. */
  readonly index?: number;
  /** The resource that a lone field belongs to. */
  readonly of?: string;
  readonly direction?: Direction;
  /** Longest texts, nulls, other scripts and extreme numbers. Keys stay as they are. */
  readonly awkward?: boolean;
  /** Of the response, for the fields of an envelope or an error to agree with. */
  readonly status?: number;
  /** Fields of the outermost object that the caller sets. */
  readonly given?: JsonObject;
  /** Fields of the outermost object that are not to be made. */
  readonly omit?: readonly string[];
}

export interface RowsRequest extends ValueRequest {
  /** `id` by default. */
  readonly key?: string | readonly string[];
}

export interface Values {
  one(schema: Schema, request: ValueRequest): Json;
  /** With distinct keys, so there are fewer where the key's schema has too few values. */
  rows(schema: Schema, count: number, request: RowsRequest): JsonObject[];
  /** A whole example of the document, with reserved hosts and pictures that need no network. */
  offline(example: Json, request: ValueRequest): Json;
  /** From 0 up to 1, and always the same for this seed and these names. */
  random(...names: (string | number)[]): number;
}

/** How many values one property may hold: rows are many, and a lone answer is often an envelope. */
const MOST_IN_ROW = 80;
const MOST_IN_ANSWER = 500;
/** Past this many values in all, only what is required is made. */
const MOST_VALUES = 10_000;

/** Makes values that depend only on the seed, the schema and the request. */
export function createValues({ seed = 1 }: { seed?: number } = {}): Values {
  const root = mix(0, String(seed));

  function slotFor(
    request: ValueRequest,
    keys: readonly string[] = [],
    mostValues = MOST_IN_ANSWER,
  ): Slot {
    const { name, of, index = 0, direction = 'response', given = {}, omit = [] } = request;
    const row = new Cell(mix(root, of ?? name), index);
    return {
      field: fieldWords(name),
      cell: of === undefined ? row : row.beside(name),
      holder: { kind: kindWords(of ?? name), cell: row, known: given },
      direction,
      awkward: !!request.awkward,
      status: request.status,
      turn: index,
      levels: 3,
      ancestors: [],
      top: { given, omit, keys, mostValues },
      budget: { left: MOST_VALUES },
    };
  }

  function rows(schema: Schema, count: number, request: RowsRequest): JsonObject[] {
    const keys = [request.key ?? 'id'].flat();
    const distinct = new DistinctRows(schema, keys);
    return Array.from({ length: count }).flatMap((_, index) => {
      const slot = slotFor({ ...request, index }, keys, MOST_IN_ROW);
      const row = makeValue(schema, slot);
      return isRecord(row) && distinct.admit(row, slot) ? [row] : [];
    });
  }

  return {
    one: (schema, request) => makeValue(schema, slotFor(request)),
    rows,
    random: (...names) => new Series(names.reduce<number>(mix, root)).next(),
    offline: (example, request) => offlineExample(example, slotFor(request)),
  };
}
