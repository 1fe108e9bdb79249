import type { Resource } from '../../infer/resources/resource';
import type { Json } from '../../read/schema';
import type { Table } from './link-rows';

const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{3})?Z$/;
const HOUR_MS = 3_600_000;

/** Moves a row that would be older than its parent, as a comment before its article, to after it. */
export function followParents({ resource, rows }: Table, tables: ReadonlyMap<string, Table>): void {
  for (const via of resource.owners) {
    const rule = resource.rules.get(via);
    const parents = rule?.is === 'reference' ? tables.get(rule.to) : undefined;
    const [created] = parents ? stampsOf(parents.resource, 'created') : [];
    if (!parents || created === undefined) continue;
    const births = new Map(parents.rows.map((it) => [it[parents.resource.key], it[created]]));
    const stamps = [...stampsOf(resource, 'created'), ...stampsOf(resource, 'updated')];
    rows.forEach((row, i) => {
      const earliest = timeOf(births.get(row[via])) + (i + 1) * HOUR_MS;
      for (const field of stamps.filter((it) => timeOf(row[it]) < earliest)) {
        const text = new Date(earliest).toISOString();
        row[field] = String(row[field]).includes('.') ? text : text.replace(/\.\d+/, '');
      }
    });
  }
}

function stampsOf({ rules }: Resource, kind: 'created' | 'updated'): string[] {
  return [...rules].flatMap(([field, { is }]) => (is === kind ? field : []));
}

function timeOf(value: Json | undefined): number {
  return typeof value === 'string' && INSTANT.test(value) ? Date.parse(value) : NaN;
}
