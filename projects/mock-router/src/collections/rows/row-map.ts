import type { Row } from '../../state/check-rows';
import { FieldIndex } from './field-index';

const GONE = -1;
const FEWEST_HOLES = 32;

/**
 * Rows by id, in the order they were added. A plain `Map` would do, but in V8 deleting and adding
 * one key again and again gets slower with the size of the map, so this one deletes in bulk.
 */
export class RowMap {
  size = 0;
  private places = new Map<string, number>();
  private ids: string[] = [];
  private rows: (Row | undefined)[] = [];
  private serials: number[] = [];
  private added = 0;
  /** Both are made on first use, and kept up from then on. */
  private readonly indexes = new Map<string, FieldIndex>();
  private fieldNames?: Set<string>;

  get(id: string): Row | undefined {
    const place = this.placeOf(id);
    return place === GONE ? undefined : this.rows[place];
  }

  has(id: string): boolean {
    return this.get(id) !== undefined;
  }

  set(id: string, row: Row): void {
    this.indexes.forEach((index) => index.change(id, this.get(id), row));
    this.noteFields(row);
    const place = this.placeOf(id);
    if (place !== GONE) {
      this.rows[place] = row;
      return;
    }
    this.places.set(id, this.rows.length);
    this.ids.push(id);
    this.rows.push(row);
    this.serials.push(this.added++);
    this.size++;
  }

  delete(id: string): void {
    const place = this.placeOf(id);
    if (place === GONE) return;
    this.indexes.forEach((index) => index.change(id, this.rows[place], undefined));
    this.places.set(id, GONE);
    this.rows[place] = undefined;
    this.size--;
    if (this.rows.length > 2 * this.size + FEWEST_HOLES) this.closeHoles();
  }

  keys(): string[] {
    return this.ids.filter((_, place) => this.rows[place]);
  }

  values(): Row[] {
    return this.rows.filter((row) => row !== undefined);
  }

  first(): Row | undefined {
    return this.rows.find((row) => row !== undefined);
  }

  /** Like `values().slice()`, but it stops at `end`. */
  slice(start: number, end: number): Row[] {
    const { rows } = this;
    if (rows.length === this.size) return rows.slice(start, end) as Row[];
    const found: Row[] = [];
    for (let place = 0, count = 0; place < rows.length && count < end; place++) {
      const row = rows[place];
      if (row && count++ >= start) found.push(row);
    }
    return found;
  }

  /** A number that grows with each row added, and stays when others are removed. */
  serialOf(id: string): number | undefined {
    return this.serials[this.placeOf(id)];
  }

  /** The rows in which a field is that string or number, or a list with it, in their order. */
  holding(field: string, value: string): Row[] {
    return Array.from(this.indexOn(field).idsHolding(value), (id) => this.placeOf(id))
      .sort((a, b) => a - b)
      .map((place) => this.rows[place] as Row);
  }

  /** Whether any row has had a field of that name. */
  hasHadField(name: string): boolean {
    if (!this.fieldNames) {
      this.fieldNames = new Set();
      for (const row of this.values()) this.noteFields(row);
    }
    return this.fieldNames.has(name);
  }

  private placeOf(id: string): number {
    return this.places.get(id) ?? GONE;
  }

  private noteFields(row: Row): void {
    const { fieldNames } = this;
    if (fieldNames) for (const name of Object.keys(row)) fieldNames.add(name);
  }

  private indexOn(field: string): FieldIndex {
    const known = this.indexes.get(field);
    if (known) return known;
    const index = new FieldIndex(field);
    this.rows.forEach((row, place) => index.change(this.ids[place], undefined, row));
    this.indexes.set(field, index);
    return index;
  }

  private closeHoles(): void {
    this.serials = this.serials.filter((_, place) => this.rows[place]);
    this.ids = this.keys();
    this.rows = this.values();
    this.places = new Map();
    this.ids.forEach((id, place) => this.places.set(id, place));
  }
}
