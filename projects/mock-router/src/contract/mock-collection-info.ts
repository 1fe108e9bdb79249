import type { MockCollectionHandle } from './mock-collection-handle';

/** An open collection. A change to its rows makes a new object. */
export interface MockCollectionInfo {
  readonly name: string;
  readonly url: string;
  /** The field that identifies a row. */
  readonly key: string;
  /** For each field that holds the keys of related rows, the name of their collection. */
  readonly references: Readonly<Record<string, string>>;
  /** Set where its rows are the sessions of `signIn()`: the user's field that names them. */
  readonly signInField?: string;
  readonly count: number;
  readonly handle: MockCollectionHandle<Record<string, unknown>>;
}
