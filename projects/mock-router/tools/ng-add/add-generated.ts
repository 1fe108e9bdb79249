import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { RunSchematicTask } from '@angular-devkit/schematics/tasks';
import { posix } from 'node:path';
import type { Job } from '../generate/generate';
import type { GeneratedMocks } from './generated-mocks';
import { listRoutes } from './list-routes';
import { addFeature } from './workspace/add-feature';
import type { App } from './workspace/find-app';
import { listedJob } from './workspace/listed-job';
import { sourcesWith } from './workspace/sources-with';
import { setInWorkspace } from './workspace/workspace-file';

const BUILDER = 'ngx-mock-router:dev-server';

/** Has a module generated, and kept up to date by `ng serve`. Returns what is left to do by hand. */
export function addGenerated(
  tree: Tree,
  context: SchematicContext,
  app: App,
  mocks: GeneratedMocks,
): string[] {
  const job = jobToRun(app, mocks);
  const byHand = wrapDevServer(tree, app, job);
  context.addTask(new RunSchematicTask('generate-folder', job));

  const name = posix.basename(job.out, '.ts').replaceAll('.', '\\.');
  if (sourcesWith(tree, app, new RegExp(`/${name}['"]`)).length) return byHand;
  return [
    ...byHand,
    ...listRoutes(tree, app, mocks),
    ...(mocks.hasRows ? addFeature(tree, app, 'withPersistence') : []),
  ];
}

/** A job that is listed already keeps its options, so that `ng serve` writes the same module. */
function jobToRun(app: App, { kind, job, replacesPrefix }: GeneratedMocks): Job {
  const earlier = listedJob(app, job.out);
  if (!earlier) return job;
  if (posix.join(earlier.source, '.') !== job.source) {
    throw new Error(
      `[mock-router] The app has the ${kind} "${earlier.source}" already. To add another, ` +
        `list it under "mocks" in the serve options of ${app.configFile}.`,
    );
  }
  return replacesPrefix && earlier.prefix !== job.prefix
    ? { ...earlier, prefix: job.prefix }
    : earlier;
}

function wrapDevServer(tree: Tree, app: App, job: Job): string[] {
  const { build, serve } = app.targets;
  if (!serve) {
    return [
      `Run "mock-router generate ${job.source} --out ${job.out}${job.prefix ? ` --prefix ${job.prefix}` : ''}" after each change to a mock.`,
    ];
  }
  const set = (path: string[], value: unknown): void =>
    setInWorkspace(tree, [...app.targetsPath, 'serve', ...path], value);

  if (serve.builder !== BUILDER) {
    set(['builder'], BUILDER);
    const isDefault = serve.builder === `${build?.builder?.split(':')[0]}:dev-server`;
    if (!isDefault) set(['options', 'devServer'], serve.builder);
  }
  const jobs = serve.options?.mocks ?? [];
  const earlier = listedJob(app, job.out);
  if (job !== earlier) {
    set(
      ['options', 'mocks'],
      earlier ? jobs.map((it) => (it === earlier ? job : it)) : [...jobs, job],
    );
  }
  return [];
}
