import type { FSWatcher } from 'chokidar';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { isWithin } from '../io/is-within';
import { formatProblem } from '../io/problem';
import { isSkippedFolder } from '../io/skipped';

/** Longer than the 50 ms in which chokidar drops a second change to one file. */
const QUIET_MS = 80;

export interface WatchOptions {
  /** Called once changes have settled, and once after each new watcher is ready. */
  onChange(): void;
  onError(message: string): void;
  /** Whether a change to this path is the caller's own doing. */
  isOwn?(path: string): boolean;
  /** Milliseconds between looks, for file systems that send no events. */
  readonly poll?: number;
}

export interface PathWatch {
  /** Adds files and folders, which need not exist. */
  follow(targets: Iterable<string>): void;
  close(): Promise<void>;
}

export function watchPaths({ onChange, onError, isOwn, poll }: WatchOptions): PathWatch {
  const watchers = new Map<string, Promise<FSWatcher>>();
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;
  let sawDeletion = false;

  function schedule(): void {
    clearTimeout(timer);
    if (!isClosed) timer = setTimeout(settle, QUIET_MS);
  }

  function settle(): void {
    if (sawDeletion) reopen();
    onChange();
  }

  /** A folder that is deleted and made again at once can leave chokidar watching the dead one. */
  function reopen(): void {
    sawDeletion = false;
    for (const [target, old] of watchers) {
      const closed = old.then((watcher) => watcher.close());
      watchers.set(
        target,
        closed.then(() => open(target)),
      );
    }
  }

  /** Watches from the folder above, so that the target may be deleted and come back. */
  async function open(target: string): Promise<FSWatcher> {
    const chokidar = await import('chokidar');
    let root = dirname(target);
    while (!existsSync(root) && root !== dirname(root)) root = dirname(root);
    const watcher = chokidar.watch(root, {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      atomic: false,
      ...(poll && { usePolling: true, interval: poll, binaryInterval: poll }),
      ignored: (given) => {
        const path = resolve(given);
        if (/\.mock-router-\d/.test(path)) return true;
        if (!isWithin(path, target)) return !isWithin(target, path);
        return path.slice(target.length).split(sep).some(isSkippedFolder);
      },
    });
    watcher.on('all', (event, path) => {
      if (isOwn?.(resolve(path))) return;
      sawDeletion ||= event.startsWith('unlink');
      schedule();
    });
    watcher.on('error', (error) => {
      onError(formatProblem({ file: target, message: `It cannot be watched: ${error}` }));
    });
    // A run after the watcher is ready misses no change from the time that it took to start.
    await once(watcher, 'ready').catch(() => undefined);
    schedule();
    return watcher;
  }

  return {
    follow(targets) {
      for (const target of targets) {
        if (isClosed || [...watchers.keys()].some((it) => isWithin(target, it))) continue;
        watchers.set(target, open(target));
      }
    },
    async close() {
      isClosed = true;
      clearTimeout(timer);
      await Promise.all([...watchers.values()].map(async (watcher) => (await watcher).close()));
    },
  };
}
