import { SchematicTestRunner, type UnitTestTree } from '@angular-devkit/schematics/testing';
import type {
  SchematicContext,
  TaskConfigurationGenerator,
  Tree,
} from '@angular-devkit/schematics';
import { parse } from 'jsonc-parser';
import { join } from 'node:path';
import { ngAdd, type NgAddOptions } from '../ng-add';

// The test runner loads this spinner, an ES module that Jest cannot, and no test shows one.
jest.mock('ora', () => ({}));

const angular = (): SchematicTestRunner =>
  new SchematicTestRunner(
    'angular',
    join(require.resolve('@schematics/angular/package.json'), '../collection.json'),
  );

/** The files of `ng new shop`, as Angular's own schematics write them. */
export async function stockApp(options: object = {}): Promise<UnitTestTree> {
  const workspace = { name: 'shop', version: '21.0.0', newProjectRoot: 'projects' };
  return addApp(await angular().runSchematic('workspace', workspace), 'shop', {
    projectRoot: '',
    ...options,
  });
}

export function addApp(tree: Tree, name: string, options: object = {}): Promise<UnitTestTree> {
  return angular().runSchematic('application', { name, ...options }, tree);
}

/** Runs `ng add` on the tree, in place. Returns what it printed, and the tasks that it left. */
export function runNgAdd(tree: Tree, options: NgAddOptions = {}) {
  const result = { info: '', warn: '', tasks: [] as unknown[] };
  const context = {
    logger: {
      info: (message: string) => (result.info += `${message}\n`),
      warn: (message: string) => (result.warn += message),
    },
    addTask: (task: TaskConfigurationGenerator) =>
      result.tasks.push(task.toConfiguration().options),
  };
  ngAdd(options)(tree, context as unknown as SchematicContext);
  return result;
}

export function contentsOf(tree: Tree): Record<string, string | undefined> {
  const contents: Record<string, string | undefined> = {};
  tree.visit((path, entry) => (contents[path] = entry?.content.toString()));
  return contents;
}

export function targetsOf(tree: Tree, project = 'shop') {
  return parse(tree.readText('angular.json')).projects[project].architect;
}

export function editTargets(tree: Tree, edit: (targets: ReturnType<typeof targetsOf>) => void) {
  const workspace = parse(tree.readText('angular.json'));
  edit(workspace.projects.shop.architect);
  tree.overwrite('angular.json', JSON.stringify(workspace, null, 2));
}
