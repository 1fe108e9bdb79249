import type { Tree } from '@angular-devkit/schematics';
import type { App } from './find-app';
import { setInWorkspace, type TargetOptions } from './workspace-file';

/** Adds a configuration to a target, unless it has one of that name. */
export function addConfiguration(
  tree: Tree,
  app: App,
  [target, name]: readonly [target: string, name: string],
  options: TargetOptions,
): void {
  if (app.targets[target]?.configurations?.[name]) return;
  setInWorkspace(tree, [...app.targetsPath, target, 'configurations', name], options);
}
