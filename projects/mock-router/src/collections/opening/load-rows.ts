import { DestroyRef } from '@angular/core';
import { firstValueFrom, isObservable } from 'rxjs';
import { mockError } from '../../contract/mock-error';
import type { MockHandler } from '../../contract/mock-handler';
import { isPending } from '../../replies/parse-request';
import type { CollectionStore, StoreRegistry } from '../store/collection-store';

/** Gives a store its starting rows, at once or when they have loaded, and then calls `admit`. */
export function loadRows(store: CollectionStore, admit: () => void): void {
  const { registry, source } = store;
  const first = withoutWaiting(registry, () => store.makeRows());
  if (!isPending(first) && !isObservable(first)) {
    store.start(first);
    return admit();
  }

  // Nobody would hear of its failure, if the app ended before the first attempt.
  if (isPending(first)) first.then(undefined, () => undefined);
  const unready = (registry.unready ??= new Map());
  let isOver = false;
  registry.injector.get(DestroyRef).onDestroy(() => (isOver = true));
  const attempt = (make: () => unknown): Promise<void> => {
    // A microtask later, so that an Observable of HttpClient finds the mock router set up.
    const pending = Promise.resolve()
      .then(() => (isOver ? [] : withoutWaiting(registry, () => asPromise(make()))))
      .then((rows) => store.start(rows))
      .catch((error: unknown) => {
        // A failed request for the rows would otherwise be taken for the answer to this one.
        const cause = (error as Error | undefined)?.message ?? String(error);
        throw mockError(`The rows of collection "${source.name}" did not load: ${cause}`);
      })
      .then(() => {
        if (isOver) return;
        store.loader = undefined;
        unready.delete(source.name);
        if (!unready.size) registry.waitFor = undefined;
        admit();
      });
    store.loader = { pending, load: () => pending };
    pending.catch((error: unknown) => {
      if (!isOver) console.error(error);
      store.loader = { load: () => attempt(() => store.makeRows()) };
    });
    return pending;
  };
  store.isAsync = true;
  unready.set(source.name, store);
  registry.waitFor = (handler) => waitForAll(unready, handler);
  void attempt(() => first);
}

/** Marks a handler that waits by itself for all the rows that it uses. */
export function waitsByItself(handler: MockHandler): MockHandler {
  return Object.assign(handler, { ɵwaitsByItself: true });
}

/** A handler reaches rows through its second parameter, so one without it goes ahead. */
function waitForAll(
  unready: Map<string, CollectionStore>,
  handler: MockHandler,
): Promise<unknown> | undefined {
  if (handler.length < 2 || 'ɵwaitsByItself' in handler) return undefined;
  const loads = Array.from(unready.values(), ({ loader }) => loader?.pending).filter(Boolean);
  return loads.length ? Promise.allSettled(loads) : undefined;
}

function asPromise(rows: unknown): unknown {
  return isObservable(rows) ? firstValueFrom(rows) : rows;
}

/** The request that fetches the rows may go to a mock, which must not wait for them. */
function withoutWaiting<Result>(registry: StoreRegistry, run: () => Result): Result {
  const { waitFor } = registry;
  registry.waitFor = undefined;
  try {
    return run();
  } finally {
    registry.waitFor ??= waitFor;
  }
}
