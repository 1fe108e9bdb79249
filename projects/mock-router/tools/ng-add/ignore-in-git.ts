import type { Tree } from '@angular-devkit/schematics';
import ignore from 'ignore';
import { lineBreakOf } from './workspace/edit-text';

const FILE = '.gitignore';

/** Lists a folder in the workspace's .gitignore, unless a rule there covers it. */
export function ignoreInGit(tree: Tree, folder: string): void {
  const bytes = tree.read(FILE);
  const text = bytes?.toString() ?? '';
  const rules = ignore({ ignorecase: false }).add(text);
  // `dist/*` ignores what is in a folder and not the folder, which is as good.
  if (rules.ignores(`${folder}/index.html`) && rules.ignores(`${folder}/browser/`)) return;

  const lines = ['# The build with mocks', `/${folder.replace(/[[\]*?]/g, '\\$&')}`, ''];
  const eol = lineBreakOf(text);
  const gap = text.endsWith('\n') ? eol : text && eol + eol;
  const addition = Buffer.from(gap + lines.join(eol));
  // As bytes, since git takes any code page.
  if (bytes) tree.overwrite(FILE, Buffer.concat([bytes, addition]));
  else tree.create(FILE, addition);
}
