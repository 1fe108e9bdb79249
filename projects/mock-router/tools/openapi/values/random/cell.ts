import { mix, Series } from './series';

/** A step of one of these visits every item of a shorter list once. */
const STRIDES = [101, 103, 107, 109, 113, 127, 131, 137];

/**
 * One row's place in a column of values. What it draws depends only on the names that lead to it,
 * so a new field or a further row moves nothing else.
 */
export class Cell {
  constructor(
    private readonly column: number,
    readonly index: number,
  ) {}

  /** The same row, in the column of this name. */
  beside(name: string): Cell {
    return new Cell(mix(this.column, name), this.index);
  }

  /** An item of the list in this cell. */
  item(index: number): Cell {
    return new Cell(mix(this.column, this.index), index);
  }

  series(): Series {
    return new Series(mix(~this.column, this.index));
  }

  /** Deals the items in a shuffled order, so that no row repeats one before all have been used. */
  deal<Item>(items: readonly Item[]): Item {
    const stride = STRIDES[(this.column >>> 20) % STRIDES.length];
    return items[(this.column + this.index * (items.length % stride ? stride : 1)) % items.length];
  }
}
