export interface Cookie {
  readonly name: string;
  readonly value: string;
  /** By lower-case name. */
  readonly attributes: Map<string, string>;
}

const ATTRIBUTE = /^(path|domain|expires|max-age|samesite|secure|httponly|partitioned|priority)$/i;
const MOST_CHARACTERS = 4096;

export function splitPairs(text: string): [name: string, value: string][] {
  return text.split(';').flatMap((part) => {
    const [name, ...value] = part.split('=');
    return name.trim() ? [[name.trim(), value.join('=').trim()]] : [];
  });
}

/**
 * Reads a Set-Cookie value, whose unknown attributes are skipped. In a preset, each of those starts
 * another cookie: `a=1; b=2`.
 */
export function parseCookies(text: string, isPreset = false): Cookie[] {
  const cookies: Cookie[] = [];
  for (const [name, value] of splitPairs(text)) {
    const last = cookies.at(-1);
    if (last && ATTRIBUTE.test(name)) last.attributes.set(name.toLowerCase(), value);
    else if (!last || isPreset) cookies.push({ name, value, attributes: new Map() });
  }
  return cookies;
}

export function pathOf({ attributes }: Cookie): string {
  const path = attributes.get('path');
  return path?.[0] === '/' ? path : '/';
}

/** A browser skips a Max-Age that is no whole number, and an Expires that has no time of day. */
export function expiryOf({ attributes }: Cookie): number {
  const [maxAge = '', expires = ''] = [attributes.get('max-age'), attributes.get('expires')];
  if (/^[+-]?\d+$/.test(maxAge)) return Date.now() + +maxAge * 1000;
  const time = /\d:\d/.test(expires) ? Date.parse(expires) : NaN;
  return isNaN(time) ? Infinity : time;
}

/** Whether a browser would refuse the cookie as a whole. */
export function isRefused(cookie: Cookie): boolean {
  const { name, value, attributes } = cookie;
  const needsSecure =
    /^__(secure|host)-/i.test(name) || /^none$/i.test(attributes.get('samesite') ?? '');
  return (
    (needsSecure && !attributes.has('secure')) ||
    (/^__host-/i.test(name) && pathOf(cookie) !== '/') ||
    (name + value).length > MOST_CHARACTERS
  );
}
