import type { Rule } from '@angular-devkit/schematics';
import { resolve } from 'node:path';
import { generate, type Job } from '../generate/generate';
import { report } from '../generate/report';
import { ProblemsError } from '../io/problem';
import { workspaceRoot } from './workspace/workspace-root';

/** The generator reads the disk, where the files of `ng add` are only once that has ended. */
export function generateFolder({ source, out, ...options }: Job): Rule {
  return (_, { logger }) => {
    const root = workspaceRoot();
    const job = { ...options, source: resolve(root, source), out: resolve(root, out) };
    const outcome = generate(job);
    report(job, outcome, logger);
    if (outcome.problems.length) throw new ProblemsError(outcome.problems);
  };
}
