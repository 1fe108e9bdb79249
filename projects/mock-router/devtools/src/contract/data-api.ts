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
}

export interface DataQueries {
  collections(): readonly CollectionSummary[];
  /** With the name, by which a late answer is told from that for the next collection. */
  rows(collection: string): { readonly collection: string; readonly rows: readonly Row[] };
}

export interface DataCommands {
  replaceRow(collection: string, id: RowId, row: unknown): Undoable;
  replaceRows(collection: string, rows: unknown): Undoable;
  removeRow(collection: string, id: RowId): Undoable;
  resetRows(collection: string): Undoable;
  loadSnapshot(snapshot: unknown): Undoable;
  rowsFile(collection: string): Download;
  snapshotFile(): Download;
}
