import { inject } from '@angular/core';
import type { Delay } from '../contract/delay';
import { MOCK_CONFIG } from '../contract/mock-config';
import type { MockHandler } from '../contract/mock-handler';
import type { MockMiddleware } from '../contract/mock-middleware';
import type { MockSettings } from '../contract/mock-settings';
import { randomByRequest, seededRandom } from '../encoding/random';
import type { Cookies } from '../routing/served-request';
import { Changes } from './changes';
import { findVariant, type Variant } from './compile-variants';
import { CookieJar } from './cookie-jar';
import { type Cookie, parseCookies } from './parse-cookies';
import type { RegisteredRoute } from './registered-route';

const DEFAULT_DELAY = 100;

/** What was set for one route. */
export interface Selection {
  readonly variant?: string;
  readonly enabled?: boolean;
  readonly delay?: Delay;
}

/** Everything that was picked or switched in one injector, and what follows from it. */
export class MockState {
  readonly #config = inject(MOCK_CONFIG);
  readonly #jar = inject(CookieJar);
  readonly presets = new Map(
    Object.entries(this.#config.cookies ?? {}).map(([label, text]) => [
      label,
      parseCookies(text, true),
    ]),
  );
  readonly defaults: MockSettings = {
    scenario: null,
    delay: null,
    cookie: null,
    realityRatio: this.#config.realityRatio ?? 0,
    proxy: this.#config.proxy ?? null,
    seed: this.#config.seed ?? null,
  };
  readonly changes = new Changes();
  readonly sequences = new Map<MockHandler, number>();
  /** By route id, so that a selection can wait for the route of a lazy feature. */
  readonly selections = new Map<string, Selection>();
  settings = this.defaults;
  middleware: readonly MockMiddleware[] = this.#config.middleware ?? [];
  #seeded?: { next: () => number; forRequest: (asked: string) => () => number };
  /** Also after a mock has overwritten a part of it, so that a switch still removes the rest. */
  #lastPreset?: Cookie[];

  readonly random = (): number => (this.#seeded?.next ?? Math.random)();

  readonly cookies: Cookies = {
    read: ({ pathname }) => this.#jar.read(pathname),
    write: (headers, { isOurs }) => {
      // A page cannot hold another site's cookies.
      if (!isOurs) return;
      headers.forEach((header) => this.#jar.set(header));
      // They may end a preset, or amount to another.
      this.#findActivePreset();
    },
  };

  constructor() {
    // A preset outlives a reload in the page's cookies.
    this.#findActivePreset();
    this.update({ seed: this.defaults.seed });
  }

  update(changes: Partial<MockSettings>): void {
    const { seed, cookie } = changes;
    if (seed === null) this.#seeded = undefined;
    else if (seed !== undefined)
      this.#seeded = { next: seededRandom(seed), forRequest: randomByRequest(seed) };
    if (cookie !== undefined && (cookie ?? this.settings.cookie) !== null) {
      this.#lastPreset?.forEach((old) => this.#jar.remove(old));
      this.#lastPreset = this.presets.get(cookie as string);
      this.#lastPreset?.forEach((next) => this.#jar.write(next));
    }
    this.settings = { ...this.settings, ...changes };
    this.changes.notify();
  }

  select(id: string, changes: Selection): void {
    const entries = Object.entries({ ...this.selections.get(id), ...changes }).filter(
      ([, value]) => value !== undefined,
    );
    if (entries.length) this.selections.set(id, Object.fromEntries(entries));
    else this.selections.delete(id);
    this.changes.notify();
  }

  /** The variant that answers, and whether `select()` or `scenario()` picked it. */
  choiceFor({ id, variants }: RegisteredRoute): { variant: Variant; byHand: boolean } {
    const named = (name?: string | null): Variant | undefined =>
      name == null ? undefined : findVariant(variants, name);
    const picked = named(this.selections.get(id)?.variant) ?? named(this.settings.scenario);
    return { variant: picked ?? variants[0], byHand: !!picked };
  }

  delayFor({ id, definition }: RegisteredRoute, variant: Variant): Delay {
    const override = this.selections.get(id)?.delay ?? this.settings.delay;
    return override ?? variant.delay ?? definition.delay ?? this.#config.delay ?? DEFAULT_DELAY;
  }

  isEnabled({ id, definition }: RegisteredRoute): boolean {
    return this.selections.get(id)?.enabled ?? definition.enabled ?? true;
  }

  randomFor(method: string, path: string): () => number {
    return this.#seeded?.forRequest(`${method} ${path}`) ?? this.random;
  }

  rollsReal(random: () => number): boolean {
    const ratio = this.settings.realityRatio;
    return ratio > 0 && random() < ratio;
  }

  reset(): void {
    this.selections.clear();
    this.sequences.clear();
    this.middleware = this.#config.middleware ?? [];
    this.update(this.defaults);
    this.#jar.clear();
  }

  #findActivePreset(): void {
    const { cookie: current } = this.settings;
    const holds = (label: string | null): boolean => {
      const cookies = this.presets.get(label as string);
      return !!cookies?.length && cookies.every((cookie) => this.#jar.holds(cookie));
    };
    // A preset of no cookie is active only by choice.
    const isEmpty = this.presets.get(current as string)?.length === 0;
    const cookie = [current, ...this.presets.keys()].find(holds) ?? (isEmpty ? current : null);
    this.#lastPreset = this.presets.get(cookie as string) ?? this.#lastPreset;
    this.settings = { ...this.settings, cookie };
    this.changes.notify();
  }
}
