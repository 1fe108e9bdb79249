import type { Tree } from '@angular-devkit/schematics';
import { addConfiguration } from './workspace/add-configuration';
import { Build } from './workspace/build';
import { MOCKS, NO_MOCKS, SERVE_MOCKS } from './workspace/configuration-names';
import type { App } from './workspace/find-app';
import { replacementStep } from './workspace/replacement-step';
import { type FileReplacement, setInWorkspace } from './workspace/workspace-file';

/**
 * Gives the mocks to `ng serve` and `ng serve -c mocks`, and keeps `ng serve -c no-mocks` as the app
 * was. Returns what is left to do by hand.
 */
export function addServeConfigurations(tree: Tree, app: App): string[] {
  const serve = new Build(app, 'serve');
  // From here on, which of the two is the default is the user's choice.
  if (Build.served(app, MOCKS)?.hasMocks && serve.has(NO_MOCKS)) return [];
  const served = Build.served(app);
  if (!served) {
    return [replacementStep(app, 'a build configuration that you serve and never deploy')];
  }

  const serveAs = (name: string, { specifier }: Build): void => {
    const key = serve.options.buildTarget ? 'buildTarget' : 'browserTarget';
    addConfiguration(tree, app, ['serve', name], { ...serve.overrides, [key]: specifier });
  };
  const servedPlus = (name: string, fileReplacements: FileReplacement[]): Build => {
    addConfiguration(tree, app, [served.target, name], served.changing({ fileReplacements }));
    return served.plus(name);
  };

  if (served.hasMocks || addToOwnConfiguration(tree, app, served)) {
    serveAs(MOCKS, served);
    if (!serve.has(NO_MOCKS)) serveAs(NO_MOCKS, servedPlus(NO_MOCKS, served.otherReplacements));
  } else {
    const name = serve.has(MOCKS) ? SERVE_MOCKS : MOCKS;
    serveAs(name, servedPlus(SERVE_MOCKS, served.replacementsWithMocks));
    serveAs(NO_MOCKS, served);
    setInWorkspace(tree, [...app.targetsPath, 'serve', 'defaultConfiguration'], name);
  }
  return [];
}

/** Edits the configuration that `ng serve` builds with, unless it has none or it may be deployed. */
function addToOwnConfiguration(tree: Tree, app: App, served: Build): boolean {
  const { target, configurations } = served;
  const hasList = (name: string): boolean =>
    !!new Build(app, target, name).overrides.fileReplacements;
  const deciding = configurations.filter(hasList).at(-1) ?? configurations.at(-1);
  // A name such as "dev" or "staging" often stands for a server that is deployed to.
  const isLocal = (name: string): boolean => ['development', 'local', MOCKS].includes(name);
  const deployed = new Build(app, target).configurations;
  if (!deciding || !isLocal(deciding) || deployed.includes(deciding)) return false;

  // An app that is rendered on the server with webpack builds that half in a target of its own.
  for (const build of [served, new Build(app, 'server', deciding)].filter((it) => it.exists)) {
    const path = [...app.targetsPath, build.target, 'configurations', deciding];
    setInWorkspace(tree, [...path, 'fileReplacements'], build.replacementsWithMocks);
  }
  return true;
}
