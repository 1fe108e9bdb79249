import type { Tree } from '@angular-devkit/schematics';
import { Build } from '../workspace/build';
import { MOCKS, NO_MOCKS } from '../workspace/configuration-names';
import type { App } from '../workspace/find-app';
import { setInWorkspace } from '../workspace/workspace-file';

const EARLY = 'ngx-mock-router/early';

/**
 * Puts the polyfill into the builds that have the mocks, and into no other. Only polyfills are sure
 * to run before every chunk of the app. Returns what is left to do by hand.
 */
export function addEarlyPolyfill(tree: Tree, app: App): string[] {
  const serveNames = Object.keys(app.targets['serve']?.configurations ?? {});
  const served = serveNames.flatMap((name) => Build.served(app, name) ?? []);
  // A build with no entry file wraps another one, and would refuse the option.
  const builds = [...served, Build.release(app).plus(MOCKS)].filter(
    (build) => build.exists && (build.options.browser ?? build.options.main),
  );
  const withMocks = builds.filter((build) => build.hasMocks);
  if (!withMocks.length)
    return [`Add "${EARLY}" to the "polyfills" of the builds that have mocks.`];

  const changed = new Set<string>();
  for (const build of withMocks.filter((it) => !polyfillsOf(it).includes(EARLY))) {
    changed.add(setPolyfills(tree, app, build, [...polyfillsOf(build), EARLY]));
  }
  // Such a build adds a configuration to one that has just got the polyfill.
  const undoing = Build.served(app, NO_MOCKS);
  if (undoing && !undoing.hasMocks && undoing.configurations.some((name) => changed.has(name))) {
    setPolyfills(tree, app, undoing, polyfillsOf(undoing));
  }
  return [];
}

function polyfillsOf(build: Build): string[] {
  return [build.options.polyfills ?? []].flat();
}

/** Returns the configuration that took the list: the last, whose lists replace all others. */
function setPolyfills(tree: Tree, app: App, build: Build, polyfills: string[]): string {
  const name = build.configurations.at(-1) ?? '';
  const place = name ? ['configurations', name] : ['options'];
  setInWorkspace(tree, [...app.targetsPath, build.target, ...place, 'polyfills'], polyfills);
  return name;
}
