import type { ɵRecordedCall as RecordedCall } from 'ngx-mock-router/files';
import { devtoolsError } from '../setup/devtools-error';

const DATABASE = 'ngx-mock-router:recordings';
const STORE = 'recordings';
const VERSION = 1;
/** Nothing tells of a tab that was closed, so its recording is removed by its age. */
const LONGEST_KEPT_MS = 7 * 24 * 60 * 60 * 1000;

/** Recordings in IndexedDB, which has room for their bodies. A key starts with `Date.now()`. */
export interface RecordingStore {
  read(key: string): Promise<readonly RecordedCall[]>;
  /** It starts at once, as a page that is leaving needs. */
  write(key: string, calls: readonly RecordedCall[]): Promise<void>;
  remove(key: string): Promise<void>;
}

export async function openRecordingStore(factory: IDBFactory): Promise<RecordingStore> {
  const opening = factory.open(DATABASE);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  database.onversionchange = () => database.close();

  const run = <Result>(
    mode: IDBTransactionMode,
    ask: (store: IDBObjectStore) => IDBRequest<Result>,
  ): Promise<Result> =>
    new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, mode);
      const request = ask(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      transaction.commit();
    });

  return {
    read: async (key) => {
      const stored = await run('readonly', (store) => store.get(key));
      if (!stored || stored.version === VERSION) return stored?.calls ?? [];
      throw devtoolsError('It was stored by a later version. Update ngx-mock-router.');
    },
    write: async (key, calls) => {
      await run('readwrite', (store) => {
        store.delete(IDBKeyRange.upperBound(String(Date.now() - LONGEST_KEPT_MS)));
        return store.put({ version: VERSION, calls }, key);
      });
    },
    remove: (key) => run('readwrite', (store) => store.delete(key)),
  };
}
