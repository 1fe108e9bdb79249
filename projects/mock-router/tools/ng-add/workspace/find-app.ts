import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { type Project, readProjects, type Targets } from './workspace-file';

/** An application of the workspace. Its paths start at the workspace's root. */
export interface App {
  readonly name: string;
  readonly root: string;
  readonly sourceRoot: string;
  readonly main: string;
  readonly targets: Targets;
  /** Where angular.json keeps `targets`. */
  readonly targetsPath: readonly string[];
  readonly isNx: boolean;
  /** The file in which the user finds `targets`. */
  readonly configFile: string;
}

export function findApp(tree: Tree, wanted: string | undefined): App {
  const apps = Object.entries(readProjects(tree))
    .filter(([, { projectType }]) => projectType !== 'library')
    .map(([name, project]) => describe(tree, name, project))
    .filter((app) => isAngular(tree, app));
  if (!apps.length) {
    const command = tree.exists('nx.json') ? 'nx g @nx/angular:' : 'ng generate ';
    throw new Error(
      `[mock-router] This workspace has no application. Add one with "${command}application".`,
    );
  }
  const found = apps.find(({ name }) => (wanted ? name === wanted : apps.length === 1));
  if (found) return found;

  const cause = wanted
    ? `"${wanted}" is not an application built with Angular`
    : 'There are several applications';
  const names = apps.map(({ name }) => name).join(', ');
  throw new Error(`[mock-router] ${cause}. Pass --project with one of: ${names}.`);
}

function describe(tree: Tree, name: string, project: Project): App {
  const targetsKey = project.targets ? 'targets' : 'architect';
  const targets = project[targetsKey] ?? {};
  const root = project.root ?? '';
  const sourceRoot = project.sourceRoot ?? posix.join(root, 'src');
  const options = targets['build']?.options;
  const main = options?.browser ?? options?.main ?? posix.join(sourceRoot, 'main.ts');
  const isNx = tree.exists('nx.json');
  const projectFile = posix.join(root, 'project.json');
  return {
    name,
    root,
    sourceRoot,
    main,
    targets,
    targetsPath: ['projects', name, targetsKey],
    isNx,
    configFile: isNx && tree.exists(projectFile) ? projectFile : 'angular.json',
  };
}

/** A backend and a suite of end-to-end tests are "applications" too. */
function isAngular(tree: Tree, { targets, main }: App): boolean {
  const isAppBuilder = /angular.*:.*(application|browser)/.test(targets['build']?.builder ?? '');
  return isAppBuilder || /@angular[/-]/.test(tree.read(main)?.toString() ?? '');
}
