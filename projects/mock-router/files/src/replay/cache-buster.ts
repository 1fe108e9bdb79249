const BUSTER =
  /^(?:_+|_dc|_ts?|_?(?:cb|rnd|bust)|.*(?:cache.?bust|no.?cache|prevent.?cache).*|ngsw-bypass)$/i;
const AMBIGUOUS = /^_?(?:t|ts|v|r|time|timestamp|now|rand|random|nonce|cache|dummy)$/i;
/** What `Date.now()`, in seconds too, and `Math.random()` give. */
const FRESH = /^(?:1\d{9}(?:\d{3})?|0\.\d{6,})$/;

/**
 * Whether a query parameter only keeps a cache from answering. Of `?time=1700000000`, nobody can
 * tell, so that is a `'maybe'`.
 */
export function isCacheBuster(name: string, value: string): boolean | 'maybe' {
  if (BUSTER.test(name) || (!value && FRESH.test(name))) return true;
  return AMBIGUOUS.test(name) && FRESH.test(value) && 'maybe';
}
