import type { Tree } from '@angular-devkit/schematics';
import { posix, win32 } from 'node:path';
import { ignoreInGit } from './ignore-in-git';
import { addConfiguration } from './workspace/add-configuration';
import { Build } from './workspace/build';
import { MOCKS } from './workspace/configuration-names';
import type { App } from './workspace/find-app';
import { replacementStep } from './workspace/replacement-step';
import type { TargetOptions } from './workspace/workspace-file';

type OutputPath = NonNullable<TargetOptions['outputPath']>;

/** Adds the build that keeps the mocks on purpose. Returns what is left to do by hand. */
export function addMocksBuild(tree: Tree, app: App): string[] {
  // An app that is rendered on the server with webpack builds that half in a target of its own.
  const [build, server] = ['build', 'server'].map((target) => Build.release(app, target));
  // Without an entry file, the target wraps another one, and would refuse these options.
  if (!build.options.browser && !build.options.main) return [];

  for (const release of [build, server].filter((it) => it.exists)) {
    const earlier = new Build(app, release.target, MOCKS);
    if (earlier.exists && !earlier.hasMocks) continue;
    const outputPath = earlier.exists ? earlier.overrides.outputPath : outputBeside(app, release);
    // Budgets are about what is shipped. The mocks' weight would fail an app that is near its own.
    const budgets = release.options.budgets && { budgets: [] };
    const options = { outputPath, fileReplacements: release.replacementsWithMocks, ...budgets };
    addConfiguration(tree, app, [release.target, MOCKS], release.changing(options));
    if (outputPath && isInside(baseOf(outputPath))) ignoreInGit(tree, baseOf(outputPath));
  }

  const isTaken = build.has(MOCKS) && !build.plus(MOCKS).hasMocks;
  const place = `your "${MOCKS}" build configuration, if it is to have mocks`;
  return isTaken ? [replacementStep(app, place)] : [];
}

/** A build with mocks must never land in the folder that is deployed, nor in a backend's project. */
function outputBeside(app: App, release: Build): OutputPath {
  const standard = `dist/${app.name}${release.target === 'build' ? '' : `-${release.target}`}`;
  const { outputPath = standard } = release.options;
  const deployed = isInside(baseOf(outputPath)) ? baseOf(outputPath) : standard;
  const base = `${deployed}-${MOCKS}`;
  return typeof outputPath === 'string' ? base : { ...outputPath, base };
}

function baseOf(path: OutputPath): string {
  return posix.join((typeof path === 'string' ? path : path.base).replaceAll('\\', '/'), '.');
}

function isInside(path: string): boolean {
  return !win32.isAbsolute(path) && !['.', '..'].includes(path.split('/')[0]);
}
