import { mockError, show, warn } from '../../contract/mock-error';
import { isRecord, type Row } from '../../state/check-rows';

const VERSION = 1;
export const SEPARATOR = '::';

/** Reads a stored item, and throws for one that is damaged or of another version. */
export function parseItem(text: string): Row {
  const item: unknown = JSON.parse(text);
  const version = isRecord(item) ? item['version'] : undefined;
  if (version === VERSION) return item as Row;
  const isNewer = typeof version === 'number' && version > VERSION;
  const remedy = isNewer ? ' A newer ngx-mock-router wrote it.' : '';
  throw mockError(`Its version is ${show(version)}, not ${VERSION}.${remedy}`);
}

/** The items under one key of a Web Storage. Its methods throw where that is full or blocked. */
export class StorageArea {
  private readonly tab = Math.random().toString(36).slice(2, 10);
  private storageInUse?: Storage;
  private head?: string | null;
  private changes = 0;
  private time = 0;
  private hasWarned = false;

  constructor(
    readonly window: Window,
    private readonly kind: 'local' | 'session',
    readonly key: string,
  ) {}

  get storage(): Storage {
    return (this.storageInUse ??= this.window[`${this.kind}Storage`]);
  }

  /** Runs a step that uses the storage, and returns whether it got through. */
  attempt(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      if (!this.hasWarned) {
        warn(
          `${this.kind}Storage is full or blocked (${error}). The app goes on with its rows in memory, and a reload loses the changes from here on. Free some storage, or keep fewer rows.`,
        );
      }
      this.hasWarned = true;
      return false;
    }
  }

  /** A number that changes when someone else has written, for the price of reading one item. */
  revision(): number {
    const head = this.storage.getItem(this.key);
    if (head === this.head) return this.changes;
    try {
      if (head !== null) parseItem(head);
      this.head = head;
    } catch (error) {
      this.setAside([this.key], error);
      this.head = null;
    }
    return this.invalidate();
  }

  invalidate(): number {
    return ++this.changes;
  }

  /** Tells the other tabs that something was written. */
  announce(): void {
    this.revision();
    this.head = this.write(this.key, { write: this.token() });
  }

  /** Unique among tabs, and sorting after this tab's earlier ones and after `last`. */
  token(last = ''): string {
    this.time = Math.max(Date.now(), this.time + 1, (parseInt(last, 36) || 0) + 1);
    return `${this.time.toString(36).padStart(9, '0')}-${this.tab}`;
  }

  write(key: string, item: object): string {
    const text = JSON.stringify({ version: VERSION, ...item });
    this.storage.setItem(key, text);
    return text;
  }

  keys(): string[] {
    const { storage } = this;
    const all = Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? '');
    return all.filter((key) => key.startsWith(this.key + SEPARATOR));
  }

  /** Moves items to keys that nothing reads or writes. */
  setAside(keys: readonly string[], cause: unknown): void {
    const { storage } = this;
    const aside = `${this.key}:set-aside:${this.token()}`;
    for (const key of keys) {
      const text = storage.getItem(key);
      if (text === null) continue;
      // Removed first, since there may be no room for two copies.
      storage.removeItem(key);
      try {
        storage.setItem(aside + key.slice(this.key.length), text);
      } catch (error) {
        storage.setItem(key, text);
        throw error;
      }
    }
    const reason = (cause as Error).message.replace(/^\[mock-router\] /, '');
    warn(
      `The stored data "${keys[0]}" cannot be read. It is set aside in ${this.kind}Storage under "${aside}", and the app goes on without it. ${reason}`,
    );
  }
}
