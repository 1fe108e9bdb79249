import type { ɵRecordedCall as RecordedCall } from 'ngx-mock-router/files';
import { reasonOf, warn } from '../setup/devtools-error';
import type { RecordingStore } from './recording-store';

/** Each write is of the whole recording. So that it takes a tenth of the time at most, a large one waits. */
const REST_FACTOR = 10;

/** Keeps one recording up to date in the store, which it loads on first use. */
export class RecordingSaver {
  readonly key: string;
  private opening?: Promise<RecordingStore>;
  private timer?: number;
  private rest = 0;
  private hasWarned = false;

  constructor(
    private readonly window: Window,
    key: string | undefined,
    private readonly calls: () => Promise<readonly RecordedCall[]>,
  ) {
    this.key = typeof key === 'string' ? key : `${Date.now()}-${Math.random()}`;
  }

  open(): Promise<RecordingStore> {
    const { indexedDB } = this.window;
    return (this.opening ??= import('./recording-store').then((it) =>
      it.openRecordingStore(indexedDB),
    ));
  }

  async read(): Promise<readonly RecordedCall[]> {
    return (await this.open()).read(this.key);
  }

  schedule(): void {
    this.timer ??= this.window.setTimeout(() => this.flush(), this.rest);
  }

  /** Writes now what was scheduled. */
  flush(): void {
    if (this.timer === undefined) return;
    this.window.clearTimeout(this.timer);
    this.timer = undefined;
    this.save().catch((error: unknown) => {
      if (this.hasWarned) return;
      this.hasWarned = true;
      warn(`The recording will not survive a reload, so download it. ${reasonOf(error)}`);
    });
  }

  private async save(): Promise<void> {
    const [store, calls] = await Promise.all([this.open(), this.calls()]);
    const start = performance.now();
    const done = calls.length ? store.write(this.key, calls) : store.remove(this.key);
    this.rest = (performance.now() - start) * REST_FACTOR;
    await done;
  }
}
