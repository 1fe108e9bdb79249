import { computed } from '@angular/core';
import type { MockCollectionInfo, MockRouter, MockSnapshot } from 'ngx-mock-router';
import type { DataCommands, DataQueries, Row } from '../contract/data-api';
import type { Download } from '../contract/download';
import type { Undoable } from '../contract/undoable';
import { devtoolsError, reasonOf } from '../setup/devtools-error';
import type { Answers } from './answers';
import { describeSessions } from './describe-sessions';
import type { UndoSlot } from './undo-slot';

export function dataBackend(
  router: MockRouter,
  slot: UndoSlot,
): Answers<DataQueries, DataCommands> {
  const find = (name: string): MockCollectionInfo | undefined =>
    router.collections().find((collection) => collection.name === name);
  const get = (name: string): MockCollectionInfo => {
    const collection = find(name);
    if (!collection) throw devtoolsError(`There is no collection "${name}".`);
    return collection;
  };
  const change = (apply: () => unknown): Undoable => {
    const before = router.collections().map(({ handle }) => ({ handle, rows: handle.data }));
    apply();
    const changed = before.filter(({ handle, rows }) => handle.data !== rows);
    return slot.offer(() => changed.forEach(({ handle, rows }) => handle.replaceAll(rows)));
  };

  return {
    queries: {
      collections: () =>
        computed(() =>
          router.collections().map(({ name, url, key, count, references }) => ({
            name,
            url,
            key,
            count,
            references,
          })),
        ),
      rows: (collection) => {
        const rows = computed(() => find(collection)?.handle.data ?? []);
        return computed(() => ({ collection, rows: rows() }));
      },
      sessions: () => computed(() => describeSessions(router.collections())),
    },
    commands: {
      setExpired: (name, id, isExpired) =>
        void get(name).handle.update(id, {
          expiresAt: isExpired ? new Date().toISOString() : null,
        }),
      hasRow: (name, id) => get(name).handle.has(id),
      replaceRow: (name, id, edited) => {
        const { key, handle } = get(name);
        if (!handle.has(id)) {
          throw devtoolsError(
            'The app has deleted this row meanwhile. Copy the text, and add it with "Edit all".',
          );
        }
        const rows = handle.data.map((row) => (row[key] === id ? (edited as Row) : row));
        return change(() => handle.replaceAll(rows));
      },
      replaceRows: (name, rows) => change(() => get(name).handle.replaceAll(rows as Row[])),
      removeRow: (name, id) => change(() => get(name).handle.remove(id)),
      resetRows: (name) => change(() => get(name).handle.reset()),
      loadSnapshot: (snapshot) => {
        const before = router.snapshot();
        const stale: string[] = [];
        router.restore(snapshot as MockSnapshot, {
          onUnknown: (error) => stale.push(reasonOf(error)),
        });
        const undo = (): void => router.restore(before, { onUnknown: () => undefined });
        return { ...slot.offer(undo), remark: stale[0] };
      },
      rowsFile: (name) => toFile(name.replace(/[^\p{L}\p{N}_-]+/gu, '-'), get(name).handle.data),
      snapshotFile: () => toFile('mock-snapshot', router.snapshot()),
    },
  };
}

function toFile(name: string, value: unknown): Download {
  return { fileName: `${name}.json`, content: `${JSON.stringify(value, null, 2)}\n` };
}
