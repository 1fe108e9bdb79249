import { ɵisHeaderName } from 'ngx-mock-router';
import type { ApiResponse } from '../read/api-document';
import type { Json } from '../read/schema';
import type { Values } from './create-values';
import { fits } from './fits';

/** These describe the bytes on the wire, so a made-up value would be a lie. */
const TRANSPORT =
  /^(?:content-(?:type|length|encoding)|transfer-encoding|connection|access-control-.*)$/i;

/** For headers whose form HTTP sets, where the document has no example. */
const STANDARD: [RegExp, Json][] = [
  [/^etag$/i, '"5d41402abc4b2a76"'],
  [/^(?:last-modified|date)$/i, 'Mon, 06 Jan 2025 09:00:00 GMT'],
  [/^expires$/i, 'Sat, 06 Jan 2035 09:00:00 GMT'],
  [/^cache-control$/i, 'no-cache'],
  [/^content-disposition$/i, 'attachment; filename="download"'],
  [/^content-language$/i, 'en'],
  [/^(?:content-)?location$/i, 'https://example.com/'],
  [/^link$/i, '<https://example.com/?page=1>; rel="first"'],
  [/^retry-after$/i, 30],
  [/^www-authenticate$/i, 'Bearer'],
  [/^set-cookie$/i, 'session=5d41402abc4b2a76; Path=/'],
  [/^allow$/i, 'GET, HEAD'],
  [/^vary$/i, 'Accept'],
];

/** A value for each header that a response declares. */
export function headerValues(values: Values, response: ApiResponse): Record<string, string> {
  const declared = response.headers.filter(
    ({ name }) => !TRANSPORT.test(name) && ɵisHeaderName(name),
  );
  const entries = declared.map(({ name, schema }) => {
    const standard = STANDARD.find(([pattern]) => pattern.test(name))?.[1];
    const forms =
      standard === undefined || schema.examples.length ? [] : [standard, String(standard)];
    const value =
      forms.find((it) => fits(schema, it)) ?? values.one(schema, { name, of: 'header' });
    const parts =
      typeof value === 'object' && value && !Array.isArray(value)
        ? Object.entries(value).flat()
        : [value].flat();
    // A line end would start another header, and a browser refuses what is beyond Latin-1.
    return [
      name,
      parts
        .join(',')
        .replace(/[^ -~\xa0-\xff]+/g, ' ')
        .trim(),
    ];
  });
  return Object.fromEntries(entries);
}
