import type { MockCollectionHandle } from './mock-collection-handle';

/** An open collection. A change to its rows makes a new object. */
export interface MockCollectionInfo {
  readonly name: string;
  readonly url: string;
  /** The field that identifies a row. */
  readonly key: string;
  readonly count: number;
  readonly handle: MockCollectionHandle<Record<string, unknown>>;
}
