import type { Json } from '../read/schema';

/** A text that equal values share, whatever the order of their keys. */
export function identity(value: Json): string {
  if (typeof value !== 'object' || !value)
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (Array.isArray(value)) return `[${value.map(identity)}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${identity(key)}:${identity(value[key])}`)}}`;
}
