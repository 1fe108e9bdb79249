import type { Answer } from '../folder/choose-answers';

/** One recorded call, with its answer. */
export interface Step {
  readonly answer: Answer;
  /** Its place in the recording. */
  readonly call: number;
}

/** How far one app has come through a recording. */
export class Playback {
  private readonly played = new Set<Step>();
  /** Apart, so that a request that was never recorded uses up no other's answer. */
  private readonly lent = new Set<Step>();
  private readonly writes = new Set<number>();

  /**
   * The next of these steps, or the last where all are played. What was recorded before a write
   * that the app has now made is passed over, however often the app read it in between.
   */
  next(steps: readonly Step[], kind: { isExact: boolean; isWrite: boolean; peek: boolean }): Step {
    const used = kind.isExact ? this.played : this.lent;
    const sorted = [...steps].sort((a, b) => a.call - b.call);
    const last = sorted[sorted.length - 1];
    let since = -Infinity;
    for (const call of this.writes) if (call < last.call && call > since) since = call;

    const step = sorted.find((it) => !used.has(it) && (kind.isWrite || it.call > since)) ?? last;
    if (kind.peek) return step;
    used.add(step);
    if (kind.isWrite && step.answer.status < 400) this.writes.add(step.call);
    return step;
  }
}
