import { displayPath, formatProblem, printable } from '../io/problem';
import type { Job, Outcome } from './generate';

/** `console`, or the logger of a builder. */
export type Log = Record<'info' | 'warn' | 'error', (message: string) => void>;

/** Prints all but the problems, which a single run and a watch end in different ways. */
export function report(job: Job, outcome: Outcome, log: Log): void {
  const { warnings, problems, routeCount, summary, changed } = outcome;
  for (const warning of warnings) {
    log.warn(formatProblem({ ...warning, message: `Warning: ${warning.message}` }));
  }
  if (problems.length) return;
  const routes = `${routeCount} ${routeCount === 1 ? 'route' : 'routes'}`;
  const out = printable(displayPath(job.out));
  const first = `[mock-router] ${changed ? `Wrote ${out}` : `${out} is up to date`}: ${routes}.`;
  log.info([first, ...summary.map(printable)].join('\n  '));
}
