import type { ɵRecordedCall as RecordedCall } from 'ngx-mock-router/files';
import { reasonOf, warn } from '../setup/devtools-error';
import type { StoredRecording } from './stored-recording';

/** Each write is of the whole recording. So that it takes a tenth of the time at most, a large one waits. */
const REST_FACTOR = 10;

/** Keeps one recording up to date in the browser's storage, with code that it loads on first use. */
export class RecordingSaver {
  readonly key: string;
  private loading?: Promise<StoredRecording>;
  private timer?: number;
  private rest = 0;
  private changes = 0;
  private savedChanges = 0;
  private hasWarned = false;

  constructor(
    private readonly window: Window,
    key: string | undefined,
    private readonly calls: () => Promise<readonly RecordedCall[]>,
  ) {
    this.key = typeof key === 'string' ? key : `${Date.now()}-${Math.random()}`;
  }

  /** Loads the code, and leaves the storage alone. */
  load(): Promise<StoredRecording> {
    return (this.loading ??= import('./stored-recording').then(
      ({ StoredRecording }) => new StoredRecording(this.window, this.key),
    ));
  }

  async open(): Promise<void> {
    await (await this.load()).open();
  }

  async read(): Promise<readonly RecordedCall[]> {
    return (await this.load()).read();
  }

  schedule(): void {
    this.changes++;
    this.timer ??= this.window.setTimeout(() => void this.save(false), this.rest);
  }

  /** Saves what the store has not confirmed, for a page that will run no further task. */
  leave(): void {
    if (this.savedChanges < this.changes) void this.save(true);
  }

  private async save(isLeaving: boolean): Promise<void> {
    const { changes } = this;
    this.window.clearTimeout(this.timer);
    this.timer = undefined;
    try {
      const [stored, calls] = await Promise.all([this.load(), this.calls()]);
      const start = performance.now();
      const done = stored.write(calls, isLeaving);
      this.rest = (performance.now() - start) * REST_FACTOR;
      await done;
      this.savedChanges = changes;
    } catch (error) {
      if (this.hasWarned) return;
      this.hasWarned = true;
      warn(`The recording may not survive a reload, so download it. ${reasonOf(error)}`);
    }
  }
}
