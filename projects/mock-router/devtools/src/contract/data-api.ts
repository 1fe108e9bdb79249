import type { Download } from './download';
import type { Undoable } from './undoable';

export type Row = Readonly<Record<string, unknown>>;
export type RowId = string | number;

/** A `MockCollectionInfo` without its handle. */
export interface CollectionSummary {
  readonly name: string;
  readonly url: string;
  readonly key: string;
  readonly count: number;
  readonly references: Readonly<Record<string, string>>;
}

/** One session of `signIn()`. */
export interface SessionSummary {
  /** The collection of sessions, and the row in it. */
  readonly collection: string;
  readonly id: RowId;
  readonly user: string;
  /** In milliseconds, or `null` for never. */
  readonly expiresAt: number | null;
  /** It stands for a token from `tokenFor()`, which would only begin it again if it were ended. */
  readonly isPreset: boolean;
}

export interface DataQueries {
  collections(): readonly CollectionSummary[];
  /** With the name, by which a late answer is told from that for the next collection. */
  rows(collection: string): { readonly collection: string; readonly rows: readonly Row[] };
  /** The newest first, or `null` in an app without `signIn()`. */
  sessions(): readonly SessionSummary[] | null;
}

export interface DataCommands {
  /** Makes a session's token run out now, or with `false` last for good. */
  setExpired(collection: string, id: RowId, isExpired: boolean): void;
  hasRow(collection: string, id: RowId): boolean;
  replaceRow(collection: string, id: RowId, row: unknown): Undoable;
  replaceRows(collection: string, rows: unknown): Undoable;
  removeRow(collection: string, id: RowId): Undoable;
  resetRows(collection: string): Undoable;
  loadSnapshot(snapshot: unknown): Undoable;
  rowsFile(collection: string): Download;
  snapshotFile(): Download;
}
