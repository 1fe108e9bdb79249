import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';

/** Parses a TypeScript, JavaScript or JSON file of the workspace. None of it is ever run. */
export function parseFile(tree: Tree, path: string): ts.SourceFile | undefined {
  // The tree throws for a path above its root.
  if (posix.normalize(path).startsWith('../') || !tree.exists(path)) return undefined;
  const text = String(tree.read(path)).replace(/^\uFEFF/, '');
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}
