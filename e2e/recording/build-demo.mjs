// Builds the demo with the environment beside this file, into the folder that is its argument.
// `ng build` has no flag for a file replacement.
import { Architect } from '@angular-devkit/architect';
import { WorkspaceNodeModulesArchitectHost } from '@angular-devkit/architect/node/index.js';
import { logging, schema, workspaces } from '@angular-devkit/core';
import { NodeJsSyncHost } from '@angular-devkit/core/node/index.js';

const files = workspaces.createWorkspaceHost(new NodeJsSyncHost());
const { workspace } = await workspaces.readWorkspace('angular.json', files);
const registry = new schema.CoreSchemaRegistry();
registry.addPostTransform(schema.transforms.addUndefinedDefaults);
const host = new WorkspaceNodeModulesArchitectHost(workspace, process.cwd());
const logger = new logging.Logger('build');
logger.subscribe(({ message }) => console.error(message));

const replacement = {
  replace: 'projects/demo-app/src/environments/environment.ts',
  with: 'e2e/recording/environment.ts',
};
const run = await new Architect(host, registry).scheduleTarget(
  { project: 'demo-app', target: 'build', configuration: 'development' },
  { outputPath: process.argv[2], fileReplacements: [replacement], sourceMap: false },
  { logger },
);
process.exit((await run.lastOutput).success ? 0 : 1);
