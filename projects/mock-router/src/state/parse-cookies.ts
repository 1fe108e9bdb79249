export interface Cookie {
  readonly name: string;
  readonly value: string;
  /** By lower-case name. */
  readonly attributes: Map<string, string>;
}

const ATTRIBUTE = /^(path|domain|expires|max-age|samesite|secure|httponly|partitioned|priority)$/i;

export function splitPairs(text: string): [name: string, value: string][] {
  return text.split(';').flatMap((part) => {
    const [name, ...value] = part.split('=');
    return name.trim() ? [[name.trim(), value.join('=').trim()]] : [];
  });
}

/** Reads a Set-Cookie value. A pair that is no attribute starts another cookie: `a=1; b=2`. */
export function parseCookies(text: string): Cookie[] {
  const cookies: Cookie[] = [];
  for (const [name, value] of splitPairs(text)) {
    const last = cookies.at(-1);
    if (last && ATTRIBUTE.test(name)) last.attributes.set(name.toLowerCase(), value);
    else cookies.push({ name, value, attributes: new Map() });
  }
  return cookies;
}
