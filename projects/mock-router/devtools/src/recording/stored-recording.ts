import {
  type ɵRecordedCall as RecordedCall,
  ɵredactCalls as redactCalls,
  ɵwithoutSecrets as withoutSecrets,
} from 'ngx-mock-router/files';
import { openRecordingStore, type RecordingStore } from './recording-store';
import { SpareCopy } from './spare-copy';

/** One recording in the browser's storage. That is on the disk, so it gets no credentials. */
export class StoredRecording {
  private readonly spare: SpareCopy;
  private opening?: Promise<RecordingStore>;
  private writes = 0;

  constructor(
    private readonly window: Window,
    private readonly key: string,
  ) {
    this.spare = new SpareCopy(window, key);
  }

  open(): Promise<RecordingStore> {
    return (this.opening ??= openRecordingStore(this.window.indexedDB));
  }

  async read(): Promise<readonly RecordedCall[]> {
    const calls = this.spare.read();
    if (!calls) return (await this.open()).read(this.key);
    // If the store refuses them, the spare copy stays.
    this.put(calls).catch(() => undefined);
    return calls;
  }

  write(recorded: readonly RecordedCall[], isLeaving: boolean): Promise<void> {
    const calls = withoutSecrets((redact) => redactCalls(recorded, redact));
    if (isLeaving) this.spare.write(calls);
    return this.put(calls);
  }

  private async put(calls: readonly RecordedCall[]): Promise<void> {
    const turn = ++this.writes;
    const store = await this.open();
    await (calls.length ? store.write(this.key, calls) : store.remove(this.key));
    if (turn === this.writes) this.spare.remove();
  }
}
