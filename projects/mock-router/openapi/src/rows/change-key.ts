import { holds, type Key, type Store } from './store';

/** Gives a row another key. It keeps its place, and every reference to it follows. */
export function changeKey(store: Store, resource: string, from: Key, to: Key): void {
  if (holds(from, to)) return;
  const { resources } = store.plan;
  const swap = (key: unknown): unknown => (holds(key, from) ? to : key);
  const { key } = resources[resource];
  const rows = store.rows(resource);
  rows.replaceAll(rows.data.map((row) => ({ ...row, [key]: swap(row[key]) })));

  for (const [name, { fields = {} }] of Object.entries(resources)) {
    for (const [via, rule] of Object.entries(fields)) {
      if (rule.is !== 'reference' || rule.to !== resource) continue;
      for (const row of store.referring(name, via, from)) {
        const keys = row[via];
        store
          .rows(name)
          .update(store.keyOf(name, row), { [via]: Array.isArray(keys) ? keys.map(swap) : to });
      }
    }
  }
}
