import type { Cookie } from './parse-cookies';

const KEY = 'ngx-mock-router:cookies';

export interface WrittenCookie extends Cookie {
  readonly path: string;
  readonly expires: number;
}

/** Notes in the tab's storage which cookies are the mocks', since the cookies outlive a reload. */
export function rememberCookies(document: Document | undefined, all: WrittenCookie[]): void {
  const cookies = all.map((cookie) => ({ ...cookie, attributes: [...cookie.attributes] }));
  try {
    const storage = document?.defaultView?.sessionStorage;
    if (cookies.length) storage?.setItem(KEY, JSON.stringify({ version: 1, cookies }));
    else storage?.removeItem(KEY);
  } catch {
    // The storage is blocked or full, and the cookies work without it.
  }
}

export function recallCookies(document: Document | undefined): WrittenCookie[] {
  try {
    const stored = JSON.parse(document?.defaultView?.sessionStorage.getItem(KEY) ?? '{}');
    const cookies: WrittenCookie[] = stored.version === 1 ? stored.cookies : [];
    return cookies.map(({ name, value, path, expires, attributes }) => ({
      name: String(name),
      value: String(value),
      path: String(path),
      // JSON has no Infinity.
      expires: expires ?? Infinity,
      attributes: new Map(attributes),
    }));
  } catch {
    return [];
  }
}
