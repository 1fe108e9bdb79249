import type { MockRequest } from '../contract/mock-request';
import type { Row } from '../state/check-rows';
import type { CollectionStore } from './collection-store';

/** The parameters in a collection's url. Each names a field that a row must share with the URL. */
export class Scope {
  constructor(readonly names: readonly string[]) {}

  holds(row: Row, { pathParams }: MockRequest): boolean {
    for (const name of this.names) {
      if (row[name] == null || String(row[name]) !== pathParams[name]) return false;
    }
    return true;
  }

  /** The fields that put a new row in the scope, typed as they are in the other rows. */
  fieldsFor(store: CollectionStore, body: Row, { pathParams }: MockRequest): Row {
    if (!this.names.length) return {};
    const other = store.startingRows.at(0) ?? store.table.rows.first();
    return Object.fromEntries(
      this.names.map((name) => {
        const text = pathParams[name];
        const isNumber = Number.isFinite(+text) && String(+text) === text;
        return [name, isNumber && typeof (other?.[name] ?? body[name]) !== 'string' ? +text : text];
      }),
    );
  }
}
