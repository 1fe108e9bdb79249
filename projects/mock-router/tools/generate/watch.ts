import type { FSWatcher } from 'chokidar';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { formatProblem, ProblemsError } from '../io/problem';
import { isSkippedFolder } from './folder/skipped';
import { generate, type Job } from './generate';
import { ModuleOutput } from '../module/module-output';
import { type Log, report } from './report';

/** Longer than the 50 ms in which chokidar drops a second change to one file. */
const QUIET_MS = 80;

export interface Watch {
  /** Resolves once there is a module to compile, be it one from an earlier run. */
  readonly usable: Promise<void>;
  close(): Promise<void>;
}

/**
 * Generates now and after each change. A run with problems leaves the last good module in place.
 *
 * @param poll Milliseconds between looks, for file systems that send no events.
 */
export function watch(job: Job, log: Log, poll?: number): Watch {
  const { file: out, partsFolder } = new ModuleOutput(resolve(job.out));
  const watchers = new Map<string, Promise<FSWatcher>>();
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;
  let sawDeletion = false;
  let wasGood = false;
  let markUsable: () => void;
  const usable = new Promise<void>((done) => (markUsable = done));

  function schedule(): void {
    clearTimeout(timer);
    if (!isClosed) timer = setTimeout(run, QUIET_MS);
  }

  function run(): void {
    const outcome = generate(job);
    const { problems, warnings, changed, dependencies } = outcome;
    if (changed || !wasGood || warnings.length) report(job, outcome, log);
    wasGood = !problems.length;
    if (!wasGood) {
      const next = existsSync(out) ? 'The last good mocks stay.' : 'Waiting for a fix.';
      log.error(`${new ProblemsError(problems).message}\n[mock-router] ${next}`);
    }
    if (existsSync(out)) markUsable();
    if (sawDeletion) reopen();
    dependencies.forEach(follow);
  }

  function follow(target: string): void {
    if ([...watchers.keys()].some((watched) => isWithin(target, watched))) return;
    watchers.set(target, open(target));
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
        if (path === out || isWithin(path, partsFolder) || /\.mock-router-\d/.test(path))
          return true;
        if (!isWithin(path, target)) return !isWithin(target, path);
        return path.slice(target.length).split(sep).some(isSkippedFolder);
      },
    });
    watcher.on('all', (event) => {
      sawDeletion ||= event.startsWith('unlink');
      schedule();
    });
    watcher.on('error', (error) => {
      log.error(formatProblem({ file: target, message: `It cannot be watched: ${error}` }));
    });
    // A run after the watcher is ready misses no change from the time that it took to start.
    await once(watcher, 'ready').catch(() => undefined);
    schedule();
    return watcher;
  }

  follow(resolve(job.source));
  return {
    usable,
    async close() {
      isClosed = true;
      clearTimeout(timer);
      await Promise.all([...watchers.values()].map(async (watcher) => (await watcher).close()));
    },
  };
}

function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
