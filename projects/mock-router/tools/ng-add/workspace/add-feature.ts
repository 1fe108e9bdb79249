import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { descendants } from './descendants';
import { editText, lineBreakOf } from './edit-text';
import type { App } from './find-app';
import { mockFiles } from './mock-files';
import { parseFile } from './parse-file';

const MAIN = 'ngx-mock-router';

export function hasFeature(tree: Tree, app: App, feature: string): boolean {
  return callsOf(descendants(parseFile(tree, mockFiles(app).enabled)), feature).length > 0;
}

/** Gives the mock router a feature that it lacks. Returns what is left to do by hand. */
export function addFeature(tree: Tree, app: App, feature: string, from = MAIN): string[] {
  const { enabled } = mockFiles(app);
  const nodes = descendants(parseFile(tree, enabled));
  if (callsOf(nodes, feature).length) return [];
  const importLine = `import { ${feature} } from '${from}';`;
  const [call, second] = callsOf(nodes, 'provideMockRouter');
  const lastArgument = call?.arguments.at(-1);
  const imports = nodes.filter(ts.isImportDeclaration);
  const provider = nodes
    .filter(ts.isImportSpecifier)
    .find(({ name }) => name.text === 'provideMockRouter');
  if (!lastArgument || second || !provider) {
    return [`In ${enabled}, give the mock router the feature ${feature}():\n\n${importLine}`];
  }
  const isImported = imports.some((node) => node.getText().includes(feature));
  const at = from === MAIN ? provider.end : ts.findAncestor(provider, ts.isImportDeclaration)?.end;
  editText(tree, enabled, (text) => {
    const added = from === MAIN ? `, ${feature}` : lineBreakOf(text) + importLine;
    return [
      text.slice(0, at),
      isImported ? '' : added,
      text.slice(at, lastArgument.end),
      `, ${feature}()`,
      text.slice(lastArgument.end),
    ].join('');
  });
  return [];
}

function callsOf(nodes: readonly ts.Node[], name: string): ts.CallExpression[] {
  return nodes
    .filter(ts.isCallExpression)
    .filter(({ expression }) => expression.getText() === name);
}
