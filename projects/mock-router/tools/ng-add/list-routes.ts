import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import type { GeneratedMocks } from './generated-mocks';
import { routesImport } from './routes-import';
import { descendants } from './workspace/descendants';
import { editText, lineBreakOf } from './workspace/edit-text';
import type { App } from './workspace/find-app';
import { mockFiles } from './workspace/mock-files';
import { parseFile } from './workspace/parse-file';

/** Lists a generated module in routes that were written earlier. Returns what is left to do by hand. */
export function listRoutes(tree: Tree, app: App, mocks: GeneratedMocks): string[] {
  const { routes } = mockFiles(app);
  const nodes = descendants(parseFile(tree, routes));
  const [list, second] = nodes
    .filter(ts.isVariableDeclaration)
    .filter(({ name }) => name.getText() === 'mockRoutes')
    .map(({ initializer }) => initializer);
  const lastImport = nodes.filter(ts.isImportDeclaration).at(-1);
  const isTaken = nodes.some((node) => ts.isIdentifier(node) && node.text === mocks.importName);
  const isPlain = list && !second && ts.isArrayLiteralExpression(list) && !isTaken;
  if (!isPlain || !lastImport || lastImport.end > list.pos) {
    return [
      `In ${routes}, add:\n\n${routesImport(app, mocks)}\n\nand list ${mocks.importName} in the array of routes.`,
    ];
  }

  // It goes last, so that the routes which answer now still do.
  const last = list.elements.at(-1);
  const at = last?.end ?? list.getStart() + 1;
  editText(tree, routes, (text) => {
    const indent = /\r?\n[ \t]*$/.exec(text.slice(last?.pos ?? at, last?.getStart() ?? at))?.[0];
    return [
      text.slice(0, lastImport.end),
      lineBreakOf(text) + routesImport(app, mocks),
      text.slice(lastImport.end, at),
      (last ? `,${indent ?? ' '}` : '') + mocks.importName,
      text.slice(at),
    ].join('');
  });
  return [];
}
