import type { Cookie } from './parse-cookies';

const KEY = 'ngx-mock-router:cookies';

export interface WrittenCookie extends Cookie {
  readonly path: string;
  readonly expires: number;
}

/**
 * The cookies that mocks and presets have set. The list is in `localStorage`, since cookies outlive
 * a reload and belong to every tab, and a page cannot read those of another path.
 */
export class CookieMemory {
  #cookies: WrittenCookie[] = [];
  /** What the storage held when it was last read or written. */
  #text: string | null = null;
  readonly #window?: Window | null;

  constructor(window?: Window | null) {
    this.#window = window;
    this.#use(({ sessionStorage }) => {
      // Release 0.1.0 kept the list for each tab.
      const old = parse(sessionStorage.getItem(KEY));
      if (old.length) this.write([...old, ...this.read()]);
      sessionStorage.removeItem(KEY);
    });
  }

  read(): WrittenCookie[] {
    this.#use(({ localStorage }) => {
      const text = localStorage.getItem(KEY);
      if (text !== this.#text) this.#cookies = parse((this.#text = text));
    });
    return this.#cookies.filter(({ expires }) => expires > Date.now());
  }

  /** Of two with the same name and path, the later stays. */
  write(all: WrittenCookie[]): void {
    const latest = new Map(all.map((cookie) => [`${cookie.name};${cookie.path}`, cookie]));
    this.#cookies = [...latest.values()].filter(({ expires }) => expires > Date.now());
    const cookies = this.#cookies.map((cookie) => ({
      ...cookie,
      attributes: [...cookie.attributes],
    }));
    this.#use(({ localStorage }) => {
      if (cookies.length) localStorage.setItem(KEY, JSON.stringify({ version: 1, cookies }));
      else localStorage.removeItem(KEY);
      this.#text = localStorage.getItem(KEY);
    });
  }

  #use(step: (window: Window) => void): void {
    try {
      if (this.#window) step(this.#window);
    } catch {
      // The storage is blocked, full or damaged, and the cookies work without it.
    }
  }
}

function parse(text: string | null): WrittenCookie[] {
  const stored = JSON.parse(text ?? '{}');
  const cookies: WrittenCookie[] = stored.version === 1 ? stored.cookies : [];
  return cookies.map(({ name, value, path, expires, attributes }) => ({
    name: String(name),
    value: String(value),
    path: String(path),
    // JSON has no Infinity.
    expires: expires ?? Infinity,
    attributes: new Map(attributes),
  }));
}
