import { HttpErrorResponse } from '@angular/common/http';
import { show } from '../../contract/mock-error';
import type { Row } from '../../state/check-rows';
import { freezeRow, mergeRows } from '../rows/copy-row';
import type { CollectionStore } from '../store/collection-store';
import { openRelated, type Reference, referencesOf } from './references';

/** A row that holds the key of one that goes. */
interface Holder extends Reference {
  readonly row: Row;
  readonly id: string;
}

/** Works out all that goes with a row, or throws a 409. Returns the step that does it. */
export function planRemoval(store: CollectionStore, first: Row): () => void {
  if (!store.isLinked) openRelated(store);
  const going = new Map([[first, store]]);
  const holders: Holder[] = [];
  // A map visits each row once, also one that is added meanwhile, so a circle ends.
  for (const [row, parent] of going) {
    const id = String(row[parent.source.key]);
    for (const reference of referencesOf(parent, 'parent')) {
      const { child, relation } = reference;
      if (!relation.onDelete) continue;
      for (const held of child.table.rows.holding(relation.field, id)) {
        if (relation.onDelete === 'cascade') going.set(held, child);
        else holders.push({ ...reference, row: held, id });
      }
    }
  }
  const staying = holders.filter(({ row }) => !going.has(row));
  staying.forEach(refuseIfRestricted);
  return () => {
    staying.forEach(release);
    going.forEach((owner, row) => owner.remove(String(row[owner.source.key])));
  };
}

function refuseIfRestricted({ relation, child, parent, row, id }: Holder): void {
  if (relation.onDelete !== 'restrict') return;
  const { name, key } = child.source;
  const error = {
    message: `Row ${id} of "${parent.source.name}" cannot be deleted while row ${show(row[key])} of "${name}" refers to it.`,
  };
  // Through a handle it may reach a test or the panel, where it must read as an error.
  throw Object.assign(new HttpErrorResponse({ status: 409, statusText: 'Conflict', error }), error);
}

function release({ relation: { field }, child, row, id }: Holder): void {
  // Read again, since the row may have lost another key just now.
  const current = child.table.rows.get(child.table.idOf(row)) ?? row;
  const value = current[field];
  const rest = Array.isArray(value) ? value.filter((item) => String(item) !== id) : null;
  child.put(freezeRow(mergeRows(current, { [field]: rest })));
}
