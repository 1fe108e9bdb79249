import { ɵuuid } from 'ngx-mock-router';
import type { Row } from '../plan/api-data';
import type { FieldRule } from '../plan/resource-plan';
import { slugify } from '../plan/slugify';
import type { Store } from './store';

/** What the server adds to a write: timestamps, and for a new row its slug and its author. */
export function serverFields(store: Store, resource: string, sent: Row, isNew: boolean): Row {
  const valueOf = (field: string, rule: FieldRule): unknown => {
    if (rule.is === 'updated') return now(rule.as);
    if (!isNew || (sent[field] ?? '') !== '') return undefined;
    if (rule.is === 'created') return now(rule.as);
    if (rule.is === 'uuid') return ɵuuid(store.context.random);
    if (rule.is === 'slug') return freeSlug(field, slugify(String(sent[rule.from] ?? '')));
    return rule.is === 'reference' && rule.author ? store.userKey() : undefined;
  };
  const freeSlug = (field: string, wanted: string): string => {
    const base = wanted || 'untitled';
    let slug = base;
    for (let n = 2; store.find(resource, slug, field); n++) slug = `${base}-${n}`;
    return slug;
  };
  const rules = Object.entries(store.plan.resources[resource].fields ?? {});
  const fields = rules.map(([field, rule]) => [field, valueOf(field, rule)]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

function now(as?: 'date' | 'seconds' | 'milliseconds'): string | number {
  if (as === 'milliseconds') return Date.now();
  if (as === 'seconds') return Math.floor(Date.now() / 1000);
  return new Date().toISOString().slice(0, as === 'date' ? 10 : undefined);
}
