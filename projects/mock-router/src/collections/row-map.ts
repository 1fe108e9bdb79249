import type { Row } from '../state/check-rows';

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

  get(id: string): Row | undefined {
    const place = this.places.get(id) ?? GONE;
    return place === GONE ? undefined : this.rows[place];
  }

  has(id: string): boolean {
    return this.get(id) !== undefined;
  }

  set(id: string, row: Row): void {
    const place = this.places.get(id) ?? GONE;
    if (place !== GONE) {
      this.rows[place] = row;
      return;
    }
    this.places.set(id, this.rows.length);
    this.ids.push(id);
    this.rows.push(row);
    this.size++;
  }

  delete(id: string): void {
    const place = this.places.get(id) ?? GONE;
    if (place === GONE) return;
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

  private closeHoles(): void {
    this.ids = this.keys();
    this.rows = this.values();
    this.places = new Map();
    this.ids.forEach((id, place) => this.places.set(id, place));
  }
}
