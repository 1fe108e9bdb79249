import type { Tree } from '@angular-devkit/schematics';

const BOM = '\uFEFF';

/** Rewrites a file, and keeps its byte-order mark, which `readText()` leaves out. */
export function editText(tree: Tree, path: string, edit: (text: string) => string): void {
  const mark = tree.read(path)?.toString().startsWith(BOM) ? BOM : '';
  tree.overwrite(path, mark + edit(tree.readText(path)));
}

export function lineBreakOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}
