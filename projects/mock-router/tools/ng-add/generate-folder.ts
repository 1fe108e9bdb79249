import type { Rule } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generate, type Job } from '../generate/generate';
import { report } from '../generate/report';
import { ProblemsError } from '../io/problem';

/** The generator reads the disk, where the files of `ng add` are only once that has ended. */
export function generateFolder({ source, out, ...options }: Job): Rule {
  return (_, { logger }) => {
    const root = workspaceAround(process.cwd());
    const job = { ...options, source: join(root, source), out: join(root, out) };
    const outcome = generate(job);
    report(job, outcome, logger);
    if (outcome.problems.length) throw new ProblemsError(outcome.problems);
  };
}

function workspaceAround(folder: string): string {
  if (['angular.json', 'nx.json'].some((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? process.cwd() : workspaceAround(dirname(folder));
}
