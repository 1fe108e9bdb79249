/**
 * Whether `Response` is the real one, with a stream for a body. jsdom has none, and a polyfill such
 * as whatwg-fetch stands on `XMLHttpRequest`, by which its calls reach the mocks.
 */
export function hasFetch(): boolean {
  return typeof Response !== 'undefined' && 'body' in (Response.prototype ?? {});
}
