import { collection, type MockCollection, ɵwarn } from 'ngx-mock-router';
import type { Row } from '../plan/api-data';
import { describeIssues, findIssues } from '../schemas/find-issues';
import type { Store } from './store';

/**
 * Moves the rows that were stored under an earlier document, and do not fit this one, to a collection
 * of their own. A starting row with the same key takes the place of each.
 */
export function setMisfitsAside(store: Store, resource: string): void {
  const { rows: starting, shape } = store.data.resources[resource];
  const rows = store.rows(resource);
  const text = JSON.stringify(rows.data);
  if (text === JSON.stringify(starting)) return;
  const issuesOf = (row: Row): string =>
    describeIssues(findIssues(row, shape, store.data.shapes), 'the row');
  const faults = (JSON.parse(text) as Row[]).map(issuesOf);
  const count = faults.filter(Boolean).length;
  if (!count) return;

  const aside = asideOf(store.collections[resource].name);
  rows.data.forEach((row, i) => {
    if (faults[i]) store.context.collection(aside).insert({ why: faults[i], row });
  });
  const fresh = new Map(starting.map((row) => [String(store.keyOf(resource, row)), row]));
  const kept = rows.data.map((row, i) =>
    faults[i] ? fresh.get(String(store.keyOf(resource, row))) : row,
  );
  rows.replaceAll(kept.filter((row) => row !== undefined));
  ɵwarn(
    `Stored rows of "${resource}" no longer fit the document: ${faults.find(Boolean)}. ` +
      `${count} moved to the collection "${aside.name}", which a reset empties.`,
  );
}

/** @param name That of the resource's collection. */
function asideOf(name: string): MockCollection<Row> {
  return collection('set-aside', [], { name: `${name} (misfits)` });
}
