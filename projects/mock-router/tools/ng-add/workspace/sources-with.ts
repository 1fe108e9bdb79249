import type { Tree } from '@angular-devkit/schematics';
import type { App } from './find-app';

/** The app's TypeScript files, specs aside, whose text matches. */
export function sourcesWith(tree: Tree, app: App, pattern: RegExp): string[] {
  const paths: string[] = [];
  tree.getDir(app.sourceRoot).visit((path, entry) => {
    const isSource = path.endsWith('.ts') && !/\.(spec|test|stories)\.ts$/.test(path);
    if (isSource && entry && pattern.test(entry.content.toString())) paths.push(path.slice(1));
  });
  return paths;
}
