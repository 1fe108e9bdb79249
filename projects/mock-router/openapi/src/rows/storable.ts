import { own } from '../plan/is-record';
import { describeIssues, findIssues } from '../schemas/find-issues';
import { remark } from '../schemas/remark';
import type { Store } from './store';

const DAY = /^\d{4}-\d\d-\d\d$/;
const MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d/;

/**
 * A sent value as answers can show it. Where a request's schema is looser than theirs, a date is
 * converted, and any other misfit gives `undefined` and a warning.
 */
export function storable(store: Store, resource: string, name: string, sent: unknown): unknown {
  const limit = own(store.data.resources[resource].limits, name);
  if (!limit || sent === null) return sent;
  // Many servers echo a time without a zone, and adding one would move it on the screen.
  if (limit['format'] === 'date-time' && MOMENT.test(String(sent))) return sent;
  const value = typeof sent === 'string' ? asDate(sent, limit['format']) : sent;
  const issues = findIssues(value, limit, store.data.shapes);
  if (!issues.length) return value;
  // An input that is left empty sends an empty text.
  const { shape } = store.data.resources[resource];
  if (value === '' && !shape.required?.includes(name)) return null;
  const cause = describeIssues(issues, name);
  remark(store.context, `A value for "${resource}" was not stored, since in answers ${cause}.`);
  return undefined;
}

function asDate(text: string, format: unknown): string {
  if (format === 'date' && MOMENT.test(text)) return text.slice(0, 10);
  return format === 'date-time' && DAY.test(text) ? `${text}T00:00:00Z` : text;
}
