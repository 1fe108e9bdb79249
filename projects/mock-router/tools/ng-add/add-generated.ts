import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { RunSchematicTask } from '@angular-devkit/schematics/tasks';
import { posix } from 'node:path';
import type { GeneratedMocks } from './generated-mocks';
import { listRoutes } from './list-routes';
import { addFeature } from './workspace/add-feature';
import type { App } from './workspace/find-app';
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
  const byHand = wrapDevServer(tree, app, mocks);
  context.addTask(new RunSchematicTask('generate-folder', mocks.job));

  const name = posix.basename(mocks.job.out, '.ts').replaceAll('.', '\\.');
  if (sourcesWith(tree, app, new RegExp(`/${name}['"]`)).length) return byHand;
  return [
    ...byHand,
    ...listRoutes(tree, app, mocks),
    ...(mocks.hasRows ? addFeature(tree, app, 'withPersistence') : []),
  ];
}

function wrapDevServer(tree: Tree, app: App, mocks: GeneratedMocks): string[] {
  const { kind, job, replacesPrefix } = mocks;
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
  const earlier = jobs.find(({ out }) => posix.normalize(out) === job.out);
  if (!earlier) set(['options', 'mocks'], [...jobs, job]);
  else if (posix.join(earlier.source, '.') !== job.source) {
    throw new Error(
      `[mock-router] The app has the ${kind} "${earlier.source}" already. To add another, ` +
        `list it under "mocks" in the serve options of ${app.configFile}.`,
    );
  } else if (replacesPrefix && earlier.prefix !== job.prefix) {
    set(
      ['options', 'mocks'],
      jobs.map((it) => (it === earlier ? { ...it, prefix: job.prefix } : it)),
    );
  }
  return [];
}
