import type { Delay } from './delay';
import type { MockProxy } from './mock-proxy';

/** What is set for all routes at once. */
export interface MockSettings {
  readonly scenario: string | null;
  /** The override of `setDelay()`. */
  readonly delay: Delay | null;
  /** The label of the active cookie preset. */
  readonly cookie: string | null;
  readonly realityRatio: number;
  readonly proxy: Readonly<MockProxy> | null;
  readonly seed: number | null;
}
