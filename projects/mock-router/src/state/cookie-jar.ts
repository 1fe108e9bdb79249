import { DestroyRef, inject } from '@angular/core';
import { decode, splitPath, startsWith } from '../encoding/segments';
import { recallCookies, rememberCookies, type WrittenCookie } from './cookie-memory';
import { Page } from './page';
import { type Cookie, parseCookies, splitPairs } from './parse-cookies';

/** The page's cookies. On the server, and for paths that the page cannot read, it keeps its own. */
export class CookieJar {
  private readonly document = inject(Page).document;
  private readonly written = new Map<string, WrittenCookie>();

  constructor() {
    for (const cookie of recallCookies(this.document)) {
      // The app or a real backend may have replaced it since.
      const isOurs = cookie.path !== '/' || this.holds(cookie);
      if (isOurs) this.written.set(`${cookie.name};${cookie.path}`, cookie);
    }
    // The tests of one file share a document.
    inject(DestroyRef).onDestroy(() => this.clear());
  }

  /** The cookies that a request for `requestPath` would carry. */
  read(requestPath: string): Record<string, string> {
    const hidden = [...this.written.values()].filter(
      ({ path, expires }) =>
        (!this.document || path !== '/') &&
        expires > Date.now() &&
        startsWith(splitPath(requestPath), splitPath(path)),
    );
    const pairs = [
      ...splitPairs(this.document?.cookie ?? '').reverse(),
      ...hidden.map(({ name, value }) => [name, value]),
    ];
    return Object.fromEntries(pairs.map(([name, value]) => [name, decode(value)]));
  }

  /** Applies one Set-Cookie header. */
  set(header: string): void {
    parseCookies(header)
      .slice(0, 1)
      .forEach((cookie) => this.write(cookie));
  }

  holds({ name, value, attributes }: Cookie): boolean {
    return this.read(attributes.get('path') || '/')[name] === decode(value);
  }

  write(cookie: Cookie): void {
    const { name, value } = cookie;
    const path = cookie.attributes.get('path') || '/';
    const attributes = new Map(cookie.attributes).set('path', path);
    // The browser would refuse the whole cookie over either of these.
    attributes.delete('httponly');
    attributes.delete('domain');
    const maxAge = parseInt(attributes.get('max-age') ?? '');
    const end = isNaN(maxAge)
      ? Date.parse(attributes.get('expires') ?? '')
      : Date.now() + maxAge * 1000;
    this.written.set(`${name};${path}`, { ...cookie, path, expires: isNaN(end) ? Infinity : end });
    if (this.document) {
      this.document.cookie = [[name, value], ...attributes]
        .map((pair) => pair.join('='))
        .join('; ');
    }
    const live = [...this.written.values()].filter(({ expires }) => expires > Date.now());
    rememberCookies(this.document, live);
  }

  remove(cookie: Cookie): void {
    this.write({ ...cookie, attributes: new Map(cookie.attributes).set('max-age', '0') });
  }

  /** Removes every cookie that a preset or a mock has set. */
  clear(): void {
    this.written.forEach((cookie) => cookie.expires > Date.now() && this.remove(cookie));
    this.written.clear();
  }
}
