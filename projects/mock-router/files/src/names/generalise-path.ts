const IDENTIFIER =
  /^(?:\d+|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{24,}|[0-7][\da-hjkmnp-tv-z]{25})$/i;

/**
 * `/users/7/posts/12` → `/users/{id}/posts/{id2}`: numbers, UUIDs, ULIDs and long hexadecimal ids,
 * such as MongoDB's, become parameters.
 */
export function generalisePath(pathname: string): string {
  let count = 0;
  return pathname
    .split('/')
    .map((segment) => (IDENTIFIER.test(segment) ? `{id${++count > 1 ? count : ''}}` : segment))
    .join('/');
}
