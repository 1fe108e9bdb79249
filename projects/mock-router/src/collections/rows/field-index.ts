import { isId, type Row } from '../../state/check-rows';

/** The ids that a field holds, as text: its value, or the items of a list. */
export function idsAt(row: Row | undefined, field: string): string[] {
  const value = row?.[field];
  if (Array.isArray(value)) return value.filter(isId).map(String);
  // A parameter in a collection's url may name a field of booleans.
  return isId(value) || typeof value === 'boolean' ? [String(value)] : [];
}

/** Which rows hold which value in one field. */
export class FieldIndex {
  /** An emptied set stays, since V8 is slow to delete and add one key of a large map. */
  private readonly holders = new Map<string, Set<string>>();

  constructor(private readonly field: string) {}

  idsHolding(value: string): Iterable<string> {
    return this.holders.get(value) ?? [];
  }

  change(id: string, before: Row | undefined, after: Row | undefined): void {
    const { field, holders } = this;
    if (before?.[field] === after?.[field]) return;
    for (const value of idsAt(before, field)) holders.get(value)?.delete(id);
    for (const value of idsAt(after, field)) {
      holders.set(value, (holders.get(value) ?? new Set<string>()).add(id));
    }
  }
}
