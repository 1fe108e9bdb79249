import { warn } from '../../contract/mock-error';
import type { Row } from '../../state/check-rows';
import { hasDateAt, reviveDates } from '../rows/revive-dates';
import { someAt } from '../rows/row-fields';
import type { RowTable } from '../rows/row-table';

const MOST_WARNINGS = 100;

interface Rows {
  readonly source: { readonly name: string };
  readonly startingRows: readonly Row[];
  readonly table: RowTable;
  readonly data: readonly Row[];
}

/** What the rows of a collection say of its fields, where a database would have columns. */
export class CollectionFields {
  private readonly warned = new Set<string>();
  /** By question, so that a request does not read every starting row. */
  private readonly answers = new WeakMap<readonly Row[], Map<string, boolean>>();

  constructor(private readonly store: Rows) {}

  /** The starting rows count too, so that a filter still filters once its last match is gone. */
  has(path: string): boolean {
    const hasField = (row: Row): boolean => someAt(row, path, () => true);
    if (this.someStartingRow(`field ${path}`, hasField)) return true;
    const { rows } = this.store.table;
    const mayHave = rows.hasHadField(path) || rows.hasHadField(path.split('.')[0]);
    return mayHave && this.store.data.some(hasField);
  }

  /** Written fields, with a `Date` where the row that they change, or a starting row, has one. */
  withDates(fields: Row, changed?: Row): Row {
    return reviveDates(
      fields,
      (path) =>
        hasDateAt(changed, path) ||
        this.someStartingRow(`date ${path}`, (row) => hasDateAt(row, path)),
    );
  }

  warnOfMissing(path: string, consequence: string): void {
    const { warned, store } = this;
    if (!store.table.rows.size || warned.has(path) || warned.size >= MOST_WARNINGS) return;
    warned.add(path);
    warn(`No row of collection "${store.source.name}" has a field "${path}", so ${consequence}.`);
  }

  private someStartingRow(question: string, test: (row: Row) => boolean): boolean {
    const { startingRows } = this.store;
    const known = this.answers.get(startingRows) ?? new Map<string, boolean>();
    this.answers.set(startingRows, known);
    const answer = known.get(question) ?? startingRows.some(test);
    // A cache buster may be a new name in each request.
    if (known.size < 10 * MOST_WARNINGS) known.set(question, answer);
    return answer;
  }
}
