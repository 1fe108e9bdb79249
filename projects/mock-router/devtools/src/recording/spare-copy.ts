import type { ɵRecordedCall as RecordedCall } from 'ngx-mock-router/files';
import { fromBase64, toBase64 } from '../format/base64';
import { StorageSlot } from '../setup/storage-slot';

/** In characters. The app needs the rest of the five million that it shares with us. */
const LARGEST = 1_000_000;

interface Copy {
  key: string;
  calls: readonly (Omit<RecordedCall, 'body'> & { body: string | { base64: string } })[];
}

/**
 * A recording in `sessionStorage`, until IndexedDB has it. A browser drops the writes to IndexedDB
 * that are still waiting when a page is left, whereas this one is done at once.
 */
export class SpareCopy {
  private readonly slot: StorageSlot<Copy>;

  constructor(
    window: Window,
    private readonly key: string,
  ) {
    this.slot = new StorageSlot(() => window.sessionStorage, 'ngx-mock-router:recording-spare');
  }

  read(): RecordedCall[] | undefined {
    const { key, calls } = this.slot.read() ?? {};
    if (key !== this.key || !Array.isArray(calls)) return undefined;
    return calls.map(({ body, ...call }: Copy['calls'][number]) => ({
      ...call,
      body: typeof body === 'string' ? body : fromBase64(body.base64),
    }));
  }

  write(recorded: readonly RecordedCall[]): void {
    // Where this one finds no room, an older one must not stand for it.
    this.remove();
    if (!recorded.length || sizeOf(recorded) > LARGEST) return;
    const calls = recorded.map(({ body, ...call }) => ({
      ...call,
      body: typeof body === 'string' ? body : { base64: toBase64(body) },
    }));
    this.slot.write({ key: this.key, calls });
  }

  remove(): void {
    this.slot.write(null);
  }
}

function sizeOf(calls: readonly RecordedCall[]): number {
  return calls.reduce(
    (sum, { body, ...rest }) => sum + body.length + JSON.stringify(rest).length,
    0,
  );
}
