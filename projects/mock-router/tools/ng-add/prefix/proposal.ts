import type { Prefix } from './prefix';

/** A prefix that the workspace suggests. */
export interface Proposal {
  readonly prefix: Prefix;
  /** Completes "from …". */
  readonly source: string;
}
