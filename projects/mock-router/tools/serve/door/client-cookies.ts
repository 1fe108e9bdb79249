import {
  type ɵCookies as Cookies,
  ɵdecode as decode,
  ɵparseCookies as parseCookies,
  ɵsplitPairs as splitPairs,
} from 'ngx-mock-router';
import type { LiveMocks } from '../mocks/live-mocks';

type Cookie = ReturnType<typeof parseCookies>[number];

/** The cookies of the selected preset, which every client gets, and those that it has replaced. */
export class Presets {
  /** By name. A client may still hold these. */
  readonly handedOut = new Map<string, Cookie>();

  constructor(private readonly mocks: LiveMocks) {}

  active(): Cookie[] {
    const label = this.mocks.router.settings().cookie;
    const text = label === null ? '' : this.mocks.loaded.config.cookies?.[label];
    return text ? parseCookies(text, true) : [];
  }
}

/** The cookies of one request. The client keeps them, so no other sees them. */
export class ClientCookies implements Cookies {
  #written: readonly string[] = [];

  constructor(
    private readonly header: string | undefined,
    private readonly presets: Presets,
  ) {}

  read(): Record<string, string> {
    const stale = this.#stale();
    const own = this.#sent().filter(([name]) => !stale.some((it) => it.name === name));
    const preset = this.presets.active().map(({ name, value }) => [name, value]);
    // A browser puts the cookie with the longest path first.
    const pairs = [...own.reverse(), ...preset];
    return Object.fromEntries(pairs.map(([name, value]) => [name, decode(value)]));
  }

  write(headers: readonly string[]): void {
    this.#written = headers;
    for (const header of headers) this.presets.handedOut.delete(parseCookies(header)[0]?.name);
  }

  /** The Set-Cookie headers of a mock's answer. Its own come last, and so win. */
  toSet(): readonly string[] {
    const active = this.presets.active();
    if (!active.length && !this.presets.handedOut.size) return this.#written;
    const ended = this.#stale()
      .filter(({ name }) => !active.some((it) => it.name === name))
      .map((it) => ({ ...it, value: '', attributes: new Map(it.attributes).set('max-age', '0') }));
    for (const cookie of active) this.presets.handedOut.set(cookie.name, cookie);
    return [...[...ended, ...active].map(format), ...this.#written];
  }

  #sent(): [string, string][] {
    return splitPairs(this.header ?? '');
  }

  #stale(): Cookie[] {
    const sent = this.#sent();
    return [...this.presets.handedOut.values()].filter((cookie) =>
      sent.some(([name, value]) => name === cookie.name && value === cookie.value),
    );
  }
}

const SPELLING: Record<string, string> = { samesite: 'SameSite', httponly: 'HttpOnly' };

function format({ name, value, attributes }: Cookie): string {
  const all = new Map([['path', '/'], ...attributes]);
  const parts = [...all].map(([key, text]) => {
    const spelled = SPELLING[key] ?? key.replace(/\b\w/g, (letter) => letter.toUpperCase());
    return text ? `${spelled}=${text}` : spelled;
  });
  return [`${name}=${value}`, ...parts].join(';');
}
