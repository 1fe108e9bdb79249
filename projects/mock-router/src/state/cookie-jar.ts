import { DestroyRef, inject } from '@angular/core';
import { MOCK_CONFIG } from '../contract/mock-config';
import { decode } from '../encoding/segments';
import { CookieMemory } from './cookie-memory';
import { Page } from './page';
import {
  type Cookie,
  expiryOf,
  isRefused,
  parseCookies,
  pathOf,
  splitPairs,
} from './parse-cookies';

/** The page's cookies. On the server, and for paths that the page cannot read, it keeps its own. */
export class CookieJar {
  readonly #document = inject(Page).document;
  readonly #memory = new CookieMemory(
    inject(MOCK_CONFIG).disabled ? null : this.#document?.defaultView,
  );

  constructor() {
    // The tests of one file share a document.
    inject(DestroyRef).onDestroy(() => this.clear());
  }

  /** The cookies that a request for `requestPath` would carry. The longest path wins a name. */
  read(requestPath: string): Record<string, string> {
    const scoped = this.#memory.read().filter(({ path }) => !this.#document || path !== '/');
    const pairs = splitPairs(this.#document?.cookie ?? '');
    for (const { name, value, path } of scoped) {
      // The page sees the cookies of its own path, which need not be the request's.
      const at = pairs.findIndex((pair) => pair[0] === name && pair[1] === value);
      if (at >= 0 && isUnder(this.#document?.location.pathname ?? '', path)) pairs.splice(at, 1);
    }
    const sent = scoped
      .filter(({ path }) => isUnder(requestPath, path))
      .sort((a, b) => a.path.length - b.path.length)
      .map(({ name, value }) => [name, value]);
    return Object.fromEntries(
      [...pairs.reverse(), ...sent].map(([name, value]) => [name, decode(value)]),
    );
  }

  /** Applies one Set-Cookie header. */
  set(header: string): void {
    for (const cookie of parseCookies(header)) if (!isRefused(cookie)) this.write(cookie);
  }

  holds(cookie: Cookie): boolean {
    return this.read(pathOf(cookie))[cookie.name] === decode(cookie.value);
  }

  write(cookie: Cookie): void {
    const path = pathOf(cookie);
    const attributes = new Map(cookie.attributes).set('path', path);
    // The browser would refuse the whole cookie over either of these.
    attributes.delete('httponly');
    attributes.delete('domain');
    this.#memory.write([...this.#memory.read(), { ...cookie, path, expires: expiryOf(cookie) }]);
    if (this.#document) {
      this.#document.cookie = [[cookie.name, cookie.value], ...attributes]
        .map((pair) => pair.join('='))
        .join('; ');
    }
  }

  remove(cookie: Cookie): void {
    this.write({ ...cookie, attributes: new Map(cookie.attributes).set('max-age', '0') });
  }

  /** Removes every cookie that a preset or a mock has set, and that nothing else has replaced. */
  clear(): void {
    const ours = this.#memory.read();
    ours.filter((cookie) => this.holds(cookie)).forEach((cookie) => this.remove(cookie));
    if (ours.length) this.#memory.write([]);
  }
}

/** The path-match of RFC 6265. */
function isUnder(requestPath: string, path: string): boolean {
  return requestPath === path || requestPath.startsWith(path.endsWith('/') ? path : `${path}/`);
}
