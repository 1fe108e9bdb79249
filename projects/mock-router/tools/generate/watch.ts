import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isWithin } from '../io/is-within';
import { ProblemsError } from '../io/problem';
import { ModuleOutput } from '../module/module-output';
import { watchPaths } from '../watch/watch-paths';
import { generate, type Job } from './generate';
import { type Log, report } from './report';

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
  const paths = watchPaths({
    onChange: run,
    onError: (message) => log.error(message),
    isOwn: (path) => path === out || isWithin(path, partsFolder),
    poll,
  });
  let wasGood = false;
  let markUsable: () => void;
  const usable = new Promise<void>((done) => (markUsable = done));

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
    paths.follow(dependencies);
  }

  paths.follow([resolve(job.source)]);
  return { usable, close: paths.close };
}
