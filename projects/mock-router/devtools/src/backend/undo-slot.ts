import type { Undoable } from '../contract/undoable';
import { devtoolsError } from '../setup/devtools-error';

/** Holds the way back from the latest change, which is the only one that the panel offers. */
export class UndoSlot {
  private latest = 0;
  private step?: () => void;

  offer(step: () => void): Undoable {
    this.step = step;
    return { undo: ++this.latest };
  }

  undo(change: number): void {
    const { step } = this;
    if (change !== this.latest || !step) {
      throw devtoolsError('This can no longer be undone, since another change has followed it.');
    }
    this.step = undefined;
    step();
  }
}
