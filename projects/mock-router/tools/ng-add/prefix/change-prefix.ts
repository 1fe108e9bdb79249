import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { descendants } from '../workspace/descendants';
import { editText } from '../workspace/edit-text';
import type { App } from '../workspace/find-app';
import { mockFiles } from '../workspace/mock-files';
import { parseFile } from '../workspace/parse-file';
import type { Prefix } from './prefix';
import { prefixCode } from './prefix-code';

/** `--prefix` on an app that is set up. Returns what is left to do by hand. */
export function changePrefix(tree: Tree, app: App, prefix: Prefix): string[] {
  const { enabled } = mockFiles(app);
  const { expression } = prefixCode(app, prefix);
  const [value, second] = descendants(parseFile(tree, enabled))
    .filter(ts.isPropertyAssignment)
    .filter(({ name }) => name.getText() === 'prefix')
    .map(({ initializer }) => initializer);
  // To replace an expression could leave its import unused, which some apps do not compile with.
  if (!value || second || !ts.isStringLiteralLike(value)) {
    return [`In ${enabled}, give the mock router this option:\n\nprefix: ${expression}`];
  }
  if (value.text === prefix.value) return [];
  editText(
    tree,
    enabled,
    (text) => text.slice(0, value.getStart()) + expression + text.slice(value.end),
  );
  return [];
}
