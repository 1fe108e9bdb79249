import type { BuilderContext, BuilderOutput } from '@angular-devkit/architect';
import type { JsonObject } from '@angular-devkit/core';
import { resolve } from 'node:path';
import { defer, type Observable, of, switchMap } from 'rxjs';
import { generate, type Job } from '../generate/generate';
import { type Log, report } from '../generate/report';
import { watch } from '../generate/watch';
import { ProblemsError } from '../io/problem';

/** Generates the mocks, and hands every other option to the app's own dev server. */
export function serve(options: JsonObject, context: BuilderContext): Observable<BuilderOutput> {
  return defer(() => start(options, context)).pipe(switchMap((outputs) => outputs));
}

async function start(
  { mocks, devServer, ...rest }: JsonObject,
  context: BuilderContext,
): Promise<Observable<BuilderOutput>> {
  const { workspaceRoot, logger, target } = context;
  const jobs = (mocks as unknown as Job[]).map(({ source, out, ...options }) => ({
    ...options,
    source: resolve(workspaceRoot, source),
    out: resolve(workspaceRoot, out),
  }));
  const builder = (devServer as string | undefined) ?? (await findDevServer(rest, context));

  if (rest['watch'] === false) {
    if (!generateOnce(jobs, logger)) return of({ success: false });
  } else {
    const watches = jobs.map((job) => watch(job, logger, rest['poll'] as number | undefined));
    for (const { close } of watches) context.addTeardown(close);
    await Promise.all(watches.map(({ usable }) => usable));
  }

  const run = await context.scheduleBuilder(builder, withoutUnset(rest), { target });
  context.addTeardown(() => run.stop());
  return run.output;
}

function generateOnce(jobs: Job[], log: Log): boolean {
  const problems = jobs.flatMap((job) => {
    const outcome = generate(job);
    report(job, outcome, log);
    return outcome.problems;
  });
  if (problems.length) log.error(new ProblemsError(problems).message);
  return !problems.length;
}

/** Each package that builds an Angular app has a `dev-server` for it. */
async function findDevServer(options: JsonObject, context: BuilderContext): Promise<string> {
  const [project, target] = String(options['buildTarget'] ?? '').split(':');
  const builder = await context.getBuilderNameForTarget({
    project: project || (context.target?.project ?? ''),
    target: target || 'build',
  });
  return `${builder.split(':')[0]}:dev-server`;
}

/**
 * The CLI fills in a blank for every option of our schema. The wrapped builder may not know that
 * option, or may have a default of its own.
 */
function withoutUnset(options: JsonObject): JsonObject {
  const isSet = (value: unknown): boolean =>
    value != null && (typeof value !== 'object' || Object.keys(value).length > 0);
  return Object.fromEntries(Object.entries(options).filter(([, value]) => isSet(value)));
}
