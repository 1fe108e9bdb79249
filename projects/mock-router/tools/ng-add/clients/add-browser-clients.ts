import type { Tree } from '@angular-devkit/schematics';
import { addFeature, hasFeature } from '../workspace/add-feature';
import type { App } from '../workspace/find-app';
import { addEarlyPolyfill } from './add-early-polyfill';

const FEATURE = 'withBrowserClients';

/**
 * Adds the feature and its polyfill. Returns what is left to do by hand.
 *
 * @param isWanted Where it is undefined, the polyfill follows a feature that the user has added.
 */
export function addBrowserClients(tree: Tree, app: App, isWanted?: boolean): string[] {
  if (!(isWanted ?? hasFeature(tree, app, FEATURE))) return [];
  return [
    ...addEarlyPolyfill(tree, app),
    ...addFeature(tree, app, FEATURE, 'ngx-mock-router/clients'),
  ];
}
