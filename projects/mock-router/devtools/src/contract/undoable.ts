/** A change that the command `undo` takes back. */
export interface Undoable {
  readonly undo: number;
  readonly remark?: string;
}
