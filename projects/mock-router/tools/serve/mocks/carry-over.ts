import { type MockRouter, ɵCollectionRegistry as CollectionRegistry } from 'ngx-mock-router';
import { setTimeout as pause } from 'node:timers/promises';
import type { FolderRoute } from '../sources/source';
import type { Mocks } from './create-mocks';
import { type Dump, mergeRows } from './merge-rows';

const LONGEST_LOAD_MS = 5000;

/** Mocks, with what they were made of. */
export interface Edition extends Mocks {
  readonly folderRoutes: readonly FolderRoute[];
  readonly startingRows: Readonly<Record<string, Dump>>;
}

/** The rows of fresh mocks, once those that are loaded asynchronously are there. */
export async function startingRowsOf({ injector, router }: Mocks): Promise<Record<string, Dump>> {
  // Only a handler that takes the context is made to wait.
  const loading = injector.get(CollectionRegistry).waitFor?.((_, context) => context);
  if (loading) {
    const patience = new AbortController();
    await Promise.race([loading, pause(LONGEST_LOAD_MS, undefined, patience).catch(() => null)]);
    patience.abort();
  }
  return rowsOf(router);
}

/** Gives fresh mocks the selections, the proxy and the rows of those before the edit. */
export function carryOver(from: Edition, to: Edition): void {
  const { selections = {} } = from.router.snapshot({ data: false });
  const { proxy, seed } = from.router.settings();
  const routes = Object.entries(selections.routes ?? {}).map(([id, selection]) => [
    id,
    { ...selection, variant: renamed(id, selection.variant, from, to) },
  ]);
  const collections = Object.entries(rowsOf(from.router)).map(([name, live]) => [
    name,
    mergeRows(from.startingRows[name], live, to.startingRows[name]),
  ]);
  to.router.restore(
    {
      version: 1,
      selections: {
        ...selections,
        seed: seed === from.router.defaults.seed ? undefined : selections.seed,
        routes: Object.fromEntries(routes),
      },
      collections: { ...to.startingRows, ...Object.fromEntries(collections) },
    },
    // The selection waits, in case the next edit brings its route back.
    { onUnknown: () => undefined },
  );
  if (proxy !== from.router.defaults.proxy) to.router.setProxy(proxy);
}

function rowsOf(router: MockRouter): Record<string, Dump> {
  return router.snapshot().collections as Record<string, Dump>;
}

/** A file's name as a variant depends on the files beside it. */
function renamed(id: string, variant: string | undefined, from: Edition, to: Edition): unknown {
  const filesOf = ({ folderRoutes }: Edition): FolderRoute['files'] =>
    folderRoutes.find(({ method, url }) => id === `${method} ${url}`)?.files ?? [];
  const was = variant !== 'default' && filesOf(from).find((it) => it.variant === variant);
  const is =
    was && filesOf(to).find((it) => it.file === was.file && it.transforms === was.transforms);
  return is ? is.variant : variant;
}
