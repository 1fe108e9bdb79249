import type { PlainDelay } from './plain-delay';
import type { Undoable } from './undoable';

/** `MockSettings` and their choices. The proxy's headers may be secrets, and are left out. */
export interface Settings {
  /** The scenario that is in effect. */
  readonly scenario: string;
  readonly scenarios: readonly string[];
  readonly delay: PlainDelay | null;
  readonly cookie: string | null;
  readonly cookieLabels: readonly string[];
  readonly realityRatio: number;
  readonly proxyTarget: string | null;
  readonly seed: number | null;
  readonly defaults: Pick<Settings, 'proxyTarget' | 'seed'>;
}

export interface SettingsQueries {
  settings(): Settings;
  /** All that is not as configured, in words. */
  changes(): readonly string[];
  /** The selections whose route, variant or scenario is not in the table, in words. */
  unmatched(): readonly string[];
}

export interface SettingsCommands {
  setScenario(name: string): void;
  selectCookie(label: string | null): void;
  setRealityRatio(ratio: number): void;
  /** An empty target turns the proxy off. */
  setProxyTarget(target: string): void;
  setSeed(seed: number | null): void;
  forgetUnmatched(): void;
  shareLink(): string;
  resetAll(): Undoable;
  undo(change: number): void;
}
