import { Subject } from 'rxjs';
import type { MockRowChange } from '../../contract/mock-collection-handle';
import type { Row } from '../../state/check-rows';
import type { RowTable } from '../rows/row-table';

/**
 * Tells of the changes to a collection once the code that makes them has run, so that nobody hears
 * of half a cascade, or of a write that was taken back.
 */
export class RowChanges {
  readonly subject = new Subject<MockRowChange<Row>>();
  /** By id, the rows as the listeners last knew them. */
  private known = new Map<string, Row | undefined>();

  constructor(private readonly table: () => RowTable) {}

  /** Is called before the rows with these ids may change. */
  expect(ids: () => string[]): void {
    if (!this.subject.observed) return;
    const { known } = this;
    if (!known.size) void Promise.resolve().then(() => this.tell());
    const { rows } = this.table();
    for (const id of ids()) if (!known.has(id)) known.set(id, rows.get(id));
  }

  private tell(): void {
    const { rows } = this.table();
    const pairs = Array.from(this.known, ([id, before]) => [before, rows.get(id)]);
    this.known = new Map();
    for (const [before, row] of pairs) {
      if (before === row || JSON.stringify(before) === JSON.stringify(row)) continue;
      const type = before ? (row ? 'changed' : 'removed') : 'added';
      this.subject.next({ type, row: (row ?? before) as Row });
    }
  }
}
