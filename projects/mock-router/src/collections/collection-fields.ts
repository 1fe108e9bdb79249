import { warn } from '../contract/mock-error';
import type { Row } from '../state/check-rows';
import type { CollectionStore } from './collection-store';
import { hasDateAt, reviveDates } from './revive-dates';
import { someAt } from './row-fields';

const CACHE_BUSTER =
  /^(_|_?(t|ts|timestamp|cb|cache_?bust(er)?|no_?cache|rand(om)?|v)|\d+|ngsw-.*)$/i;
const MOST_WARNINGS = 100;

/** What the rows of a collection say of its fields, where a database would have columns. */
export class CollectionFields {
  private readonly warned = new Set<string>();
  /** By path, so that a write does not read every starting row. */
  private readonly dates = new WeakMap<readonly Row[], Map<string, boolean>>();

  constructor(private readonly store: CollectionStore) {}

  /** Whether a key of a list's query is a field. Warns of one that is not, unless it busts a cache. */
  filtersBy(path: string): boolean {
    if (this.has(path)) return true;
    if (!CACHE_BUSTER.test(path)) {
      this.warnOfMissing(
        path,
        'that query parameter does not filter. Give a starting row the field, or name the paging and sorting parameters in the "params" option',
      );
    }
    return false;
  }

  checkScope(names: readonly string[]): void {
    for (const name of names.filter((name) => !this.has(name))) {
      this.warnOfMissing(
        name,
        `every list is empty. Name ":${name}" after the field that it means`,
      );
    }
  }

  /** Written fields, with a `Date` where the row that they change, or a starting row, has one. */
  withDates(fields: Row, changed?: Row): Row {
    return reviveDates(fields, (path) => hasDateAt(changed, path) || this.startsWithDates(path));
  }

  /** The starting rows count too, so that a filter still filters once its last match is gone. */
  private has(path: string): boolean {
    const hasField = (row: Row): boolean => someAt(row, path, () => true);
    return this.store.startingRows.some(hasField) || this.store.data.some(hasField);
  }

  private startsWithDates(path: string): boolean {
    const { startingRows } = this.store;
    const known = this.dates.get(startingRows) ?? new Map<string, boolean>();
    this.dates.set(startingRows, known);
    if (!known.has(path))
      known.set(
        path,
        startingRows.some((row) => hasDateAt(row, path)),
      );
    return !!known.get(path);
  }

  private warnOfMissing(path: string, consequence: string): void {
    const { warned, store } = this;
    if (!store.data.length || warned.has(path) || warned.size >= MOST_WARNINGS) return;
    warned.add(path);
    warn(`No row of collection "${store.source.name}" has a field "${path}", so ${consequence}.`);
  }
}
