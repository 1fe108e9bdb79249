import { bodyValue } from './body-value';

/** The facts of a request, by the words that name each in the log: `body.user.name`. */
export type Facts = Map<string, string>;

/** The fact of an object without members. */
export const EMPTY_OBJECT = '\0{}';

/**
 * Every plain or empty value in a body, as text, by its place. So neither the order of keys nor the way in
 * which a form was sent makes a difference. A file counts by its name.
 */
export function bodyFacts(body: unknown): Facts {
  const facts: Facts = new Map();
  const root = typeof body === 'string' ? bodyValue(body) : body;
  const open: [place: string, value: unknown][] = root == null ? [] : [['body', root]];
  for (const [place, value] of open) {
    if (typeof value !== 'object' || !value) {
      facts.set(place, String(value).replaceAll('\r\n', '\n'));
    } else if (typeof Blob !== 'undefined' && value instanceof Blob) {
      facts.set(place, (value as File).name ?? 'blob');
    } else {
      const entries = Object.entries(value);
      for (const [key, child] of entries) open.push([`${place}.${key}`, child]);
      // A form without fields is no body.
      if (entries.length || (value === root && !Array.isArray(value))) continue;
      facts.set(place, Array.isArray(value) ? '\0[]' : EMPTY_OBJECT);
    }
  }
  return facts;
}
