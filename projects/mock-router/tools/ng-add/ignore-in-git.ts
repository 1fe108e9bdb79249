import type { Tree } from '@angular-devkit/schematics';
import ignore from 'ignore';
import { editText } from './workspace/edit-text';

const FILE = '.gitignore';

/** Lists a folder in the workspace's .gitignore, unless a rule there covers it. */
export function ignoreInGit(tree: Tree, folder: string): void {
  if (!tree.exists(FILE)) tree.create(FILE, '');
  const rules = ignore({ ignorecase: false }).add(String(tree.read(FILE)));
  // `dist/*` ignores what is in a folder and not the folder, which is as good.
  if (rules.ignores(`${folder}/index.html`) && rules.ignores(`${folder}/browser/`)) return;
  editText(tree, FILE, (text) => {
    const lines = ['# The build with mocks', `/${folder.replace(/[[\]*?]/g, '\\$&')}`, ''];
    const eol = text.includes('\r\n') ? '\r\n' : '\n';
    const gap = text.endsWith('\n') ? eol : text && eol + eol;
    return text + gap + lines.join(eol);
  });
}
